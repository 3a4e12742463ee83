package dev.quinteto.core.typed;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import java.lang.reflect.Array;

/** Operations on a {@link LValue}. */
public final class LValues {
    private LValues() {}

    /** A new variable. A scalar starts as zero; any other must be written first. */
    @Op
    public static LValue local() {
        return new LValue(null, 0);
    }

    @Op
    public static LValue ofCell(Cell cell) {
        return new LValue(cell, 0);
    }

    /** An element, or a field by its slot. */
    @Op
    public static LValue within(Object storage, long index) {
        return new LValue(storage, Elements.checked(index, Array.getLength(storage)));
    }

    @Op
    public static long readLong(Run run, LValue place) {
        Object storage = place.storage;
        if (storage == null) {
            return place.bits;
        }
        return storage instanceof long[] longs ? longs[place.index] : Globals.readLong(run, (Cell) storage);
    }

    @Op
    public static double readDouble(Run run, LValue place) {
        if (place.storage instanceof double[] doubles) {
            return doubles[place.index];
        }
        return place.storage instanceof Cell cell
                ? Globals.readDouble(run, cell)
                : Double.longBitsToDouble(readLong(run, place));
    }

    @Op
    public static boolean readBoolean(Run run, LValue place) {
        if (place.storage instanceof boolean[] booleans) {
            return booleans[place.index];
        }
        return place.storage instanceof Cell cell ? Globals.readBoolean(run, cell) : readLong(run, place) != 0;
    }

    @Op
    public static Object readReference(Run run, LValue place) {
        Object storage = place.storage;
        if (storage == null) {
            return place.reference;
        }
        return storage instanceof Object[] parts ? parts[place.index] : Globals.read(run, (Cell) storage);
    }

    @Op
    public static void writeLong(Run run, LValue place, long value) {
        Object storage = place.storage;
        if (storage == null) {
            place.bits = value;
        } else if (storage instanceof long[] longs) {
            longs[place.index] = value;
        } else {
            Globals.writeLong(run, (Cell) storage, value);
        }
    }

    @Op
    public static void writeDouble(Run run, LValue place, double value) {
        if (place.storage instanceof double[] doubles) {
            doubles[place.index] = value;
        } else if (place.storage instanceof Cell cell) {
            Globals.writeDouble(run, cell, value);
        } else {
            writeLong(run, place, Double.doubleToRawLongBits(value));
        }
    }

    @Op
    public static void writeBoolean(Run run, LValue place, boolean value) {
        if (place.storage instanceof boolean[] booleans) {
            booleans[place.index] = value;
        } else if (place.storage instanceof Cell cell) {
            Globals.write(run, cell, value);
        } else {
            writeLong(run, place, value ? 1 : 0);
        }
    }

    @Op
    public static void writeReference(Run run, LValue place, Object value) {
        Object storage = place.storage;
        if (storage == null) {
            place.reference = value;
        } else if (storage instanceof Object[] parts) {
            parts[place.index] = value;
        } else {
            Globals.write(run, (Cell) storage, value);
        }
    }
}
