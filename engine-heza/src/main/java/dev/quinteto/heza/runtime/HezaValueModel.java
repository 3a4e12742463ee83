package dev.quinteto.heza.runtime;

import dev.quinteto.core.number.Integers;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.JavaValueModel;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.value.Preview;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.vm.Closure;

/** Heza's values as tools see them. Heza has no containers, so only the host's objects have children. */
public enum HezaValueModel implements ValueModel {
    INSTANCE;

    @Override
    public String typeName(Object value) {
        if (value instanceof Boolean) {
            return "boolean";
        }
        if (Values.isNumber(value)) {
            return Integers.isInteger(value) ? "integer" : "decimal";
        }
        if (value instanceof Text || value instanceof Closure) {
            return value instanceof Text ? "string" : "function";
        }
        return value == Nil.VALUE ? "none" : JavaValueModel.INSTANCE.typeName(value);
    }

    @Override
    public void preview(Object value, Preview out) {
        if (value instanceof Text text) {
            text.preview(out, '"');
        } else if (value instanceof Double decimal) {
            out.append(FloatFormat.format(decimal));
        } else if (value == Nil.VALUE) {
            out.append("None");
        } else {
            JavaValueModel.INSTANCE.preview(value, out);
        }
    }
}
