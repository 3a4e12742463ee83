package dev.quinteto.core.number;

import dev.quinteto.core.limits.Meter;

/** The cost model of large integers: charges a meter for work on operands of the given sizes in bits. */
final class Costs {
    /**
     * The size of the largest integer, which has some 80 million digits. On a larger integer even an addition, which
     * cannot be interrupted, would take too long.
     */
    private static final long MAX_BITS = 1L << 28;

    private static final int HEADER_BYTES = 48;
    private static final int PRODUCTS_PER_DIVISION = 3;

    private Costs() {}

    /** Charges the memory of an integer that is about to be made. That charge also covers one pass over its bits. */
    static void allocate(Meter meter, long bits) {
        meter.allocate(HEADER_BYTES + bits / Byte.SIZE);
        if (bits > MAX_BITS) {
            throw Meter.outOfMemory();
        }
    }

    static void scan(Meter meter, long bits) {
        meter.work(words(bits) / 8);
    }

    static void multiply(Meter meter, long bits, long otherBits) {
        meter.work(product(bits, otherBits));
    }

    static void divide(Meter meter, long quotientBits, long divisorBits) {
        meter.work(PRODUCTS_PER_DIVISION * product(quotientBits, divisorBits));
    }

    /**
     * The steps of a multiplication. The formula grows much as Karatsuba's method does, and is the same on every JVM.
     */
    private static long product(long bits, long otherBits) {
        return words(Math.max(bits, otherBits)) * (long) Math.sqrt((double) words(Math.min(bits, otherBits))) / 2;
    }

    private static long words(long bits) {
        return bits / Long.SIZE + 1;
    }
}
