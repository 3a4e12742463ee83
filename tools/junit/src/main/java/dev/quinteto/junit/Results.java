package dev.quinteto.junit;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares what a test expects with a script's value, which has one type for integers and one for text. */
final class Results {
    private Results() {}

    static boolean same(@Nullable Object expected, @Nullable Object actual) {
        if (expected instanceof List<?> wanted && actual instanceof List<?> found) {
            return wanted.size() == found.size()
                    && IntStream.range(0, wanted.size()).allMatch(i -> same(wanted.get(i), found.get(i)));
        }
        if (expected instanceof Set<?> wanted && actual instanceof Set<?> found) {
            return sameInAnyOrder(wanted, found);
        }
        if (expected instanceof Map<?, ?> wanted && actual instanceof Map<?, ?> found) {
            return sameInAnyOrder(wanted.entrySet(), found.entrySet());
        }
        if (expected instanceof Map.Entry<?, ?> wanted && actual instanceof Map.Entry<?, ?> found) {
            return same(wanted.getKey(), found.getKey()) && same(wanted.getValue(), found.getValue());
        }
        return Objects.equals(widened(expected), widened(actual));
    }

    private static boolean sameInAnyOrder(Collection<?> expected, Collection<?> actual) {
        return expected.size() == actual.size()
                && expected.stream().allMatch(wanted -> actual.stream().anyMatch(found -> same(wanted, found)));
    }

    private static @Nullable Object widened(@Nullable Object value) {
        if (value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return BigInteger.valueOf(((Number) value).longValue());
        }
        if (value instanceof Float number) {
            return number.doubleValue();
        }
        return value instanceof CharSequence || value instanceof Character ? value.toString() : value;
    }
}
