package dev.quinteto.core.typed;

import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.JavaValueModel;
import dev.quinteto.core.value.Preview;
import dev.quinteto.core.value.ValueModel;

/**
 * A typed language's model for a value whose {@link StaticType} is not known: a host's value, or the content of a
 * register. Arrays and records can be measured without their type, but are then shown as the Java arrays that hold
 * them.
 */
enum UntypedValueModel implements ValueModel {
    INSTANCE;

    @Override
    public String typeName(Object value) {
        return JavaValueModel.INSTANCE.typeName(value);
    }

    @Override
    public void preview(Object value, Preview out) {
        if (value instanceof Text text) {
            text.preview(out, '"');
        } else if (value instanceof Double number) {
            out.append(FloatFormat.format(number));
        } else {
            JavaValueModel.INSTANCE.preview(value, out);
        }
    }

    @Override
    public void measure(Object value, Footprint footprint) {
        footprint.addStorage(value);
    }
}
