package dev.quinteto.hasya.runtime;

import dev.quinteto.QuintetoException;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The store of a list that is a host's {@code List} or array. Java gets such a list back as it was, and never a view of
 * it, so its items are only used by scripts, and the meter is always a run.
 */
record HostList(Language language, Object java) {
    static final int OWN_BYTES = 24;
    private static final int ELEMENT_BYTES = 24;

    int size() {
        return HostElements.size(java);
    }

    Object get(Meter meter, int index) {
        return HostElements.readAt((Run) meter, language, java, index);
    }

    void set(Meter meter, int index, Object item) {
        HostElements.writeAt((Run) meter, language, java, index, item);
    }

    void insert(Meter meter, int index, Object item) {
        meter.allocate(ELEMENT_BYTES);
        List<@Nullable Object> list = resizable(meter, index);
        try {
            list.add(index, language.toJava(meter, item));
        } catch (UnsupportedOperationException e) {
            throw fixedLength(e);
        }
    }

    void remove(Meter meter, int from, int to) {
        List<?> list = resizable(meter, from);
        try {
            list.subList(from, to).clear();
        } catch (UnsupportedOperationException e) {
            throw fixedLength(e);
        }
    }

    /** Charges a change at an index. */
    @SuppressWarnings("unchecked") // Java keeps no element type at run time.
    private List<@Nullable Object> resizable(Meter meter, int index) {
        if (!(java instanceof List<?> list)) {
            throw new ScriptError("the host's array cannot change its length");
        }
        meter.work(1L + list.size() - index);
        meter.pollSafepoint();
        return (List<@Nullable Object>) list;
    }

    private static ScriptError fixedLength(UnsupportedOperationException cause) {
        return new ScriptError(
                QuintetoException.Kind.RUNTIME, Message.of("the host's list cannot change its length"), cause);
    }
}
