package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import org.jspecify.annotations.Nullable;

/** Operations on the variables that closures share. */
public final class Boxes {
    private static final int BOX_BYTES = 32;

    private Boxes() {}

    /** A box that is not set. */
    @Op
    public static Box create(Meter meter) {
        meter.allocate(BOX_BYTES);
        return new Box();
    }

    @Op
    public static @Nullable Object find(Box box) {
        return box.peek();
    }

    @Specialization("find")
    public static @Nullable Object findReference(Box box) {
        Object value = box.peekReference();
        return value != null ? value : box.peek();
    }

    @Specialization("find")
    public static long findLong(Box box) throws GuardFailure {
        return box.peekLong();
    }

    @Specialization("find")
    public static double findDouble(Box box) throws GuardFailure {
        return box.peekDouble();
    }

    @Op
    public static void write(Box box, Object value) {
        box.content = value;
    }

    @Specialization
    public static void write(Box box, long value) {
        box.store(value);
    }

    @Specialization
    public static void write(Box box, double value) {
        box.store(value);
    }
}
