package dev.quinteto.wardscript.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Messages;
import java.util.ArrayList;
import java.util.List;

/** A byte is a {@code Long} from 0 to 255, which the compiler knows how to keep unboxed. Many are a {@code byte[]}. */
public final class Bytes {
    public static final int MASK = 0xFF;

    private static final int LONGEST_CHARACTER = 4;
    private static final int BYTES_PER_PIECE = 1 << 20;
    private static final List<Long> BOXES = boxes();

    private Bytes() {}

    /** Boxes the lowest byte of a value, without allocating. */
    public static Long of(long value) {
        return BOXES.get((int) value & MASK);
    }

    /** The number that a library function has given, which must be a byte. */
    @Op
    public static Object ofResult(Object result, String function) {
        double number = ((Number) result).doubleValue();
        if (!isByte(number)) {
            throw new ScriptError("the result of {0} is not a whole number from 0 to 255", Messages.quote(function));
        }
        return of((long) number);
    }

    @Specialization
    public static long ofResult(long result, String function) throws GuardFailure {
        Guards.orRetry(result == (result & MASK));
        return result;
    }

    @Specialization
    public static long ofResult(double result, String function) throws GuardFailure {
        Guards.orRetry(isByte(result));
        return (long) result;
    }

    private static boolean isByte(double number) {
        return number == ((int) number & MASK);
    }

    static Long of(boolean truth) {
        return truth ? 1L : 0L;
    }

    /** A value as a node keeps it: a byte that the core has boxed afresh would make it larger than it is charged. */
    static Object shared(Object value) {
        return value instanceof Long number ? of(number.longValue()) : value;
    }

    /** The last so many bytes, last first. */
    static byte[] reversed(byte[] bytes, int count) {
        byte[] reversed = new byte[count];
        for (int i = 0; i < count; i++) {
            reversed[i] = bytes[bytes.length - 1 - i];
        }
        return reversed;
    }

    /** The text of the first so many bytes. A long one is decoded in pieces, so that a timeout can stop it. */
    static String decode(Meter meter, byte[] bytes, int length) {
        if (length <= BYTES_PER_PIECE) {
            return new String(bytes, 0, length, UTF_8);
        }
        List<String> pieces = new ArrayList<>();
        for (int start = 0; start < length; ) {
            meter.pollSafepoint();
            int end = length - start <= BYTES_PER_PIECE ? length : startOfUnfinished(bytes, start + BYTES_PER_PIECE);
            pieces.add(new String(bytes, start, end - start, UTF_8));
            start = end;
        }
        return String.join("", pieces);
    }

    /** Where a character starts that the end would cut short; the end itself if there is none. */
    static int startOfUnfinished(byte[] bytes, int end) {
        for (int i = end - 1; i >= 0 && end - i < LONGEST_CHARACTER; i--) {
            // They tell whether a byte continues a character (1), or how long the one that it starts is.
            int leadingOnes = Integer.numberOfLeadingZeros(~bytes[i] << (Integer.SIZE - Byte.SIZE));
            if (leadingOnes != 1) {
                return leadingOnes <= LONGEST_CHARACTER && leadingOnes > end - i ? i : end;
            }
        }
        return end;
    }

    private static List<Long> boxes() {
        Long[] boxes = new Long[MASK + 1];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = (long) i;
        }
        return List.of(boxes);
    }
}
