package dev.quinteto.core.typed;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import java.lang.reflect.Array;

/** Reads and writes the elements of arrays. HotSpot merges the bounds check here with the JVM's own. */
public final class Elements {
    private Elements() {}

    @Op
    public static long length(Object array) {
        return Array.getLength(array);
    }

    @Op
    public static long readLong(long[] array, long index) {
        return array[checked(index, array.length)];
    }

    @Op
    public static double readDouble(double[] array, long index) {
        return array[checked(index, array.length)];
    }

    @Op
    public static boolean readBoolean(boolean[] array, long index) {
        return array[checked(index, array.length)];
    }

    @Op
    public static Object readReference(Object[] array, long index) {
        return array[checked(index, array.length)];
    }

    @Op
    public static void writeLong(long[] array, long index, long value) {
        array[checked(index, array.length)] = value;
    }

    @Op
    public static void writeDouble(double[] array, long index, double value) {
        array[checked(index, array.length)] = value;
    }

    @Op
    public static void writeBoolean(boolean[] array, long index, boolean value) {
        array[checked(index, array.length)] = value;
    }

    @Op
    public static void writeReference(Object[] array, long index, Object value) {
        array[checked(index, array.length)] = value;
    }

    /** For a language that checks the index of a store before it computes the value. */
    @Op
    public static void requireIndex(Object array, long index) {
        checked(index, Array.getLength(array));
    }

    /** Returns the index as an int, or fails if it is out of bounds. */
    public static int checked(long index, int length) {
        int narrow = (int) index;
        if (narrow != index || narrow < 0 || narrow >= length) {
            throw outOfRange(index, length);
        }
        return narrow;
    }

    private static ScriptError outOfRange(long index, int length) {
        return new ScriptError("index {0} is out of range for a length of {1}", index, length)
                .offByOne(index == length);
    }
}
