package dev.quinteto.core.host;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.convert.DeclaredType;
import dev.quinteto.core.host.convert.DeclaredTypes;
import dev.quinteto.core.limits.ClockSampler;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import java.lang.reflect.Array;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A walk over a host's elements, made by {@link HostElements#iterate} and advanced by {@link HostElements#next}. */
public final class HostIterator implements Measurable {
    final Language language;
    private final @Nullable Object container;
    private final Iterator<?> elements;
    private final @Nullable ClockSampler clockSampler;
    private final @Nullable DeclaredType elementType;
    private @Nullable Object current;

    HostIterator(
            Language language,
            @Nullable Object container,
            Iterator<?> elements,
            boolean isQuick,
            @Nullable DeclaredType elementType) {
        this.elementType = elementType;
        this.language = language;
        this.container = container;
        this.elements = elements;
        this.clockSampler = isQuick ? null : new ClockSampler();
    }

    static Iterator<?> over(Object array) {
        return IntStream.range(0, Array.getLength(array))
                .mapToObj(index -> HostElements.elementOf(array, index))
                .iterator();
    }

    boolean advance(Run run) {
        String method = "hasNext";
        try {
            if (!elements.hasNext()) {
                return false;
            }
            run.step();
            method = "next";
            current = elements.next();
        } catch (ConcurrentModificationException e) {
            throw changed(e);
        } catch (RuntimeException thrown) {
            throw Failures.ofHost(run, method, thrown);
        }
        DeclaredTypes.note(run.runner, current, elementType);
        if (clockSampler != null) {
            clockSampler.afterCall(run);
        }
        return true;
    }

    @Nullable
    Object current() {
        return current;
    }

    static ScriptError changed(@Nullable ConcurrentModificationException cause) {
        return new ScriptError(
                Kind.RUNTIME, Message.of("the host's collection was changed during a loop over it"), cause);
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.add(container);
    }
}
