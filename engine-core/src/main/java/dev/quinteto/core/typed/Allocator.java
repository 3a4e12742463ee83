package dev.quinteto.core.typed;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;
import java.lang.reflect.Array;
import java.util.Arrays;

/** Allocates the Java arrays that hold a script's arrays and records. The meter is charged before each allocation. */
public final class Allocator {

    private Allocator() {}

    @Op
    public static long[] longs(Meter meter, long length) {
        return made(meter, length, new long[charge(meter, length, Long.BYTES)]);
    }

    @Op
    public static double[] doubles(Meter meter, long length) {
        return made(meter, length, new double[charge(meter, length, Double.BYTES)]);
    }

    @Op
    public static boolean[] booleans(Meter meter, long length) {
        return made(meter, length, new boolean[charge(meter, length, 1)]);
    }

    /** An array of nulls. The caller must set each element before a script reads the element. */
    @Op
    public static Object[] references(Meter meter, long length) {
        return made(meter, length, new Object[charge(meter, length, Footprint.REFERENCE_BYTES)]);
    }

    /** An array whose elements are zero if they are scalars. References start as null, and the caller must set them. */
    public static Object blank(Meter meter, Type element, long length) {
        return switch (element) {
            case LONG -> longs(meter, length);
            case DOUBLE -> doubles(meter, length);
            case BOOLEAN -> booleans(meter, length);
            case REFERENCE -> references(meter, length);
        };
    }

    /** Makes a shallow copy. */
    @Op
    public static Object duplicate(Meter meter, Object storage) {
        if (Array.getLength(storage) > Bulk.PIECE) {
            return duplicateInPieces(meter, storage);
        }
        if (storage instanceof long[] longs) {
            return Arrays.copyOf(longs, charge(meter, longs.length, Long.BYTES));
        }
        if (storage instanceof Object[] references) {
            return Arrays.copyOf(references, charge(meter, references.length, Footprint.REFERENCE_BYTES));
        }
        if (storage instanceof double[] doubles) {
            return Arrays.copyOf(doubles, charge(meter, doubles.length, Double.BYTES));
        }
        boolean[] booleans = (boolean[]) storage;
        return Arrays.copyOf(booleans, charge(meter, booleans.length, 1));
    }

    private static Object duplicateInPieces(Meter meter, Object storage) {
        int length = Array.getLength(storage);
        Object copy;
        if (storage instanceof long[]) {
            copy = longs(meter, length);
        } else if (storage instanceof double[]) {
            copy = doubles(meter, length);
        } else {
            copy = storage instanceof boolean[] ? booleans(meter, length) : references(meter, length);
        }
        Bulk.copy(meter, storage, copy, length);
        return copy;
    }

    /** The JVM cannot be interrupted while it allocates, so a safepoint poll follows each large allocation. */
    private static <T> T made(Meter meter, long length, T storage) {
        if (length > Bulk.PIECE) {
            meter.pollSafepoint();
        }
        return storage;
    }

    private static int charge(Meter meter, long length, int bytesEach) {
        meter.step();
        // The meter refuses 2 GiB and more, so any length that the meter accepts fits an int.
        meter.allocate(Footprint.ARRAY_BYTES + Math.min(length, 1L << 48) * bytesEach);
        return (int) length;
    }

    @Op
    public static Lengths lengths(long outer, Lengths inner) {
        return new Lengths(outer, inner);
    }

    /**
     * The zero value of any type. Like {@link #copy}, this is the general case; {@link TypedCode} emits a faster
     * operation where the type allows.
     */
    @Op
    public static Object zero(Meter meter, StaticType type, Lengths lengths) {
        return new ZeroInitializer(meter).zero(type, lengths);
    }

    @Op
    public static Object copy(Meter meter, StaticType type, Object value) {
        return type.copy(meter, value);
    }
}
