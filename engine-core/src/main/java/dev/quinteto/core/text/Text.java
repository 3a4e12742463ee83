package dev.quinteto.core.text;

import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.limits.OutOfLine;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.value.Preview;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of code points, with length and indexing in constant time. Threads can share a text freely.
 *
 * <p>A text is a view of part of a backing array. A long text made by {@link #concat} can have spare capacity before
 * and after that part, which the next concatenation fills without copying the text, so a loop that adds to either end
 * of a text takes linear time. Only the newest text on an array can grow in this way. The array of a constant has no
 * spare capacity, so it never changes.
 *
 * <p>Methods that take a {@link Meter} charge it by size. Indexes count code points, and callers check them. This class
 * is a record because HotSpot trusts a record's fields: it knows the length of a constant text, and copies a short
 * constant without a call.
 *
 * @param array the code points, as {@link BackingArrays} describes
 * @param spare null unless the array was allocated by the concatenation of long texts
 * @param origin the string that this text was made from, so that constants print and reach Java without a copy; or a
 *     {@link HostText}
 */
public record Text(
        Object array,
        int start,
        int length,
        @Nullable SpareCapacity spare,
        @Nullable CharSequence origin) implements Comparable<Text>, Measurable {
    public static final Text EMPTY = of("", false);

    /** A step pays for scanning 16 code points. */
    private static final int SCAN_SHIFT = 4;

    /** Up to this length, copying both operands is quicker than sharing an array. */
    private static final int MAX_COPIED_LENGTH = 32;

    private static final int OWN_BYTES = 32;

    /** The bytes charged for a text that shares an existing array. */
    static final int VIEW_BYTES = 16;

    private static final class Characters {
        static final List<Text> LATIN1 = make();

        private static List<Text> make() {
            List<Text> all = new ArrayList<>();
            for (int codePoint = 0; codePoint <= BackingArrays.MAX_LATIN1; codePoint++) {
                all.add(of(Character.toString(codePoint)));
            }
            return List.copyOf(all);
        }
    }

    /**
     * A view of the first {@code length} elements of the array. The caller must not change those elements afterwards.
     */
    Text(Object array, int length) {
        this(array, 0, length, null, null);
    }

    /** Charges no meter, so use it only for constants. */
    public static Text of(String string) {
        return string.isEmpty() ? EMPTY : of(string, BackingArrays.needsWide(string));
    }

    public static Text of(Meter meter, String string) {
        int length = string.length();
        if (length > MAX_COPIED_LENGTH || BackingArrays.needsWide(string)) {
            return Copying.of(meter, string);
        }
        BackingArrays.charge(meter, length, false);
        return new Text(string, 0, length, null, string);
    }

    /** Encoding a string takes much code, and would use up what HotSpot inlines into a loop that reads the host's text. */
    private static final class Copying extends OutOfLine {
        private static final long serialVersionUID = 1L;

        static Text of(Meter meter, String string) {
            boolean wide = BackingArrays.needsWide(string);
            BackingArrays.charge(meter, string.length(), wide);
            return Text.of(string, wide);
        }
    }

    /** A text that remembers the host's object, if that is no {@code String}. */
    public static Text fromJava(Meter meter, CharSequence java) {
        if (java instanceof String string) {
            return of(meter, string);
        }
        HostText host = HostText.of(java);
        Text text = of(meter, host.snapshot());
        return new Text(text.array, 0, text.length, null, host);
    }

    private static Text of(String string, boolean wide) {
        if (!wide) {
            return new Text(string.getBytes(StandardCharsets.ISO_8859_1), 0, string.length(), null, string);
        }
        int[] codePoints = new int[string.length()];
        int count = 0;
        for (int i = 0; i < string.length(); count++) {
            codePoints[count] = string.codePointAt(i);
            i += Character.charCount(codePoints[count]);
        }
        return new Text(codePoints, 0, count, null, string);
    }

    /** The texts of single Latin-1 characters are cached, and so cost nothing. */
    public static Text ofCodePoint(Meter meter, int codePoint) {
        Text shared = latin1(codePoint);
        if (shared != null) {
            return shared;
        }
        BackingArrays.charge(meter, 1, true);
        return new Text(new int[] {codePoint}, 1);
    }

    /** The cached text of a Latin-1 character; null for any other code point. */
    public static @Nullable Text latin1(int codePoint) {
        return codePoint <= BackingArrays.MAX_LATIN1 ? Characters.LATIN1.get(codePoint) : null;
    }

    /** Decimal digits, after a minus sign if need be. */
    public static Text ofInteger(Meter meter, long value) {
        int length = value < 0 ? 2 : 1;
        for (long rest = value / 10; rest != 0; rest /= 10) {
            length++;
        }
        byte[] digits = (byte[]) BackingArrays.allocate(meter, length, false);
        digits[0] = '-';
        long rest = value;
        do {
            digits[--length] = (byte) ('0' + Math.abs(rest % 10));
            rest /= 10;
        } while (rest != 0);
        return new Text(digits, digits.length);
    }

    public boolean isEmpty() {
        return length == 0;
    }

    public int codePointAt(int index) {
        return BackingArrays.get(array, start + Objects.checkIndex(index, length));
    }

    /** The text of the one code point at an index. */
    public Text characterAt(Meter meter, int index) {
        return ofCodePoint(meter, codePointAt(index));
    }

    boolean isWide() {
        return BackingArrays.isWide(array);
    }

    /**
     * Written for escape analysis: the result is allocated in one place, and {@code this} is passed to no method that
     * is too large to inline. HotSpot can then avoid allocating the intermediate text of {@code a + b + c}.
     */
    public Text concat(Meter meter, Text right) {
        Object joined = array;
        int first = start;
        SpareCapacity spareOfJoined = spare;
        if (spare == null || !spare.tryAppend(meter, start, length, right)) {
            if ((long) length + right.length <= MAX_COPIED_LENGTH) {
                joined = BackingArrays.allocate(meter, (long) length + right.length, isWide() || right.isWide());
                BackingArrays.copy(meter, array, start, joined, 0, length);
                BackingArrays.copy(meter, right.array, right.start, joined, length, right.length);
                first = 0;
                spareOfJoined = null;
            } else {
                Text other = new Text(array, start, length, spare, null).concatLong(meter, right);
                joined = other.array;
                first = other.start;
                spareOfJoined = other.spare;
            }
        }
        return new Text(joined, first, length + right.length, spareOfJoined, null);
    }

    private Text concatLong(Meter meter, Text right) {
        if (length == 0 || right.length == 0) {
            meter.allocate(VIEW_BYTES);
            return length == 0 ? right : this;
        }
        long total = (long) length + right.length;
        if (BackingArrays.capacity(array) - start >= total && claim(meter, right)) {
            BackingArrays.copy(meter, right.array, right.start, array, start + length, right.length);
            return new Text(array, start, (int) total, spare, null);
        }
        return prependOrCopy(meter, right, total);
    }

    /**
     * Reserves spare capacity next to this text for the addition. If several concatenations try, only the first
     * succeeds.
     */
    private boolean claim(Meter meter, Text addition) {
        if (spare == null || (addition.isWide() && !isWide())) {
            return false;
        }
        meter.allocate(VIEW_BYTES);
        return spare.claim(meter.ownershipToken(), length, addition.length);
    }

    private Text prependOrCopy(Meter meter, Text right, long total) {
        if (right.start >= length && right.claim(meter, this)) {
            BackingArrays.copy(meter, array, start, right.array, right.start - length, length);
            return new Text(right.array, right.start - length, (int) total, right.spare, null);
        }
        // Only a text that is extended repeatedly gets spare capacity: its whole new length at the end that grew, and
        // as much as it had before at the other end.
        long before = 0;
        long after = 0;
        if (length >= right.length && isNewest()) {
            before = start;
            after = total;
        } else if (length < right.length && right.isNewest()) {
            before = total;
            after = (long) BackingArrays.capacity(right.array) - right.start - right.length;
        }
        Object joined = BackingArrays.allocate(meter, before + total + after, isWide() || right.isWide());
        return joinInto(
                meter, joined, (int) before, right, new SpareCapacity(meter.ownershipToken(), joined, (int) total));
    }

    private boolean isNewest() {
        return spare != null && spare.isNewest(length);
    }

    private Text joinInto(Meter meter, Object joined, int at, Text right, SpareCapacity spareOfJoined) {
        BackingArrays.copy(meter, array, start, joined, at, length);
        BackingArrays.copy(meter, right.array, right.start, joined, at + length, right.length);
        return new Text(joined, at, length + right.length, spareOfJoined, null);
    }

    /** Empty for a count below 1. */
    public Text repeat(Meter meter, long count) {
        if (count <= 0 || length == 0) {
            return EMPTY;
        }
        // A total beyond the largest array is refused anyway, so clamping it does no harm and avoids overflow.
        long total = Math.min(length * Math.min(count, Integer.MAX_VALUE), Integer.MAX_VALUE);
        Object repeated = BackingArrays.allocate(meter, total, isWide());
        BackingArrays.copy(meter, array, start, repeated, 0, length);
        for (long filled = length; filled < total; filled *= 2) {
            BackingArrays.copy(meter, repeated, 0, repeated, (int) filled, (int) Math.min(filled, total - filled));
        }
        return new Text(repeated, (int) total);
    }

    /**
     * Copies the code points from {@code from} (inclusive) to {@code to} (exclusive), so the slice does not keep this
     * text alive.
     */
    public Text slice(Meter meter, int from, int to) {
        Objects.checkFromToIndex(from, to, length);
        int count = to - from;
        if (count <= 1) {
            return count == 0 ? EMPTY : characterAt(meter, from);
        }
        Object part = BackingArrays.allocate(meter, count, isWide());
        BackingArrays.copy(meter, array, start + from, part, 0, count);
        return new Text(part, count);
    }

    /**
     * Copies {@code count} code points, at {@code first}, {@code first + stride} and so on. The stride can be negative.
     */
    public Text pick(Meter meter, int first, int count, long stride) {
        Object picked = BackingArrays.allocate(meter, count, isWide());
        for (int i = 0; i < count; i++) {
            chargeScanAt(meter, i);
            BackingArrays.set(picked, i, codePointAt((int) (first + i * stride)));
        }
        return new Text(picked, count);
    }

    /** Call on each pass of a loop over code points: charges a step at every sixteenth index. */
    static void chargeScanAt(Meter meter, int index) {
        if ((index + 1) % (1 << SCAN_SHIFT) == 0) {
            meter.step();
        }
    }

    public Text reverse(Meter meter) {
        return pick(meter, length - 1, length, -1);
    }

    /** A copy with another code point at one index. */
    public Text withCodePointAt(Meter meter, int index, int codePoint) {
        Object changed = BackingArrays.allocate(meter, length, isWide() || codePoint > BackingArrays.MAX_LATIN1);
        BackingArrays.copy(meter, array, start, changed, 0, length);
        BackingArrays.set(changed, Objects.checkIndex(index, length), codePoint);
        return new Text(changed, length);
    }

    /** The first index at or after {@code from} at which the pattern occurs, or -1. */
    public int indexOf(Meter meter, Text pattern, int from) {
        return Search.indexOf(meter, this, pattern, from);
    }

    /** How often the pattern occurs, from the left and without overlap. An empty pattern occurs at every boundary. */
    public long count(Meter meter, Text pattern) {
        return Search.count(meter, this, pattern);
    }

    /** Replaces a pattern, which must not be empty, wherever {@link #count} finds it. */
    public Text replace(Meter meter, Text pattern, Text replacement) {
        return Search.replace(meter, this, pattern, replacement);
    }

    public boolean endsWith(Meter meter, Text suffix) {
        return suffix.length <= length && matchLength(meter, length - suffix.length, suffix) == suffix.length;
    }

    /** Unicode's full mapping, for no particular locale. */
    public Text toUpperCase(Meter meter) {
        return Casing.upper(meter, this);
    }

    /** Unicode's full mapping, for no particular locale. */
    public Text toLowerCase(Meter meter) {
        return Casing.lower(meter, this);
    }

    /** The length of the common prefix of {@code other} and the part of this text that starts at {@code from}. */
    int matchLength(Meter meter, int from, Text other) {
        if (other.length > Bulk.PIECE) {
            return matchLengthInPieces(meter, from, other);
        }
        int same = matchLength(from, other, 0, length);
        // The work is charged afterwards, when its size is known. That is safe because it is at most one bounded piece.
        meter.work(same >> SCAN_SHIFT);
        return same;
    }

    private int matchLengthInPieces(Meter meter, int from, Text other) {
        int same = 0;
        int piece;
        do {
            piece = matchLength(from, other, same, Bulk.PIECE);
            meter.work(piece >> SCAN_SHIFT);
            same += piece;
        } while (piece == Bulk.PIECE);
        return same;
    }

    private int matchLength(int from, Text other, int skipped, int most) {
        int count = Math.min(most, Math.min(length - from, other.length) - skipped);
        return BackingArrays.commonPrefix(array, start + from + skipped, other.array, other.start + skipped, count);
    }

    /** Dictionary order by code point, a prefix first. */
    public int compareTo(Meter meter, Text other) {
        return compareAfter(matchLength(meter, 0, other), other);
    }

    @Override
    public int compareTo(Text other) {
        return compareAfter(matchLength(0, other, 0, length), other);
    }

    private int compareAfter(int same, Text other) {
        return same < length && same < other.length
                ? codePointAt(same) - other.codePointAt(same)
                : length - other.length;
    }

    public boolean contentEquals(Meter meter, Text other) {
        if (length != other.length) {
            return false;
        }
        if (other.length == 1) {
            return BackingArrays.get(array, start) == BackingArrays.get(other.array, other.start);
        }
        // A comparison this short takes no step, and HotSpot has an intrinsic for that of two strings.
        return (length < 1 << SCAN_SHIFT && origin instanceof String own && other.origin instanceof String others)
                ? own.equals(others)
                : matchLength(meter, 0, other) == length;
    }

    /** Compares with a string of the host's, without copying either if this text was made from a string. */
    public boolean contentEquals(Meter meter, String other) {
        chargeScan(meter);
        return origin instanceof String string ? string.equals(other) : contentEquals(meter, of(meter, other));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text text && length == text.length && matchLength(0, text, 0, length) == length;
    }

    /** The hash is not cached and takes linear time, so callers pay for it with {@link #chargeScan}. */
    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + BackingArrays.get(array, start + i);
        }
        return hash;
    }

    /** Pays for one quick pass over this text, such as hashing it. */
    public void chargeScan(Meter meter) {
        meter.work(length >> SCAN_SHIFT);
    }

    /** As {@link Messages#quote}, without copying all of a long text. */
    public String quoted() {
        return Messages.quote(BackingArrays.toString(array, start, Math.min(length, Messages.MAX_QUOTED + 1)));
    }

    public @Nullable HostText hostText() {
        return origin instanceof HostText host ? host : null;
    }

    /** The same characters, with no tie to an object of the host's. */
    public Text plain() {
        return origin instanceof HostText host ? new Text(array, start, length, null, host.snapshot()) : this;
    }

    /** A {@code String}, or the object of the host's own class that this text was made from. */
    public CharSequence toJava(Meter meter) {
        return origin instanceof HostText host ? host.toJava() : toString(meter);
    }

    /** As {@link #toString()}, for a string that is kept or given to the host: a copy is charged. */
    public String toString(Meter meter) {
        if (origin == null) {
            BackingArrays.charge(meter, length, isWide());
        }
        return toString();
    }

    @Override
    public String toString() {
        return origin != null ? origin.toString() : BackingArrays.toString(array, start, length);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The cached texts cost nothing, but texts equal to them do.
    public void measure(Footprint footprint) {
        if (this == EMPTY || (length == 1 && this == latin1(codePointAt(0)))) {
            return;
        }
        footprint.addBytes(OWN_BYTES);
        // Only long texts share arrays, and the shortest of them keeps the whole array alive.
        if (length <= MAX_COPIED_LENGTH) {
            footprint.addBytes(array instanceof String ? Footprint.ARRAY_BYTES + length : Footprint.sizeOfArray(array));
        } else {
            footprint.addArray(array);
        }
        // The string may be one that the host keeps anyway. Half of it is within a factor of two in both cases.
        footprint.addBytes(origin == null ? 0 : Footprint.ARRAY_BYTES + origin.length() / 2);
    }

    public void preview(Preview out, char quote) {
        out.quote(BackingArrays.toString(array, start, Math.min(length, Preview.MAX_CHARACTERS + 1)), quote);
    }
}
