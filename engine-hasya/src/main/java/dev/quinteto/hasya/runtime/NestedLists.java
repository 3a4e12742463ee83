package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Template;

/** The built-ins that work at every depth of a list. */
final class NestedLists {
    private static final Message WRONG_SIZE = Message.of("expected an integer for a size in 'matriz', but found {0}");

    private NestedLists() {}

    static HasyaList flatten(Meter meter, HasyaList list) {
        HasyaList flat = HasyaList.empty(meter);
        Descent level = new Descent(list);
        while (level != null) {
            if (!level.hasNext()) {
                level = level.outer;
                continue;
            }
            Object item = level.next(meter);
            if (item instanceof HasyaList inner) {
                level = descend(meter, level, inner, "cannot flatten a list that contains itself");
            } else {
                flat.add(meter, item);
            }
        }
        return flat;
    }

    static Object matrix(Meter meter, Object dimensions, Object filling) {
        if (!(dimensions instanceof HasyaList given)) {
            throw Errors.expected("expected a list of sizes for 'matriz', but found {0}", dimensions);
        }
        HasyaList sizes = Lists.copy(meter, given);
        int levels = sizes.size();
        for (int i = sizes.size() - 1; i >= 0; i--) {
            // Nothing is built inside a size of zero, however large it would be.
            levels = size(meter, sizes, i) == 0 ? i : levels;
        }
        Object cell = levels < sizes.size() ? HasyaList.empty(meter) : deepCopy(meter, filling);
        for (int i = levels - 1; i >= 0; i--) {
            HasyaList row = Lists.repeat(meter, HasyaList.of(meter, new Object[] {cell}), size(meter, sizes, i));
            for (int k = 1; cell instanceof HasyaList && k < row.size(); k++) {
                row.set(meter, k, deepCopy(meter, cell));
            }
            cell = row;
        }
        return cell;
    }

    private static long size(Meter meter, HasyaList sizes, int index) {
        meter.step();
        long size = Values.integer(WRONG_SIZE, sizes.get(meter, index));
        if (size < 0) {
            throw new ScriptError("expected sizes of 0 or more in 'matriz', but found a negative one");
        }
        return size;
    }

    /** Walks the original, to notice a cycle, and its copy side by side. */
    private static Object deepCopy(Meter meter, Object value) {
        if (!(value instanceof HasyaList list)) {
            return value;
        }
        meter.step();
        HasyaList whole = Lists.copy(meter, list);
        Descent original = new Descent(list);
        Descent copy = new Descent(whole);
        while (original != null && copy != null) {
            if (copy.list.isUnboxed() || !copy.hasNext()) {
                original = original.outer;
                copy = copy.outer;
            } else if (copy.next(meter) instanceof HasyaList inner) {
                original = descend(meter, original, inner, "cannot copy a list that contains itself");
                HasyaList innerCopy = Lists.copy(meter, inner);
                copy.list.set(meter, copy.taken() - 1, innerCopy);
                copy = copy.into(meter, innerCopy);
            }
        }
        return whole;
    }

    private static Descent descend(Meter meter, Descent level, HasyaList inner, @Template String complaint) {
        Descent deeper = level.into(meter, inner);
        if (deeper.goesRound()) {
            throw Descent.endless(complaint);
        }
        return deeper;
    }
}
