package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import java.util.Arrays;

/** Functions of the module {@code string} as operations, for calls that are known to mean those functions. */
public final class StringIntrinsics {
    /** The member that {@link #compare} stands for. */
    public static final String COMPARE_NAME = StringFunction.COMPARE.label();

    private StringIntrinsics() {}

    /** Tells whether {@link #compare} can stand for a call. */
    @Op
    public static boolean isCompareOfPacked(Object callee, Object left, Object right) {
        return callee == StringFunction.COMPARE && Chain.isPackedString(left) && Chain.isPackedString(right);
    }

    @Op
    public static boolean compare(Meter meter, Node left, Node right) {
        meter.step();
        return Arrays.equals(Chain.packedBytes(meter, left), Chain.packedBytes(meter, right));
    }
}
