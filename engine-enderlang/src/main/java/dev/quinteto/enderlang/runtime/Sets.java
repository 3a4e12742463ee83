package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.typed.Elements;
import dev.quinteto.core.typed.Operator;

/** Operations on sets. */
public final class Sets {
    private Sets() {}

    @Op
    public static long size(OrderedSet set) {
        return set.size();
    }

    @Op
    public static Object elementAt(Meter meter, OrderedSet set, long index) {
        return set.get(meter, Elements.checked(index, set.size()));
    }

    @Op
    public static boolean contains(Meter meter, OrderedSet set, Object element) {
        return set.contains(meter, element);
    }

    @Op
    public static void add(Meter meter, OrderedSet set, Object element) {
        set.add(meter, element);
    }

    @Op
    public static void remove(Meter meter, OrderedSet set, Object element) {
        set.remove(meter, element);
    }

    /** Tells whether {@link #combine} knows an operator. */
    public static boolean combines(Operator operator) {
        return operator == Operator.ADD || operator == Operator.MULTIPLY || operator == Operator.SUBTRACT;
    }

    /** The union, intersection or difference, as a new set. */
    @Op
    public static OrderedSet combine(Meter meter, OrderedSet left, Operator operator, OrderedSet right) {
        OrderedSet result = new OrderedSet(meter);
        if (operator == Operator.ADD) {
            return result.addAll(meter, left).addAll(meter, right);
        }
        for (int i = 0; i < left.size(); i++) {
            Object element = left.get(meter, i);
            if (right.contains(meter, element) == (operator == Operator.MULTIPLY)) {
                result.add(meter, element);
            }
        }
        return result;
    }

    static boolean equal(Meter meter, OrderedSet left, OrderedSet right) {
        boolean equal = left.size() == right.size();
        for (int i = 0; equal && i < left.size(); i++) {
            equal = right.contains(meter, left.get(meter, i));
        }
        return equal;
    }
}
