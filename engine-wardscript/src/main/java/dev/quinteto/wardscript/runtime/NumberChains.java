package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.number.Integers;
import dev.quinteto.core.run.Meter;
import java.math.BigInteger;

/** Converts between the core's integers and the bytes of a number, which has its lowest byte first. */
final class NumberChains {
    private NumberChains() {}

    /** The chain with the fewest links for an integer that is not negative. */
    static Object of(Meter meter, Number value) {
        if (value instanceof Long small) {
            byte[] links = new byte[Math.max(1, Long.BYTES - Long.numberOfLeadingZeros(small) / Byte.SIZE)];
            for (int i = 0; i < links.length; i++) {
                links[i] = (byte) (small >> (i * Byte.SIZE));
            }
            return Chain.NUMBER.of(meter, links);
        }
        BigInteger big = Integers.toBig(value);
        int length = Math.max(1, (big.bitLength() + Byte.SIZE - 1) / Byte.SIZE);
        return Chain.NUMBER.of(meter, Bytes.reversed(big.toByteArray()), length);
    }

    static Number value(byte[] links) {
        if (links.length >= Long.BYTES) {
            return Integers.of(new BigInteger(1, Bytes.reversed(links)));
        }
        long value = 0;
        for (int i = links.length - 1; i >= 0; i--) {
            value = value << Byte.SIZE | (links[i] & Bytes.MASK);
        }
        return value;
    }
}
