package dev.quinteto.core.host;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.vm.run.Run;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What every host object can do, under any {@code HostAccess}. Unlike the operations, these take Java values. */
public final class HostObjects {
    private HostObjects() {}

    /** The text form, by {@code String.valueOf}. */
    public static String text(Meter meter, @Nullable Object java) {
        meter.step();
        String text = Objects.toString(String.valueOf(java));
        meter.allocate(text.length());
        sampleClockAfter(meter, java);
        return text;
    }

    /** Equality, by {@code Objects.equals}. */
    public static boolean equal(Meter meter, @Nullable Object left, @Nullable Object right) {
        meter.step();
        boolean equal = Objects.equals(left, right);
        sampleClockAfter(meter, left);
        return equal;
    }

    /** Says what a value is, for a message: "a list", "the text 'x'", "a host object of type Player". */
    public static Message describe(@Nullable Object java) {
        return Wording.value(java);
    }

    static void sampleClockAfter(Meter meter, @Nullable Object called) {
        if (called != null && meter instanceof Run run) {
            HostTypes.of(run, called).clockSampler.afterCall(run);
        }
    }
}
