package dev.quinteto.core.text;

import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Messages;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of code points, with length and indexing in constant time. Threads can share one freely.
 *
 * <p>A text is a window on an array. A long text made by {@link #concat} can have spare room round its window, which
 * the next join fills without copying, so a loop that adds to either end of a text takes linear time. Only the newest
 * text of an array can do that, and only once. A constant's array has no room, so it never changes.
 *
 * <p>Methods that take a {@link Meter} charge it by size. Indexes count code points, and callers check them.
 * It is a record so that HotSpot knows the length of a constant, and copies a short one without a call.
 *
 * @param room null unless the array came from a join
 * @param origin the string that this text was made from, so that constants print and reach Java without a copy
 */
public record Text(
        Object units,
        int start,
        int length,
        @Nullable SpareCapacity room,
        @Nullable String origin) implements Comparable<Text> {
    public static final Text EMPTY = of("");

    /** A step pays for scanning 16 code points. */
    private static final int SCAN_SHIFT = 4;

    /** Up to this length, copying is quicker than sharing. */
    private static final int MAX_COPIED = 32;

    static final int WINDOW_BYTES = 16;

    private static final class Characters {
        static final List<Text> NARROW = make();

        private static List<Text> make() {
            List<Text> all = new ArrayList<>();
            for (int codePoint = 0; codePoint <= Units.MAX_NARROW; codePoint++) {
                all.add(of(Character.toString(codePoint)));
            }
            return List.copyOf(all);
        }
    }

    /** Takes over the first elements of an array, which must not change again. */
    Text(Object units, int length) {
        this(units, 0, length, null, null);
    }

    /** Charges nothing: for constants. */
    public static Text of(String string) {
        return of(string, Units.needsWide(string));
    }

    public static Text of(Meter meter, String string) {
        boolean wide = Units.needsWide(string);
        Units.charge(meter, string.length(), wide);
        return of(string, wide);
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

    /** A Latin-1 character costs nothing. */
    public static Text ofCodePoint(Meter meter, int codePoint) {
        Text shared = latin1(codePoint);
        if (shared != null) {
            return shared;
        }
        Units.charge(meter, 1, true);
        return new Text(new int[] {codePoint}, 1);
    }

    /** Gives null for any other character. */
    public static @Nullable Text latin1(int codePoint) {
        return codePoint <= Units.MAX_NARROW ? Characters.NARROW.get(codePoint) : null;
    }

    /** Decimal digits, after a minus sign if need be. */
    public static Text ofInteger(Meter meter, long value) {
        int length = value < 0 ? 2 : 1;
        for (long rest = value / 10; rest != 0; rest /= 10) {
            length++;
        }
        byte[] digits = (byte[]) Units.allocate(meter, length, false);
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
        return Units.get(units, start + Objects.checkIndex(index, length));
    }

    /** The text of the one code point at an index. */
    public Text characterAt(Meter meter, int index) {
        return ofCodePoint(meter, codePointAt(index));
    }

    boolean isWide() {
        return Units.isWide(units);
    }

    /**
     * The result is made in one place, and this text is passed nowhere that is not inlined. HotSpot can then leave out the
     * text between the two joins of {@code a + b + c}.
     */
    public Text concat(Meter meter, Text right) {
        Object joined = units;
        int first = start;
        SpareCapacity roomOfJoined = room;
        if (room == null || !room.tryAppend(meter, start, length, right)) {
            if ((long) length + right.length <= MAX_COPIED) {
                joined = Units.allocate(meter, (long) length + right.length, isWide() || right.isWide());
                Units.copy(meter, units, start, joined, 0, length);
                Units.copy(meter, right.units, right.start, joined, length, right.length);
                first = 0;
                roomOfJoined = null;
            } else {
                Text other = new Text(units, start, length, room, null).joinLong(meter, right);
                joined = other.units;
                first = other.start;
                roomOfJoined = other.room;
            }
        }
        return new Text(joined, first, length + right.length, roomOfJoined, null);
    }

    private Text joinLong(Meter meter, Text right) {
        if (length == 0 || right.length == 0) {
            meter.allocate(WINDOW_BYTES);
            return length == 0 ? right : this;
        }
        long total = (long) length + right.length;
        if (Units.capacity(units) - start >= total && claim(meter, right)) {
            Units.copy(meter, right.units, right.start, units, start + length, right.length);
            return new Text(units, start, (int) total, room, null);
        }
        return concatWithoutRoomBehind(meter, right, total);
    }

    /** Takes the right to write the addition beside this window. Of all joins that try, one gets it. */
    private boolean claim(Meter meter, Text addition) {
        if (room == null || (addition.isWide() && !isWide())) {
            return false;
        }
        meter.allocate(WINDOW_BYTES);
        return room.claim(meter.ownershipToken(), length, addition.length);
    }

    private Text concatWithoutRoomBehind(Meter meter, Text right, long total) {
        if (right.start >= length && right.claim(meter, this)) {
            Units.copy(meter, units, start, right.units, right.start - length, length);
            return new Text(right.units, right.start - length, (int) total, right.room, null);
        }
        // Only a text that keeps growing gets room: as much again at the end that grew, and what it had at the other.
        long before = 0;
        long behind = 0;
        if (length >= right.length && isNewest()) {
            before = start;
            behind = total;
        } else if (length < right.length && right.isNewest()) {
            before = total;
            behind = (long) Units.capacity(right.units) - right.start - right.length;
        }
        Object joined = Units.allocate(meter, before + total + behind, isWide() || right.isWide());
        return joinInto(
                meter, joined, (int) before, right, new SpareCapacity(meter.ownershipToken(), joined, (int) total));
    }

    private boolean isNewest() {
        return room != null && room.isNewest(length);
    }

    private Text joinInto(Meter meter, Object joined, int at, Text right, SpareCapacity roomOfJoined) {
        Units.copy(meter, units, start, joined, at, length);
        Units.copy(meter, right.units, right.start, joined, at + length, right.length);
        return new Text(joined, at, length + right.length, roomOfJoined, null);
    }

    /** Empty for a count below 1. */
    public Text repeat(Meter meter, long count) {
        if (count <= 0 || length == 0) {
            return EMPTY;
        }
        // Any total past the largest array is refused, so it need not be exact.
        long total = Math.min(length * Math.min(count, Integer.MAX_VALUE), Integer.MAX_VALUE);
        Object repeated = Units.allocate(meter, total, isWide());
        Units.copy(meter, units, start, repeated, 0, length);
        for (long filled = length; filled < total; filled *= 2) {
            Units.copy(meter, repeated, 0, repeated, (int) filled, (int) Math.min(filled, total - filled));
        }
        return new Text(repeated, (int) total);
    }

    /** A copy from one index up to, but without, another. It does not keep this text alive. */
    public Text slice(Meter meter, int from, int to) {
        Objects.checkFromToIndex(from, to, length);
        int count = to - from;
        if (count <= 1) {
            return count == 0 ? EMPTY : characterAt(meter, from);
        }
        Object part = Units.allocate(meter, count, isWide());
        Units.copy(meter, units, start + from, part, 0, count);
        return new Text(part, count);
    }

    /** So many code points, from the index {@code first} on, each a stride (which can be negative) after the last. */
    public Text pick(Meter meter, int first, int count, long stride) {
        Object picked = Units.allocate(meter, count, isWide());
        for (int i = 0; i < count; i++) {
            chargeVisit(meter, i);
            Units.set(picked, i, codePointAt((int) (first + i * stride)));
        }
        return new Text(picked, count);
    }

    /** Charges a loop over code points as it goes. */
    static void chargeVisit(Meter meter, int index) {
        if ((index + 1) % (1 << SCAN_SHIFT) == 0) {
            meter.step();
        }
    }

    public Text reverse(Meter meter) {
        return pick(meter, length - 1, length, -1);
    }

    /** A copy with another code point at one index. */
    public Text withCodePointAt(Meter meter, int index, int codePoint) {
        Object changed = Units.allocate(meter, length, isWide() || codePoint > Units.MAX_NARROW);
        Units.copy(meter, units, start, changed, 0, length);
        Units.set(changed, Objects.checkIndex(index, length), codePoint);
        return new Text(changed, length);
    }

    /** The first index, from the given one on, at which the pattern stands; or -1. */
    public int indexOf(Meter meter, Text pattern, int from) {
        return Search.indexOf(meter, this, pattern, from);
    }

    /** How often the pattern occurs, from the left and without overlap. An empty one occurs at every boundary. */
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

    /** How many code points from the given index on are those with which another text begins. */
    int matchLength(Meter meter, int from, Text other) {
        if (other.length > Bulk.PIECE) {
            return matchLengthInPieces(meter, from, other);
        }
        int same = matchLength(from, other, 0, length);
        // Only now is the size of the work known. It is at most one quick pass over a text that has been paid for.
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
        return Units.commonPrefix(units, start + from + skipped, other.units, other.start + skipped, count);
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
        return length == other.length
                && (length == 1 ? codePointAt(0) == other.codePointAt(0) : matchLength(meter, 0, other) == length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text text && length == text.length && matchLength(0, text, 0, length) == length;
    }

    /** Takes time by the length, each time: see {@link #chargeScan}. */
    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + Units.get(units, start + i);
        }
        return hash;
    }

    /** Pays for one quick pass over this text, such as hashing it. */
    public void chargeScan(Meter meter) {
        meter.work(length >> SCAN_SHIFT);
    }

    /** As {@link Messages#quote}, without copying all of a long text. */
    public String quoted() {
        return Messages.quote(Units.toString(units, start, Math.min(length, Messages.MAX_QUOTED + 1)));
    }

    /** As {@link #toString()}, for a string that is kept or given to the host: a copy is charged. */
    public String toString(Meter meter) {
        if (origin == null) {
            Units.charge(meter, length, isWide());
        }
        return toString();
    }

    @Override
    public String toString() {
        return origin != null ? origin : Units.toString(units, start, length);
    }
}
