package dev.quinteto.core.value;

import dev.quinteto.core.value.ValueModel.Child;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Helps a {@link ValueModel} to give one page of the children of a container that is read by index. */
public final class Pages {
    private Pages() {}

    public static List<Child> of(int size, int start, int count, IntFunction<Child> childAt) {
        return IntStream.range(start, (int) Math.min(size, (long) start + count))
                .mapToObj(childAt)
                .toList();
    }
}
