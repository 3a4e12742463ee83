package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.value.Nil;

/** The fewest links for a number that fits a long. Only one member holds it, so it can change in place. */
final class SmallNumber extends Unmade {
    long value;

    SmallNumber(long value) {
        this.value = value;
    }

    static int countLinks(long value) {
        return Long.BYTES - (Long.numberOfLeadingZeros(value | 1) >>> 3);
    }

    /** How much can be added before it needs another link. */
    long room() {
        return (1L << (Byte.SIZE * countLinks(value))) - 1 - value;
    }

    @Override
    Node make() {
        return Chain.NUMBER.link((byte) value, value > Bytes.MASK ? new SmallNumber(value >> Byte.SIZE) : Nil.VALUE);
    }
}
