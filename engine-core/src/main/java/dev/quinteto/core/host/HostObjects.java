package dev.quinteto.core.host;

import dev.quinteto.core.host.container.ContainerEquality;
import dev.quinteto.core.host.container.ContainerPrinter;
import dev.quinteto.core.host.convert.Converter;
import dev.quinteto.core.host.describe.Wording;
import dev.quinteto.core.host.reflect.HostTypes;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What every host object can do, under any {@code HostAccess}. Unlike the operations, these methods take Java values. */
public final class HostObjects {
    private HostObjects() {}

    /** The text form, by {@code String.valueOf}. */
    public static String text(Meter meter, @Nullable Object java) {
        meter.step();
        String text;
        try {
            String charged = ContainerPrinter.textOf(meter, java);
            if (charged != null) {
                return charged;
            }
            text = Objects.toString(String.valueOf(java));
        } catch (RuntimeException thrown) {
            throw failure(meter, "toString", thrown);
        }
        meter.allocate(text.length());
        sampleClockAfter(meter, java);
        return text;
    }

    /** Equality, by {@code Objects.equals}. A constant of an enum also equals its name as text. */
    public static boolean equal(Meter meter, @Nullable Object left, @Nullable Object right) {
        if (isNameOf(left, right) || isNameOf(right, left)) {
            meter.step();
            return true;
        }
        boolean equal;
        try {
            equal = ContainerEquality.equal(meter, left, right);
        } catch (RuntimeException thrown) {
            throw failure(meter, "equals", thrown);
        }
        sampleClockAfter(meter, left);
        return equal;
    }

    private static boolean isNameOf(@Nullable Object value, @Nullable Object text) {
        return value instanceof Enum<?> constant
                && (text instanceof CharSequence || text instanceof Character)
                && constant.name().equals(text.toString());
    }

    /** As {@link #equal}, for a host object and a language's own text. */
    public static boolean isNameOf(Meter meter, Object value, Text text) {
        return value instanceof Enum<?> constant && text.contentEquals(meter, Text.of(constant.name()));
    }

    /**
     * The order of two {@code Comparable}s of one kind, as a sign; null for any other pair. Beside a constant of an enum,
     * a text stands for the constant of that name.
     */
    public static @Nullable Integer compare(Meter meter, @Nullable Object left, @Nullable Object right) {
        Object one = asConstant(left, right);
        Object other = asConstant(right, left);
        if (one == null
                || other == null
                || one == Nil.VALUE
                || !HostTypes.of(meter, one).isComparableTo(other)
                || !HostTypes.of(meter, other).isComparableTo(one)) {
            return null;
        }
        meter.step();
        int order;
        try {
            order = HostElements.<Comparable<Object>>unchecked(one).compareTo(other);
        } catch (RuntimeException thrown) {
            throw failure(meter, "compareTo", thrown);
        }
        sampleClockAfter(meter, one);
        return Integer.signum(order);
    }

    private static @Nullable Object asConstant(@Nullable Object value, @Nullable Object beside) {
        return beside instanceof Enum<?> constant && (value instanceof Text || value instanceof String)
                ? Converter.ofText(value.toString(), constant.getDeclaringClass())
                : value;
    }

    /** Outside a run the caller is the host itself, which gets its own exception. */
    private static RuntimeException failure(Meter meter, String method, RuntimeException thrown) {
        return meter instanceof Run run ? Failures.ofHost(run, method, thrown) : thrown;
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
