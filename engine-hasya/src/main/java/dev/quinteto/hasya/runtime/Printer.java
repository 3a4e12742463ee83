package dev.quinteto.hasya.runtime;

import dev.quinteto.ScriptFunction;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Decimals;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Numerals;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.text.TextBuilder;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Language;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the texts of values. */
final class Printer {
    private final Meter meter;
    private final TextBuilder out;
    private final long maxLength;

    /** Set if items are shown as Java shows them. */
    private final @Nullable Language exporter;

    private Printer(Meter meter, long maxLength, @Nullable Language exporter) {
        this.meter = meter;
        this.out = new TextBuilder(meter);
        this.maxLength = maxLength;
        this.exporter = exporter;
    }

    static Text text(Meter meter, Object value) {
        if (value instanceof HasyaList) {
            return new Printer(meter, Long.MAX_VALUE, null).append(value).out.toText();
        }
        return value instanceof Text text
                ? text.plain()
                : value instanceof Long integer ? Text.ofInteger(meter, integer) : Text.of(meter, scalar(meter, value));
    }

    /** The line that {@code mostrar} prints. It is given up as soon as it would pass the output limit. */
    static String line(Meter meter, Object[] values) {
        Printer printer = new Printer(meter, meter.charsLeft(), null);
        for (int i = 0; i < values.length; i++) {
            printer.out.append(i == 0 ? "" : " ");
            printer.append(values[i]);
        }
        return printer.out.appendCodePoint('\n').toString();
    }

    static String forJava(Meter meter, Language language, HasyaList list) {
        return new Printer(meter, Long.MAX_VALUE, language).append(list).out.toString();
    }

    private Printer append(Object value) {
        if (value instanceof HasyaList list) {
            appendList(list);
        } else {
            appendLeaf(value);
        }
        return this;
    }

    private void appendList(HasyaList list) {
        Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>(2));
        open.add(list.identity());
        out.appendCodePoint('[');
        Descent level = new Descent(list);
        while (level != null) {
            if (!level.hasNext()) {
                out.appendCodePoint(']');
                open.remove(level.list.identity());
                level = level.outer;
                continue;
            }
            out.append(level.taken() == 0 ? "" : ", ");
            Object item = level.next(meter);
            if (!(item instanceof HasyaList inner) || (exporter != null && inner.isHosts())) {
                appendLeaf(item);
            } else if (open.add(inner.identity())) {
                out.appendCodePoint('[');
                level = level.into(meter, inner);
            } else {
                out.append("[...]");
            }
            checkOutputLimit();
        }
    }

    private void appendLeaf(Object value) {
        if (exporter != null) {
            out.append(HostObjects.text(meter, exporter.toJava(meter, value)));
        } else if (value instanceof Text text) {
            out.append(text);
        } else {
            out.append(scalar(meter, value));
        }
        checkOutputLimit();
    }

    private void checkOutputLimit() {
        if (out.length() > maxLength) {
            meter.write(out.length());
        }
    }

    private static String scalar(Meter meter, Object value) {
        if (value instanceof Double real) {
            return FloatFormat.format(real);
        }
        if (Integers.isInteger(value)) {
            return Numerals.format(meter, (Number) value);
        }
        if (value instanceof BigDecimal decimal) {
            return Decimals.format(meter, decimal);
        }
        if (value instanceof ScriptFunction function) {
            return "<función " + function.name() + ">";
        }
        if (value instanceof BuiltIn builtIn) {
            return "<función " + builtIn.spelling() + ">";
        }
        return value == Nil.VALUE ? "Nada" : HostObjects.text(meter, value);
    }
}
