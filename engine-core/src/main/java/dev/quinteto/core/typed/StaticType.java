package dev.quinteto.core.typed;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Describable;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.value.Conversion;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.JavaValueModel;
import dev.quinteto.core.value.Preview;
import dev.quinteto.core.value.ValueModel;
import org.jspecify.annotations.Nullable;

/**
 * A type of a statically typed language: how its values are held, made, copied and converted. A type is immutable, and
 * serves as the declaration of a top-level variable.
 *
 * <p>Storing a value copies the value, so values are trees: they have no cycles and share no mutable part. A language
 * can add types of its own, which the core treats as leaves.
 */
public abstract class StaticType implements Conversion, ValueModel, Describable {
    /** The kind of register that holds a value. */
    public final Type register;

    protected StaticType(Type register) {
        this.register = register;
    }

    /** The value of a variable without an initializer. A mutable type gives a new value each time. */
    public abstract Object zero(Meter meter);

    /** Tells whether a value can change in place, so that storing it takes a {@link #copy}. */
    public boolean isMutable() {
        return false;
    }

    /** Tells whether this is, or contains, a stand-in for a type that a checker has still to infer. */
    public boolean isProvisional() {
        return false;
    }

    /** How deeply containers nest in this type; 0 for a scalar. */
    public int depth() {
        return 0;
    }

    /** A value that shares nothing mutable with the given value. */
    public Object copy(Meter meter, Object value) {
        return value;
    }

    /** The error for a Java value that does not fit this type. */
    protected final ScriptError typeMismatch(@Nullable Object javaValue) {
        return new ScriptError("expected {0} from the host, but found {1}", this, HostValues.describe(javaValue));
    }

    /** The type's name in the script's words. */
    @Override
    public abstract String toString();

    /**
     * Names the type in a message. A type overrides this method if its name has words other than keywords, so that
     * those words are translated.
     */
    @Override
    public Message describe() {
        return Message.verbatim(toString());
    }

    @Override
    public final String typeName(Object value) {
        return isHost() ? JavaValueModel.INSTANCE.typeName(value) : toString();
    }

    @Override
    public void preview(Object value, Preview out) {
        UntypedValueModel.INSTANCE.preview(value, out);
    }

    @Override
    public void measure(Object value, Footprint footprint) {
        if (isHost()) {
            footprint.add(value);
        } else {
            footprint.addStorage(value);
        }
    }

    /** Tells whether this is the type of {@linkplain HostValues host values}. */
    boolean isHost() {
        return false;
    }
}
