package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.typed.Elements;

/** The sizes that a bundle's declaration writes. */
public final class Bundles {
    public static final long MAX_SIZE = 1 << 24;

    private Bundles() {}

    /** Gives a size back if a bundle can have it. */
    @Op
    public static long size(long size) {
        if (size < 0 || size > MAX_SIZE) {
            throw new ScriptError(badSize(size));
        }
        return size;
    }

    public static Message badSize(long size) {
        return Message.of("expected a bundle size from 0 to {0}, but found {1}", MAX_SIZE, size);
    }

    /** Requires a length of all the bundles that lie so many levels inside an initialiser. */
    @Op
    public static void requireLength(Meter meter, Object bundle, int level, long size) {
        meter.step();
        if (level > 0) {
            for (Object inner : (Object[]) bundle) {
                requireLength(meter, inner, level - 1, size);
            }
        } else if (Elements.length(bundle) != size) {
            throw new ScriptError(wrongLength(size, Elements.length(bundle)));
        }
    }

    public static Message wrongLength(long size, long length) {
        return Message.of(
                size == 1
                        ? "expected a bundle of {0} element, but found one of {1}"
                        : "expected a bundle of {0} elements, but found one of {1}",
                size,
                length);
    }
}
