package dev.quinteto.core.library;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Decimals;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.vm.run.Runner;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A key of a map or an element of a set, hashed and compared by the rules of scripts: numbers by value whatever their
 * class, a character as a text, and lists item by item. That work is charged to the run under way.
 *
 * <p>A script can easily make keys whose {@code hashCode}s collide, to slow a table down without being charged. So a
 * key has a 64-bit hash of its own. A {@code HashMap} orders a crowded bucket by that hash, and each comparison of keys
 * that agree in all 64 bits costs a step.
 */
final class Key implements Comparable<Key> {
    private static final int CHARS_PER_STEP = 32;
    private static final int MAX_DEPTH = 100;

    final @Nullable Object value;
    private final Runner runner;
    private final long hash;

    Key(Runner runner, @Nullable Object value) {
        this.runner = runner;
        this.value = value;
        this.hash = hash(runner.meter(), value, 0);
    }

    /** Tells whether a script can look a value up in another form, as it can look up an enum constant by name. */
    static boolean hasOtherForms(@Nullable Object value) {
        return value instanceof Boolean
                || value instanceof Float
                || value instanceof Enum<?>
                || (!(value instanceof String || value instanceof Number) && value instanceof CharSequence);
    }

    private static long hash(Meter meter, @Nullable Object value, int depth) {
        meter.step();
        if (depth > MAX_DEPTH) {
            throw new ScriptError("a key cannot contain itself, or be nested deeper than {0}", MAX_DEPTH);
        }
        if (value instanceof String || value instanceof Character) {
            return hashOfText(meter, value.toString());
        }
        Number number = Numbers.fromJava(meter, value);
        if (number != null) {
            return hashOfNumber(meter, number);
        }
        long hash = 1;
        if (value instanceof List<?> list) {
            for (Object item : list) {
                hash = mix(hash) + hash(meter, item, depth + 1);
            }
        } else if (value instanceof Set<?> set) {
            for (Object item : set) {
                hash += mix(hash(meter, item, depth + 1));
            }
        } else if (value instanceof Map<?, ?> map) {
            hash = hash(meter, map.entrySet(), depth);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            hash = mix(hash(meter, entry.getKey(), depth)) + hash(meter, entry.getValue(), depth);
        } else if (value instanceof Optional<?> optional) {
            hash += hash(meter, optional.orElse(null), depth + 1);
        } else {
            hash = Objects.hashCode(value);
        }
        return mix(hash);
    }

    private static long hashOfText(Meter meter, String text) {
        long hash = text.length();
        for (int i = 0; i < text.length(); i++) {
            if (i % CHARS_PER_STEP == CHARS_PER_STEP - 1) {
                meter.step();
            }
            hash = mix(hash + text.charAt(i));
        }
        return hash;
    }

    private static long hashOfNumber(Meter meter, Number number) {
        Number whole = number;
        if (number instanceof Double real) {
            whole = real % 1 == 0 ? Numbers.truncate(meter, real) : null;
        } else if (number instanceof BigDecimal decimal) {
            whole = Decimals.toIntegerIfWhole(meter, decimal);
        }
        if (whole instanceof BigInteger big) {
            meter.work(big.bitLength() / Byte.SIZE / CHARS_PER_STEP);
            return mix(big.longValue()) + big.hashCode();
        }
        return mix(whole != null ? whole.longValue() : Double.doubleToLongBits(Numbers.toDouble(meter, number)));
    }

    /** A bijective bit mixer: each bit of the argument affects many bits of the result. */
    private static long mix(long bits) {
        long product = (bits ^ (bits >>> 31)) * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 29);
    }

    private static boolean equal(Meter meter, @Nullable Object a, @Nullable Object b) {
        meter.step();
        if ((a instanceof String || a instanceof Character) && (b instanceof String || b instanceof Character)) {
            String text = a.toString();
            meter.work(text.length() / CHARS_PER_STEP);
            return text.equals(b.toString());
        }
        Number left = Numbers.fromJava(meter, a);
        Number right = Numbers.fromJava(meter, b);
        if (left != null && right != null) {
            return Numbers.compare(meter, left, right) == 0 || (left instanceof Double && left.equals(right));
        }
        if (!(a instanceof List<?> ones && b instanceof List<?> others)) {
            return HostObjects.equal(meter, a, b);
        }
        boolean equal = ones.size() == others.size();
        Iterator<?> other = others.iterator();
        for (Iterator<?> one = ones.iterator(); equal && one.hasNext(); ) {
            equal = equal(meter, one.next(), other.next());
        }
        return equal;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && hash == key.hash && equal(runner.meter(), value, key.value);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash);
    }

    @Override
    public int compareTo(Key other) {
        return Long.compare(hash, other.hash);
    }
}
