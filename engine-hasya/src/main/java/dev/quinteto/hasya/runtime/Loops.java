package dev.quinteto.hasya.runtime;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.host.HostIterator;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code para} and {@code cada} do on each pass. */
public final class Loops {
    private static final Message CANNOT_LOOP = Message.of("expected a list or a string to loop over, but found {0}");

    /** A counter within this cannot overflow by a step that is within it too. */
    private static final long MAX_COUNTED = (1L << 62) - 1;

    /** A walk over a host's iterable, which may be endless, and so is not copied. */
    private static final class Cursor implements Measurable {
        final HostIterator elements;

        @Nullable
        Object current;

        Cursor(HostIterator elements) {
            this.elements = elements;
        }

        @Override
        public void measure(Footprint footprint) {
            footprint.add(elements);
            footprint.add(current);
        }
    }

    private Loops() {}

    /** What a {@code para} goes through. A map's keys are copied, so that the block can change the map. */
    @Op
    public static Object items(Run run, Environment environment, Object source) {
        if (!Sequences.isHostsIterable(source)) {
            return sequence(source);
        }
        return source instanceof Map<?, ?>
                ? Sequences.collect(run, environment.language, CANNOT_LOOP, source)
                : new Cursor(HostElements.iterate(run, environment.language, source));
    }

    /** What a {@code cada} goes through. */
    @Op(effect = Effect.ASKS_HOST)
    public static Object sequence(Object source) {
        Sequences.lengthOf(CANNOT_LOOP, source);
        return source;
    }

    /** What {@code enumerar} would number: the items that a sequence has now. */
    @Op
    public static Object itemsToNumber(Run run, Environment environment, Object source) {
        return source instanceof Text
                ? source
                : Sequences.collect(run, environment.language, BuiltIn.ENUMERAR.needsSequence, source);
    }

    /** A counting loop has {@code Nada} for its items. */
    @Op
    public static boolean hasItem(Run run, Object items, long index) {
        return items != Nil.VALUE && (isOwnItem(items, index) || hasOtherItem(run, items, index));
    }

    private static boolean isOwnItem(Object items, long index) {
        return items instanceof HasyaList list && index < list.count;
    }

    private static boolean hasOtherItem(Run run, Object items, long index) {
        if (items instanceof HasyaList list) {
            return index < list.size();
        }
        if (items instanceof Cursor cursor) {
            cursor.current = HostElements.next(run, cursor.elements);
            return cursor.current != null;
        }
        return items instanceof Text text && index < text.length();
    }

    @Op
    public static Object item(Meter meter, Object items, int index) {
        return items instanceof Cursor cursor ? requireNonNull(cursor.current) : Sequences.itemAt(meter, items, index);
    }

    @Specialization("item")
    public static Object boxedItem(Meter meter, Object items, int index) {
        return items instanceof HasyaList list && list.store instanceof Object[] boxed
                ? boxed[index]
                : item(meter, items, index);
    }

    @Specialization("item")
    public static long longItem(Meter meter, Object items, int index) throws GuardFailure {
        return items instanceof HasyaList list && list.store instanceof long[] integers
                ? integers[index]
                : Guards.asLong(item(meter, items, index));
    }

    @Specialization("item")
    public static double doubleItem(Meter meter, Object items, int index) throws GuardFailure {
        return items instanceof HasyaList list && list.store instanceof double[] reals
                ? reals[index]
                : Guards.asDouble(item(meter, items, index));
    }

    // Counting

    /** Tells whether an argument of {@code rango} is a number that a counter can hold. */
    @Op
    public static boolean isCountable(Object bound) {
        return bound instanceof Long integer
                ? isCountable(integer.longValue())
                : bound instanceof Double real && Math.abs(real) < (double) (MAX_COUNTED + 1);
    }

    @Specialization
    public static boolean isCountable(long bound) {
        return bound >= -MAX_COUNTED && bound <= MAX_COUNTED;
    }

    @Op
    public static long cut(Object countable) {
        return ((Number) countable).longValue();
    }

    @Specialization
    public static long cut(long countable) {
        return countable;
    }

    @Op
    public static boolean isBelow(long next, long end) {
        return next < end;
    }

    @Op
    public static boolean isBefore(long next, long end, long step) {
        return step > 0 ? next < end : next > end;
    }

    @Op
    public static long advance(long next, long step) {
        return next + step;
    }

    // Writing back, to the last of the items taken

    @Op
    public static void writeBack(Meter meter, Object items, int taken, Object value) {
        if (items instanceof HasyaList list) {
            if (taken <= list.size()) {
                list.set(meter, taken - 1, value);
            }
        } else if (!Comparisons.equal(meter, Sequences.itemAt(meter, items, taken - 1), value)) {
            throw new ScriptError("'cada' cannot write a changed item back to a string");
        }
    }

    @Op
    public static void writeBackAll(Meter meter, Object items, int taken, Object[] values) {
        // No string gets here, as its items are too short to unpack.
        if (taken > ((HasyaList) items).size()) {
            return;
        }
        Object item = Sequences.itemAt(meter, items, taken - 1);
        if (!(item instanceof HasyaList inner)) {
            throw Errors.expected("expected a list for 'cada' to write its variables back to, but found {0}", item);
        }
        for (int i = 0; i < Math.min(values.length, inner.size()); i++) {
            inner.set(meter, i, values[i]);
        }
    }
}
