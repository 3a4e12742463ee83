package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.run.Nil;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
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

    /** A short string goes in with one store, where a copy would be a call. */
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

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

    /**
     * Copies a string to the room past the end, where it counts only once {@link #length} is raised.
     *
     * @return its length; 0 if it cannot go here, or is anything but a string of the simplest form
     */
    int stage(Object string) {
        if (string instanceof Node head
                && head.shape == Chain.STRING_LINK
                && head.first instanceof Long value
                && length <= bytes.length - Long.BYTES
                && link == null) {
            if (head.second == Nil.VALUE) {
                bytes[length] = value.byteValue();
                return 1;
            }
            if (head.second instanceof PackedLinks rest && rest.word != 0) {
                WORDS.set(bytes, length, (rest.word & ~Bytes.MASK) | value);
                return 1 + (byte) rest.word;
            }
        }
        return stageAny(string);
    }

    private int stageAny(Object string) {
        int end = length;
        Object rest = string;
        for (; rest instanceof Node added; rest = added.second) {
            if (added.shape != Chain.STRING_LINK || !(added.first instanceof Long value) || end == bytes.length) {
                return 0;
            }
            bytes[end++] = value.byteValue();
        }
        if (rest instanceof PackedLinks packed) {
            int count = packed.count(null);
            if (packed.follower() != null || count > bytes.length - end) {
                return 0;
            }
            System.arraycopy(packed.bytes, packed.start, bytes, end, count);
            end += count;
        }
        return link == null ? end - length : 0;
    }

    @Override
    synchronized Node make() {
        if (link == null) {
            link = Chain.STRING.link(bytes[length - 1], Nil.VALUE);
        }
        return link;
    }
}
