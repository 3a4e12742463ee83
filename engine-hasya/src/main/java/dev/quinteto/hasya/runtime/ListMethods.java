package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Nil;

/** What the methods of lists do. */
final class ListMethods {
    /** Two arrays of references, and a box for each number. */
    private static final int SORTING_BYTES = 16;

    /** An item of a host's list, and the index at which it stood before the sort. */
    private record Placed(Object item, int index) {}

    private ListMethods() {}

    static Object call(Meter meter, Method method, HasyaList list, Object[] arguments) {
        return switch (method) {
            case QUITAR -> take(meter, list, arguments.length == 0 ? Long.valueOf(-1) : arguments[0]);
            case COPIAR -> Lists.copy(meter, list);
            case CONTAR -> count(meter, list, arguments[0]);
            case INDICE -> (long) find(meter, method, list, arguments[0]);
            case INDICES -> indexes(meter, list, arguments[0]);
            default -> {
                change(meter, method, list, arguments);
                yield Nil.VALUE;
            }
        };
    }

    private static void change(Meter meter, Method method, HasyaList list, Object[] arguments) {
        switch (method) {
            case AGREGAR -> list.add(meter, arguments[0]);
            case EXTENDER -> insertAll(meter, method, list, list.size(), arguments[0]);
            case INSERTAR -> list.insert(meter, place(method, list, arguments[0]), arguments[1]);
            case INSERTARLISTA -> insertAll(meter, method, list, place(method, list, arguments[0]), arguments[1]);
            case ELIMINAR -> take(meter, list, (long) find(meter, method, list, arguments[0]));
            case LIMPIAR -> list.remove(meter, 0, list.size());
            case REVERTIR -> reverse(meter, list);
            case ORDENAR -> sort(meter, list);
            default -> throw new IllegalArgumentException(method.name());
        }
    }

    private static void insertAll(Meter meter, Method method, HasyaList list, int index, Object items) {
        if (list.store instanceof HostList host
                && items instanceof HasyaList source
                && source.store instanceof HostList other
                && other.holdsObjects()) {
            host.insertAll(meter, index, other);
        } else {
            list.insertAll(meter, index, Sequences.snapshot(meter, method.needsSequence, items));
        }
    }

    private static int place(Method method, HasyaList list, Object index) {
        return Slices.clamp(Values.integer(method.needsInteger, index), list.size(), 0);
    }

    private static Object take(Meter meter, HasyaList list, Object index) {
        if (list.size() == 0) {
            throw new ScriptError("expected an item for 'quitar', but found an empty list");
        }
        int at = Sequences.index(index, list.size());
        Object item = list.get(meter, at);
        list.remove(meter, at, at + 1);
        return item;
    }

    private static int find(Meter meter, Method method, HasyaList list, Object item) {
        int index = Sequences.indexOf(meter, list, item, 0);
        if (index < 0) {
            throw new ScriptError(
                    "expected an item of the list for '{0}', but none is equal to this one", method.spelling);
        }
        return index;
    }

    private static long count(Meter meter, HasyaList list, Object item) {
        long count = 0;
        for (int i = Sequences.indexOf(meter, list, item, 0); i >= 0; i = Sequences.indexOf(meter, list, item, i + 1)) {
            count++;
        }
        return count;
    }

    private static HasyaList indexes(Meter meter, HasyaList list, Object item) {
        HasyaList indexes = HasyaList.empty(meter);
        for (int i = Sequences.indexOf(meter, list, item, 0); i >= 0; i = Sequences.indexOf(meter, list, item, i + 1)) {
            indexes.add(meter, (long) i);
        }
        return indexes;
    }

    private static void reverse(Meter meter, HasyaList list) {
        if (list.store instanceof HostList host) {
            int size = host.size();
            host.reorder(meter, size, index -> size - 1 - index);
            return;
        }
        meter.work(list.size() / 2);
        for (int low = 0, high = list.size() - 1; low < high; low++, high--) {
            Bulk.pollPeriodically(meter, low);
            Object item = list.get(meter, low);
            list.set(meter, low, list.get(meter, high));
            list.set(meter, high, item);
        }
    }

    /** A merge sort of a copy: the JDK's refuses an order with NaN in it, and a failure must not lose items. */
    private static void sort(Meter meter, HasyaList list) {
        int size = list.size();
        meter.allocate(size, SORTING_BYTES);
        Object[] items = new Object[size];
        Object[] spare = new Object[size];
        for (int i = 0; i < size; i++) {
            Bulk.pollPeriodically(meter, i);
            items[i] = list.isHosts() ? new Placed(list.get(meter, i), i) : list.get(meter, i);
            spare[i] = items[i];
        }
        sort(meter, spare, items, 0, size);
        if (list.store instanceof HostList host) {
            host.reorder(meter, size, index -> ((Placed) items[index]).index());
        } else {
            list.reorder(meter, items);
        }
    }

    private static Object itemOf(Object sorted) {
        return sorted instanceof Placed placed ? placed.item() : sorted;
    }

    /** Sorts a stretch that both arrays hold, into the second one. */
    private static void sort(Meter meter, Object[] spare, Object[] sorted, int start, int end) {
        if (end - start < 2) {
            return;
        }
        int middle = (start + end) >>> 1;
        sort(meter, sorted, spare, start, middle);
        sort(meter, sorted, spare, middle, end);
        int left = start;
        int right = middle;
        for (int i = start; i < end; i++) {
            meter.step();
            boolean takesRight = left == middle
                    || (right < end && Comparisons.less(meter, itemOf(spare[right]), itemOf(spare[left])));
            sorted[i] = takesRight ? spare[right++] : spare[left++];
        }
    }
}
