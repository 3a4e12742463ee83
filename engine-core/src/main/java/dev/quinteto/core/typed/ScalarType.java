package dev.quinteto.core.typed;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Decimals;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.value.Preview;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A type whose values have no parts that can change. A language makes a type of each kind, with the name that its
 * scripts use.
 */
public final class ScalarType extends StaticType {
    public enum Kind {
        INTEGER(Type.LONG),
        FLOAT(Type.DOUBLE),
        BOOLEAN(Type.BOOLEAN),
        /** A code point, held as a long. */
        CHARACTER(Type.LONG),
        /** Held as a {@link Text}. */
        TEXT(Type.REFERENCE),
        /** Any Java value as it is, with {@link Nil} for null. */
        HOST(Type.REFERENCE);

        private final Type register;

        Kind(Type register) {
            this.register = register;
        }
    }

    public final Kind kind;
    private final Message name;

    public ScalarType(Kind kind, String keyword) {
        this(kind, Message.verbatim(keyword));
    }

    public ScalarType(Kind kind, Message name) {
        super(kind.register);
        this.kind = kind;
        this.name = name;
    }

    @Override
    public Object zero(Meter meter) {
        return zero();
    }

    public Object zero() {
        return switch (kind) {
            case INTEGER, CHARACTER -> 0L;
            case FLOAT -> 0.0;
            case BOOLEAN -> false;
            case TEXT -> Text.EMPTY;
            case HOST -> Nil.VALUE;
        };
    }

    @Override
    public Object fromJava(Meter meter, @Nullable Object value) {
        return switch (kind) {
            case INTEGER -> value instanceof Long ? value : (Object) integerFrom(meter, value);
            case FLOAT -> value instanceof Double ? value : (Object) floatFrom(meter, value);
            case BOOLEAN -> booleanFrom(value);
            case CHARACTER -> characterFrom(value);
            case TEXT -> textFrom(meter, value);
            case HOST -> HostValues.fromJava(value);
        };
    }

    long integerFrom(Meter meter, @Nullable Object value) {
        if (value instanceof Long number) {
            return number;
        }
        if (value instanceof Integer number) {
            return number;
        }
        if (HostValues.isIntegral(value) && !(value instanceof BigInteger big && big.bitLength() >= Long.SIZE)) {
            return ((Number) requireNonNull(value)).longValue();
        }
        if (value instanceof BigDecimal decimal
                && meter.hasExactDecimals()
                && !Decimals.isPastLongs(decimal)
                && Decimals.toIntegerIfWhole(meter, decimal) instanceof Long whole) {
            return whole;
        }
        throw typeMismatch(value);
    }

    double floatFrom(Meter meter, @Nullable Object value) {
        if (value instanceof Double number) {
            return number;
        }
        if (value instanceof Number number) {
            return number instanceof BigDecimal decimal ? floatFromDecimal(meter, decimal) : number.doubleValue();
        }
        throw typeMismatch(value);
    }

    private double floatFromDecimal(Meter meter, BigDecimal decimal) {
        if (!meter.hasExactDecimals()) {
            return Decimals.toDouble(meter, decimal);
        }
        Double held = Decimals.toDoubleIfHeld(meter, decimal);
        if (held == null) {
            throw new ScriptError(
                    "{0} would lose digits as a value of type {1}; keep it as a host value",
                    HostValues.describe(decimal), this);
        }
        return held;
    }

    boolean booleanFrom(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw typeMismatch(value);
    }

    private long characterFrom(@Nullable Object value) {
        if (value instanceof Character character) {
            return Arithmetic.toCharacter(character);
        }
        if (value instanceof CharSequence text && text.length() > 0) {
            int first = Character.codePointAt(text, 0);
            if (text.length() == Character.charCount(first)) {
                return Arithmetic.toCharacter(first);
            }
        }
        throw typeMismatch(value);
    }

    private Text textFrom(Meter meter, @Nullable Object value) {
        if (value instanceof CharSequence text) {
            return Text.of(meter, text.toString());
        }
        if (value instanceof Character character) {
            return Text.of(meter, character.toString());
        }
        throw typeMismatch(value);
    }

    @Override
    public @Nullable Object toJava(Meter meter, Object value) {
        return switch (kind) {
            case INTEGER, FLOAT, BOOLEAN -> value;
            case CHARACTER -> Character.toString(((Long) value).intValue());
            case TEXT -> ((Text) value).toString(meter);
            case HOST -> HostValues.toJava(value);
        };
    }

    @Override
    public String toString() {
        return name.toString();
    }

    @Override
    public Message describe() {
        return name;
    }

    @Override
    boolean isHost() {
        return kind == Kind.HOST;
    }

    @Override
    public void preview(Object value, Preview out) {
        if (kind == Kind.CHARACTER) {
            out.quote(Character.toString(((Long) value).intValue()), '\'');
        } else {
            super.preview(value, out);
        }
    }
}
