package dev.quinteto.hasya.runtime;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.limits.OutOfLine;

/** With these compiled into it, an operation on lists would be too large for HotSpot to inline. */
final class RareCases extends OutOfLine {
    private static final long serialVersionUID = 1L;

    private RareCases() {}

    static void append(Meter meter, HasyaList list, Object item) {
        list.insert(meter, list.size(), item);
    }

    static void setOtherKind(Meter meter, HasyaList list, int index, Object item) {
        list.setOtherKind(meter, index, item);
    }
}
