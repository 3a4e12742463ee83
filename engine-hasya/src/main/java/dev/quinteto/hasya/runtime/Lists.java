package dev.quinteto.hasya.runtime;

import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Integers;

/** Makes new lists of others. A copy keeps its items unboxed if the original does. */
final class Lists {
    /** A step pays for moving this many items at once. */
    private static final int MOVES_PER_STEP = 16;

    private static final int MANY_FLAGS = 1 << 14;

    private Lists() {}

    static void chargeMove(Meter meter, long items) {
        meter.work(items / MOVES_PER_STEP);
    }

    static HasyaList copy(Meter meter, HasyaList list) {
        return pick(meter, list, 0, list.size(), 1);
    }

    /** So many items, from the index {@code first} on, each a stride (which can be negative) after the last. */
    static HasyaList pick(Meter meter, HasyaList list, int first, int count, long stride) {
        HasyaList picked = list.blank(meter, count);
        if (stride == 1 && !list.isHosts()) {
            Bulk.copy(meter, list.unpaired().store, first, picked.store, 0, count);
            return picked;
        }
        for (int i = 0; i < count; i++) {
            Bulk.pollPeriodically(meter, i);
            picked.set(meter, i, list.get(meter, (int) (first + i * stride)));
        }
        return picked;
    }

    static HasyaList concat(Meter meter, HasyaList first, HasyaList second) {
        HasyaList left = first.unpaired();
        HasyaList right = second.unpaired();
        if (left.isHosts() || left.store.getClass() != right.store.getClass()) {
            HasyaList joined = copy(meter, left);
            joined.insertAll(meter, joined.size(), withArray(meter, right));
            return joined;
        }
        HasyaList joined = left.blank(meter, (long) left.count + right.count);
        Bulk.copy(meter, left.store, 0, joined.store, 0, left.count);
        Bulk.copy(meter, right.store, 0, joined.store, left.count, right.count);
        return joined;
    }

    static HasyaList repeat(Meter meter, HasyaList list, long times) {
        HasyaList pattern = withArray(meter, list);
        // Any total past the largest array is refused, so it need not be exact.
        long total = pattern.count * Math.max(0, Math.min(times, Integer.MAX_VALUE));
        HasyaList repeated = total >= MANY_FLAGS
                        && pattern.count == 1
                        && pattern.get(meter, 0) instanceof Long flag
                        && flag == flag.byteValue()
                ? HasyaList.flags(meter, total)
                : pattern.blank(meter, total);
        int filled = Math.min(pattern.count, repeated.count);
        if (filled == 1) {
            repeated.set(meter, 0, pattern.get(meter, 0));
        } else {
            Bulk.copy(meter, pattern.store, 0, repeated.store, 0, filled);
        }
        while (filled < repeated.count) {
            int length = Math.min(filled, repeated.count - filled);
            Bulk.copy(meter, repeated.store, 0, repeated.store, filled, length);
            filled += length;
        }
        return repeated;
    }

    private static HasyaList withArray(Meter meter, HasyaList list) {
        return list.isHosts() ? copy(meter, list) : list.unpaired();
    }

    /** The list of {@code rango}, for integers and a step that is not zero. */
    static HasyaList range(Meter meter, Number start, Number end, Number step) {
        Number behind = Integers.floorDivide(meter, Integers.subtract(meter, start, end), step);
        HasyaList range = HasyaList.ofZeros(meter, Math.max(0, Integers.clamp(Integers.negate(meter, behind))));
        Number next = start;
        for (int i = 0; i < range.count; i++) {
            Bulk.pollPeriodically(meter, i);
            range.set(meter, i, next);
            next = Integers.add(meter, next, step);
        }
        return range;
    }
}
