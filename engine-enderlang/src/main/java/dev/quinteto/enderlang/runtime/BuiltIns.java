package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.vm.run.Run;
import java.math.BigInteger;

/** The built-in functions and procedures that need more than an operation of the core. */
public final class BuiltIns {
    /** The sum of a range whose ends have no more bits than this fits a long at every stage. */
    private static final int SAFE_BITS = 30;

    private static final int BOX_BYTES = 32;

    private BuiltIns() {}

    @Op
    public static void offer(Run run, Object[] texts) {
        long length = 1;
        for (Object text : texts) {
            length += ((Text) text).length();
        }
        run.allocate(length);
        StringBuilder line = new StringBuilder((int) length);
        for (Object text : texts) {
            line.append(text);
        }
        run.output().print(line.append('\n').toString());
    }

    @Op
    public static Object request(Run run, StaticType type) {
        String line = run.input().readLine();
        if (line == null) {
            throw new ScriptError("expected a line of input, but found the end of the input");
        }
        return TextParser.parse(run, Text.of(run, line), type);
    }

    /** The size of a book or a structure, which its type decides. It takes the value so that that is evaluated. */
    @Op
    public static long fixedSize(Object value, long size) {
        return size;
    }

    /** Pays for a pair, or a host's number, that a container is about to keep. */
    @Op
    public static void chargeBox(Meter meter) {
        meter.allocate(BOX_BYTES);
    }

    @Op
    public static long inventory(long from, long to) {
        if (from > to) {
            return 0;
        }
        if (from >= -(1L << SAFE_BITS) && to <= 1L << SAFE_BITS) {
            return (from + to) * (to - from + 1) / 2;
        }
        BigInteger first = BigInteger.valueOf(from);
        BigInteger last = BigInteger.valueOf(to);
        BigInteger sum = first.add(last)
                .multiply(last.subtract(first).add(BigInteger.ONE))
                .shiftRight(1);
        if (sum.bitLength() >= Long.SIZE) {
            throw new ScriptError("integer overflow: the sum from {0} to {1} does not fit in 64 bits", from, to);
        }
        return sum.longValue();
    }

    @Op
    public static Text reverse(Meter meter, Text text) {
        return text.reverse(meter);
    }
}
