package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Nil;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The last link of a String object, in its {@code $tail}. While nobody has seen that link, appending only adds bytes to
 * the array of the {@link PackedLinks} that lead to it. The array never grows: a larger one is chained to a full one.
 */
final class OpenTail extends Unmade {
    private static final int MIN_CAPACITY = 32;
    private static final int MAX_CAPACITY = 1 << 16;
    private static final int GROWTH = 4;

    private final byte[] bytes;
    int length;

    /** The last link once it is real, which ends the appending. */
    @Nullable
    Node link;

    /** Starts with at least one byte. The previous tail tells how much more is likely to come. */
    OpenTail(byte[] first, Object previous) {
        int capacity = previous instanceof OpenTail full && full.link == null
                ? Math.min(full.length, MAX_CAPACITY / GROWTH) * GROWTH
                : 0;
        bytes = Arrays.copyOf(first, Math.max(first.length, Math.max(capacity, MIN_CAPACITY)));
        length = first.length;
    }

    /** What the member before the first byte holds. */
    PackedLinks links() {
        return new PackedLinks(Chain.STRING, bytes, 0, this);
    }

    /** Gives false if the bytes cannot go here. */
    boolean append(byte[] added) {
        int end = length;
        if (link != null || added.length > bytes.length - end) {
            return false;
        }
        System.arraycopy(added, 0, bytes, end, added.length);
        length = end + added.length;
        return true;
    }

    @Override
    synchronized Node make() {
        if (link == null) {
            link = Chain.STRING.link(bytes[length - 1], Nil.VALUE);
        }
        return link;
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(OWN_BYTES);
        footprint.addArray(bytes);
        footprint.add(link);
    }
}
