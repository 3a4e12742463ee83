package dev.quinteto.core.jit;

import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import org.jspecify.annotations.Nullable;

/**
 * Holds an integer or a float in one {@code long}, so that a value which is sometimes one and sometimes the other needs no
 * allocation. A float is its own bits. An integer of up to 50 bits is the payload of a NaN that no arithmetic produces.
 */
public final class NanBoxing {
    private static final int TAG_BITS = 14;
    private static final int PAYLOAD_BITS = Long.SIZE - TAG_BITS;
    private static final long TAG = -1L << PAYLOAD_BITS;
    private static final long USUAL_NAN = Double.doubleToRawLongBits(Double.NaN);

    private NanBoxing() {}

    public static boolean isLong(long number) {
        return number >> PAYLOAD_BITS == -1;
    }

    public static long longOf(long number) {
        return number << TAG_BITS >> TAG_BITS;
    }

    public static double doubleOf(long number) {
        return Double.longBitsToDouble(number);
    }

    public static Object box(long number) {
        return isLong(number) ? (Object) longOf(number) : (Object) doubleOf(number);
    }

    static boolean holds(@Nullable Object value) {
        return value instanceof Long integer ? longOf(integer) == integer : value instanceof Double;
    }

    /** A NaN from the host can have any bits. If the bits would be read as an integer, the usual NaN takes their place. */
    public static long fromDouble(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return isLong(bits) ? USUAL_NAN : bits;
    }

    // The conversions below can fail a guard. For an operand the interpreter then retries the instruction. For a result
    // the instruction's work is done, so the failure carries the value to the interpreter.

    public static long fromLongOperand(long value) throws GuardFailure {
        if (longOf(value) == value) {
            return value | TAG;
        }
        throw GuardFailure.retry();
    }

    public static long fromLongResult(long value) throws GuardFailure {
        if (longOf(value) == value) {
            return value | TAG;
        }
        throw GuardFailure.withResult(value);
    }

    public static long fromReferenceOperand(@Nullable Object value) throws GuardFailure {
        return value instanceof Double real ? fromDouble(real) : fromLongOperand(RuntimeSupport.asLong(value));
    }

    public static long fromReferenceResult(@Nullable Object value) throws GuardFailure {
        return value instanceof Double real ? fromDouble(real) : fromLongResult(Guards.asLong(value));
    }

    public static long toLongOperand(long number) throws GuardFailure {
        Guards.orRetry(isLong(number));
        return longOf(number);
    }

    public static double toDoubleOperand(long number) throws GuardFailure {
        Guards.orRetry(!isLong(number));
        return doubleOf(number);
    }

    public static long toLongResult(long number) throws GuardFailure {
        if (isLong(number)) {
            return longOf(number);
        }
        throw GuardFailure.withResult(box(number));
    }

    public static double toDoubleResult(long number) throws GuardFailure {
        if (isLong(number)) {
            throw GuardFailure.withResult(box(number));
        }
        return doubleOf(number);
    }
}
