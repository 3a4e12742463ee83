package dev.quinteto.enderlang.runtime;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.COMPASS;
import static dev.quinteto.enderlang.runtime.Types.HOST;

import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Decimals;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.text.TextBuilder;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.Elements;
import dev.quinteto.core.typed.HostValues;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Makes the printed forms of values. */
public final class Printer {
    /** Finding the digits of a double takes about as long as this many steps. */
    private static final int STEPS_PER_FLOAT = 8;

    private final Meter meter;
    private final TextBuilder out;

    /** The host's collections that are being printed, outermost first. Only they can contain themselves. */
    private final List<Object> enclosing = new ArrayList<>();

    private Printer(Meter meter) {
        this.meter = meter;
        this.out = new TextBuilder(meter);
    }

    @Op
    public static Text print(Meter meter, Object value, StaticType type) {
        if (value instanceof Text text) {
            return text;
        }
        Printer printer = new Printer(meter);
        printer.append(value, type);
        return printer.out.toText();
    }

    private void append(Object value, StaticType type) {
        meter.step();
        if (type instanceof ArrayType bundle) {
            appendBundle(value, bundle);
        } else if (type instanceof RecordType structure) {
            appendStructure(value, structure);
        } else if (type instanceof SetType set) {
            appendSet((OrderedSet) value, set);
        } else if (value instanceof BigDecimal decimal) {
            out.append(Decimals.format(meter, decimal));
        } else if (type == HOST) {
            appendHostValue(value);
        } else if (type == BOOK) {
            out.appendCodePoint(((Long) value).intValue());
        } else if (value instanceof Pair pair) {
            out.append(
                    type == COMPASS
                            ? "(" + digits(pair.first()) + ", " + digits(pair.second()) + ")"
                            : shortDigits(pair.first()) + " ± " + shortDigits(pair.second()));
        } else if (value instanceof Text text) {
            out.append(text);
        } else {
            out.append(value instanceof Double number ? digits(number) : value.toString());
        }
    }

    private String digits(double number) {
        meter.work(STEPS_PER_FLOAT);
        return FloatFormat.format(number);
    }

    private String shortDigits(double number) {
        String digits = digits(number);
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
    }

    private void appendBundle(Object bundle, ArrayType type) {
        out.append("[");
        long length = Elements.length(bundle);
        for (int i = 0; i < length; i++) {
            separate(i);
            append(type.get(bundle, i), type.element);
        }
        out.append("]");
    }

    private void appendStructure(Object structure, RecordType type) {
        out.append("{");
        for (int i = 0; i < type.fields.size(); i++) {
            separate(i);
            out.append(type.fields.get(i).name()).append(": ");
            append(type.get(structure, i), type.fields.get(i).type());
        }
        out.append("}");
    }

    private void appendSet(OrderedSet set, SetType type) {
        out.append("{");
        for (int i = 0; i < set.size(); i++) {
            separate(i);
            append(set.get(meter, i), type.element);
        }
        out.append("}");
    }

    private void appendHostValue(Object value) {
        Collection<?> items = JavaValues.asContainer(value);
        if (items == null) {
            StaticType type = JavaValues.scalarType(value);
            if (type == HOST) {
                out.append(HostObjects.text(meter, HostValues.toJava(value)));
            } else {
                append(type.fromJava(meter, value), type);
            }
            return;
        }
        out.append(items instanceof Set<?> ? "{" : "[");
        if (enclosing.size() == Types.MAX_DEPTH || isBeingPrinted(value)) {
            out.append("...");
        } else {
            enclosing.add(value);
            int index = 0;
            for (Object item : items) {
                separate(index++);
                append(HostValues.fromJava(item), HOST);
            }
            enclosing.remove(enclosing.size() - 1);
        }
        out.append(items instanceof Set<?> ? "}" : "]");
    }

    private boolean isBeingPrinted(Object collection) {
        return enclosing.stream().anyMatch(outer -> outer == collection);
    }

    private void separate(int index) {
        if (index > 0) {
            out.append(", ");
        }
    }
}
