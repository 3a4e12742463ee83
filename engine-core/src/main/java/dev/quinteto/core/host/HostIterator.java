package dev.quinteto.core.host;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.ClockSampler;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.lang.reflect.Array;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A walk over a host's elements, made by {@link HostElements#iterate} and advanced by {@link HostElements#next}. */
public final class HostIterator {
    final Language language;
    private final Iterator<?> elements;
    private final @Nullable ClockSampler clockSampler;
    private @Nullable Object current;

    HostIterator(Language language, Iterator<?> elements, boolean isQuick) {
        this.language = language;
        this.elements = elements;
        this.clockSampler = isQuick ? null : new ClockSampler();
    }

    static Iterator<?> over(Object array) {
        return IntStream.range(0, Array.getLength(array))
                .mapToObj(index -> HostElements.elementOf(array, index))
                .iterator();
    }

    boolean advance(Run run) {
        try {
            if (!elements.hasNext()) {
                return false;
            }
            run.step();
            current = elements.next();
        } catch (ConcurrentModificationException e) {
            throw new ScriptError(
                    Kind.RUNTIME, Message.of("the host's collection was changed during a loop over it"), e);
        }
        if (clockSampler != null) {
            clockSampler.afterCall(run);
        }
        return true;
    }

    @Nullable
    Object current() {
        return current;
    }
}
