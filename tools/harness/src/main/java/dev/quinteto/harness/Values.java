package dev.quinteto.harness;

import dev.quinteto.ScriptFunction;
import dev.quinteto.core.text.FloatFormat;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows a script's value to a person, alike for all languages. Text is quoted, so that "3" differs from 3. */
public final class Values {
    /** With these two bounds a value that is huge, or contains itself, needs no further care. */
    private static final int MAX_DEPTH = 6;

    private static final int MAX_LENGTH = 2_000;

    private final StringBuilder text = new StringBuilder();

    private Values() {}

    /** Takes a value in its Java form. */
    public static String show(@Nullable Object value) {
        Values values = new Values();
        values.append(value, 0);
        return values.text.toString();
    }

    private void append(@Nullable Object value, int depth) {
        if (value instanceof CharSequence || value instanceof Character) {
            text.append('"').append(Diff.withVisibleControls(value.toString())).append('"');
        } else if (value instanceof Double number) {
            text.append(FloatFormat.format(number));
        } else if (value instanceof ScriptFunction function) {
            text.append("<function ").append(function.name()).append('>');
        } else if (value instanceof Map<?, ?> map) {
            appendAll('{', map.entrySet(), '}', depth);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            text.append(entry.getKey()).append(": ");
            append(entry.getValue(), depth);
        } else if (value instanceof Set<?> set) {
            appendAll('{', set, '}', depth);
        } else if (value instanceof Collection<?> items) {
            appendAll('[', items, ']', depth);
        } else {
            text.append(value);
        }
    }

    private void appendAll(char opener, Collection<?> items, char closer, int depth) {
        text.append(opener);
        String separator = "";
        for (Object item : items) {
            text.append(separator);
            if (depth == MAX_DEPTH || text.length() > MAX_LENGTH) {
                text.append("...");
                break;
            }
            append(item, depth + 1);
            separator = ", ";
        }
        text.append(closer);
    }
}
