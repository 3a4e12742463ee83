package dev.quinteto.heza.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import org.jspecify.annotations.Nullable;

/**
 * What {@code data trace} records. A history is simply the string that {@code trace:} gives, which grows in linear time
 * as any string does. A variable without one has {@link Nil} in its place.
 */
public final class Histories {
    private static final Text SEPARATOR = Text.of(" >> ");

    private Histories() {}

    @Op
    public static Text start(Meter meter, String name, Object value) {
        return Text.of(meter, name + " = ").concat(meter, Printer.text(meter, value));
    }

    @Op
    public static Object extend(Meter meter, Object history, Object value) {
        return history instanceof Text text
                ? text.concat(meter, SEPARATOR).concat(meter, Printer.text(meter, value))
                : history;
    }

    @Op
    public static Text require(@Nullable Object history, String name) {
        if (history instanceof Text text) {
            return text;
        }
        throw new ScriptError("{0} has no history, as it was not declared with 'data trace'", Messages.quote(name));
    }
}
