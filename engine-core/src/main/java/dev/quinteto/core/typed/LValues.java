package dev.quinteto.core.typed;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import java.lang.reflect.Array;

/** Operations on an {@link LValue}. */
public final class LValues {
    private LValues() {}

    /** A new local variable. A scalar starts as zero; a reference must be written before it is read. */
    @Op
    public static LValue local() {
        return new LValue(null, 0);
    }

    @Op
    public static LValue ofCell(Cell cell) {
        return new LValue(cell, 0);
    }

    /** The lvalue of an element by its index, or of a field by its slot. */
    @Op
    public static LValue within(Object storage, long index) {
        return new LValue(storage, Elements.checked(index, Array.getLength(storage)));
    }

    @Op
    public static long readLong(Run run, LValue lvalue) {
        Object storage = lvalue.storage;
        if (storage == null) {
            return lvalue.bits;
        }
        return storage instanceof long[] longs ? longs[lvalue.index] : Globals.readLong(run, (Cell) storage);
    }

    @Op
    public static double readDouble(Run run, LValue lvalue) {
        if (lvalue.storage instanceof double[] doubles) {
            return doubles[lvalue.index];
        }
        return lvalue.storage instanceof Cell cell
                ? Globals.readDouble(run, cell)
                : Double.longBitsToDouble(readLong(run, lvalue));
    }

    @Op
    public static boolean readBoolean(Run run, LValue lvalue) {
        if (lvalue.storage instanceof boolean[] booleans) {
            return booleans[lvalue.index];
        }
        return lvalue.storage instanceof Cell cell ? Globals.readBoolean(run, cell) : readLong(run, lvalue) != 0;
    }

    @Op
    public static Object readReference(Run run, LValue lvalue) {
        Object storage = lvalue.storage;
        if (storage == null) {
            return lvalue.reference;
        }
        return storage instanceof Object[] parts ? parts[lvalue.index] : Globals.read(run, (Cell) storage);
    }

    @Op
    public static void writeLong(Run run, LValue lvalue, long value) {
        Object storage = lvalue.storage;
        if (storage == null) {
            lvalue.bits = value;
        } else if (storage instanceof long[] longs) {
            longs[lvalue.index] = value;
        } else {
            Globals.writeLong(run, (Cell) storage, value);
        }
    }

    @Op
    public static void writeDouble(Run run, LValue lvalue, double value) {
        if (lvalue.storage instanceof double[] doubles) {
            doubles[lvalue.index] = value;
        } else if (lvalue.storage instanceof Cell cell) {
            Globals.writeDouble(run, cell, value);
        } else {
            writeLong(run, lvalue, Double.doubleToRawLongBits(value));
        }
    }

    @Op
    public static void writeBoolean(Run run, LValue lvalue, boolean value) {
        if (lvalue.storage instanceof boolean[] booleans) {
            booleans[lvalue.index] = value;
        } else if (lvalue.storage instanceof Cell cell) {
            Globals.write(run, cell, value);
        } else {
            writeLong(run, lvalue, value ? 1 : 0);
        }
    }

    @Op
    public static void writeReference(Run run, LValue lvalue, Object value) {
        Object storage = lvalue.storage;
        if (storage == null) {
            lvalue.reference = value;
        } else if (storage instanceof Object[] parts) {
            parts[lvalue.index] = value;
        } else {
            Globals.write(run, (Cell) storage, value);
        }
    }
}
