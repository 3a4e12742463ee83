package dev.quinteto.core.number;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Piecewise.Division;
import dev.quinteto.core.text.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts integers to and from decimal digits, by divide and conquer: a long numeral is split at powers of ten until
 * the parts are blocks that {@code BigInteger} converts quickly.
 */
public final class Numerals {
    private static final int DIGITS_IN_ANY_LONG = 18;
    private static final int BLOCK_DIGITS = 512;
    private static final double BITS_PER_DIGIT = 3.3219280948873626;

    private Numerals() {}

    /**
     * Emits an integer literal of one or more digits. Parsing takes more than linear time, so a very long literal is
     * parsed at run time, under the run's limits.
     */
    public static Register literal(CodeBuilder code, String digits) {
        if (isLongLiteral(digits)) {
            return code.apply(NumeralsOps.LONG_INTEGER, code.reference(Text.of(digits)));
        }
        Number value =
                digits.length() <= DIGITS_IN_ANY_LONG ? Long.valueOf(digits) : Integers.of(new BigInteger(digits));
        return value instanceof Long small ? code.constant(small.longValue()) : code.reference(value);
    }

    /** As {@link #literal}, for a float. */
    public static Register floatLiteral(CodeBuilder code, String spelling) {
        return isLongLiteral(spelling)
                ? code.apply(NumeralsOps.LONG_FLOAT, code.reference(Text.of(spelling)))
                : code.constant(Double.parseDouble(spelling));
    }

    /** Tells whether a literal is so long that it is parsed at run time. */
    public static boolean isLongLiteral(String spelling) {
        return spelling.length() > 8 * BLOCK_DIGITS;
    }

    @Op
    public static Object longInteger(Meter meter, Text digits) {
        return parseDigits(meter, digits, 0, digits.length());
    }

    @Op
    public static Object longFloat(Meter meter, Text spelling) {
        return requireNonNull(NumeralReader.anyFloat(meter, spelling, ""));
    }

    /** Reads an optional sign and one or more of the digits 0 to 9. Gives null for any other text. */
    public static @Nullable Number parse(Meter meter, String text) {
        return NumeralReader.integer(meter, Text.of(text), "");
    }

    static Number parseDigits(Meter meter, Text text, int start, int end) {
        int length = end - start;
        if (length <= DIGITS_IN_ANY_LONG) {
            long value = 0;
            for (int i = start; i < end; i++) {
                value = value * 10 + text.codePointAt(i) - '0';
            }
            return value;
        }
        long bits = (long) (length * BITS_PER_DIGIT) + 1;
        Costs.allocate(meter, bits);
        Costs.multiply(meter, bits, bits);
        return Integers.of(read(meter, text, start, end, powersOfTen(meter, length)));
    }

    private static BigInteger read(Meter meter, Text text, int start, int end, List<BigInteger> powersOfTen) {
        if (end - start <= BLOCK_DIGITS) {
            meter.pollSafepoint();
            char[] block = new char[end - start];
            for (int i = 0; i < block.length; i++) {
                block[i] = (char) text.codePointAt(start + i);
            }
            return new BigInteger(new String(block));
        }
        int level = level(end - start);
        int middle = end - (BLOCK_DIGITS << level);
        BigInteger high =
                Piecewise.multiply(meter, read(meter, text, start, middle, powersOfTen), powersOfTen.get(level));
        return high.add(read(meter, text, middle, end, powersOfTen));
    }

    /** The digits, after a minus sign if the integer is negative. Formatting a {@code Long} charges nothing. */
    public static String format(Meter meter, Number integer) {
        if (!(integer instanceof BigInteger big)) {
            return integer.toString();
        }
        int length = (int) (big.bitLength() / BITS_PER_DIGIT) + 2;
        meter.allocate(length);
        Costs.divide(meter, big.bitLength(), big.bitLength());
        if (length <= BLOCK_DIGITS) {
            return big.toString();
        }
        StringBuilder padded = new StringBuilder(length + 1).append('0');
        write(meter, big.abs(), length, powersOfTen(meter, length), padded);
        int start = 0;
        while (padded.charAt(start) == '0') {
            start++;
        }
        if (big.signum() < 0) {
            padded.setCharAt(--start, '-');
        }
        return padded.substring(start);
    }

    /** Writes exactly {@code length} digits, with leading zeros as needed. */
    private static void write(
            Meter meter, BigInteger value, int length, List<BigInteger> powersOfTen, StringBuilder out) {
        if (length <= BLOCK_DIGITS) {
            meter.pollSafepoint();
            String digits = value.toString();
            out.append("0".repeat(length - digits.length())).append(digits);
            return;
        }
        int level = level(length);
        Division halves = Piecewise.divide(meter, value, powersOfTen.get(level));
        write(meter, halves.quotient(), length - (BLOCK_DIGITS << level), powersOfTen, out);
        write(meter, halves.remainder(), BLOCK_DIGITS << level, powersOfTen, out);
    }

    /**
     * The largest n for which {@code BLOCK_DIGITS << n} is less than the length. A numeral of this length is split
     * {@code BLOCK_DIGITS << n} digits before its end.
     */
    private static int level(int length) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros((length - 1) / BLOCK_DIGITS);
    }

    /**
     * Ten to the power of {@code BLOCK_DIGITS << n}, for each {@link #level} n at which a numeral of this length is
     * split.
     */
    private static List<BigInteger> powersOfTen(Meter meter, int length) {
        List<BigInteger> powersOfTen = new ArrayList<>();
        for (int level = 0; level <= level(length); level++) {
            powersOfTen.add(
                    level == 0
                            ? BigInteger.TEN.pow(BLOCK_DIGITS)
                            : Piecewise.multiply(meter, powersOfTen.get(level - 1), powersOfTen.get(level - 1)));
        }
        return powersOfTen;
    }
}
