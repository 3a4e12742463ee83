package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Integers;
import java.math.BigInteger;

/** Converts between the core's integers and numbers, which have their lowest byte first. */
final class NumberChains {
    /** A number of this many links always fits a long, and can be incremented without overflow. */
    private static final int SMALL_LINKS = 7;

    private NumberChains() {}

    /** The chain with the fewest links for an integer that is not negative. */
    static Object of(Meter meter, Number value) {
        Object number = forMember(meter, value);
        return number instanceof SmallNumber small ? small.make() : number;
    }

    /** As {@link #of}, but not even the first link need be made. */
    static Object forMember(Meter meter, Number value) {
        if (value instanceof Long small && SmallNumber.countLinks(small) <= SMALL_LINKS) {
            meter.allocate((long) SmallNumber.countLinks(small) * Node.BYTES);
            return new SmallNumber(small);
        }
        BigInteger big = Integers.toBig(value);
        int length = (big.bitLength() + Byte.SIZE - 1) / Byte.SIZE;
        return Chain.NUMBER.of(meter, Bytes.reversed(big.toByteArray(), length));
    }

    /** Reads and charges a short number of the language's own links; gives -1 for anything else. */
    static long smallValue(Meter meter, Object number) {
        long value = 0;
        int links = 0;
        Object rest = number;
        for (; rest instanceof Node link; rest = link.second) {
            if (link.shape != Chain.NUMBER.shape || !(link.first instanceof Long low) || links == SMALL_LINKS) {
                return -1;
            }
            value |= low << (Byte.SIZE * links++);
        }
        if (rest instanceof SmallNumber high) {
            value |= high.value << (Byte.SIZE * links);
            links += SmallNumber.countLinks(high.value);
        }
        if (links == 0 || links > SMALL_LINKS || rest instanceof PackedLinks) {
            return -1;
        }
        meter.work(links);
        return value;
    }

    static Number value(byte[] links) {
        return Integers.of(new BigInteger(1, Bytes.reversed(links, links.length)));
    }
}
