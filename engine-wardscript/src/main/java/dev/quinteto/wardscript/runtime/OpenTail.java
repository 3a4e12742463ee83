package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Nil;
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

    /** How far {@link #tryConcat} can fill the array; 0 once it could no longer do as {@code concat} does. */
    private int shortCutEnd;

    /** The object's {@code len} and its {@code $number}, when the short cut was opened. */
    private @Nullable Node lengthObject;

    private @Nullable SmallNumber count;
    private int countLinks;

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

    /** It lasts while the array has room and the count needs no more links, unless a script changes what it rests on. */
    void openShortCut(Node objectsLength, SmallNumber value) {
        lengthObject = objectsLength;
        count = value;
        countLinks = SmallNumber.countLinks(value.value);
        shortCutEnd = link == null ? (int) Math.min(bytes.length, length + value.room()) : 0;
    }

    void closeShortCut() {
        shortCutEnd = 0;
    }

    /** Does the usual call of {@code concat}, with the same charges, and allocates nothing; gives false for any other. */
    @SuppressWarnings("NullAway") // Nothing is staged before the short cut is opened.
    boolean tryConcat(Meter meter, Object added) {
        int end = length;
        int staged = stage(added, end);
        SmallNumber total = count;
        if (staged > 0 && lengthObject.first == total && tryCharge(meter, staged)) {
            total.value += staged;
            length = end + staged;
            return true;
        }
        return false;
    }

    /** For reading the string and the count, and for making their links anew. */
    private boolean tryCharge(Meter meter, int added) {
        return meter.tryCharge(1 + added + countLinks, added * Node.BYTES, countLinks * Node.BYTES);
    }

    /**
     * Copies a string to the room past the end, where it counts only once {@link #length} is raised.
     *
     * @return its length; 0 if it cannot go here, or is anything but a string of the simplest form
     */
    private int stage(Object string, int end) {
        if (string instanceof Node head
                && head.shape == Chain.STRING_LINK
                && head.first instanceof Long value
                && end <= shortCutEnd - Long.BYTES) {
            if (head.second == Nil.VALUE) {
                bytes[end] = value.byteValue();
                return 1;
            }
            if (head.second instanceof PackedLinks rest && rest.word != 0) {
                WORDS.set(bytes, end, (rest.word & ~Bytes.MASK) | value);
                return 1 + (byte) rest.word;
            }
        }
        return stageAny(string);
    }

    private int stageAny(Object string) {
        int end = length;
        Object rest = string;
        for (; rest instanceof Node added; rest = added.second) {
            if (added.shape != Chain.STRING_LINK || !(added.first instanceof Long value) || end >= shortCutEnd) {
                return 0;
            }
            bytes[end++] = value.byteValue();
        }
        if (rest instanceof PackedLinks packed) {
            int more = packed.count(null);
            if (packed.follower() != null || more > shortCutEnd - end) {
                return 0;
            }
            System.arraycopy(packed.bytes, packed.start, bytes, end, more);
            end += more;
        }
        return end - length;
    }

    @Override
    synchronized Node make() {
        if (link == null) {
            closeShortCut();
            link = Chain.STRING.link(bytes[length - 1], Nil.VALUE);
        }
        return link;
    }
}
