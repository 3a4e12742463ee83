package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Nil;

/** The fewest links for a number that fits a long.  */
final class SmallNumber extends Unmade {
    final long value;

    SmallNumber(long value) {
        this.value = value;
    }

    static int countLinks(long value) {
        return Long.BYTES - (Long.numberOfLeadingZeros(value | 1) >>> 3);
    }

    @Override
    Node make() {
        return Chain.NUMBER.link((byte) value, value > Bytes.MASK ? new SmallNumber(value >> Byte.SIZE) : Nil.VALUE);
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(Node.NARROW_BYTES);
    }
}
