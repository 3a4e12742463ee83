package dev.quinteto.core.typed;

import dev.quinteto.core.ir.Op;

/** Reads and writes the fields of records, laid out as {@link RecordType} says. */
public final class Fields {
    private Fields() {}

    /** The {@code long[]} of scalar fields, in a record that also has reference fields. */
    @Op
    public static long[] scalars(Object[] record) {
        return (long[]) record[0];
    }

    @Op
    public static long readLong(long[] scalars, int slot) {
        return scalars[slot];
    }

    @Op
    public static double readDouble(long[] scalars, int slot) {
        return Double.longBitsToDouble(scalars[slot]);
    }

    @Op
    public static boolean readBoolean(long[] scalars, int slot) {
        return scalars[slot] != 0;
    }

    @Op
    public static Object readReference(Object[] record, int slot) {
        return record[slot];
    }

    @Op
    public static void writeLong(long[] scalars, int slot, long value) {
        scalars[slot] = value;
    }

    @Op
    public static void writeDouble(long[] scalars, int slot, double value) {
        scalars[slot] = Double.doubleToRawLongBits(value);
    }

    @Op
    public static void writeBoolean(long[] scalars, int slot, boolean value) {
        scalars[slot] = value ? 1 : 0;
    }

    @Op
    public static void writeReference(Object[] record, int slot, Object value) {
        record[slot] = value;
    }
}
