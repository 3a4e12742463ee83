package dev.quinteto.core.library;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.Language;

/** Checks that an argument is a number. The {@code function} operand is the name that the error shows. */
public final class NumberArguments {
    private NumberArguments() {}

    @Op
    public static Number number(Meter meter, Environment environment, Object value, String function) {
        return value instanceof Long || value instanceof Double
                ? (Number) value
                : require(meter, environment.language, value, function);
    }

    @Specialization
    public static long number(long value, String function) {
        return value;
    }

    @Specialization
    public static double number(double value, String function) {
        return value;
    }

    @Op
    public static double real(Meter meter, Environment environment, Object value, String function) {
        return toDouble(meter, number(meter, environment, value, function), function);
    }

    @Specialization
    public static double real(long value, String function) {
        return (double) value;
    }

    @Specialization
    public static double real(double value, String function) {
        return value;
    }

    static Number require(Meter meter, Language language, Object value, String function) {
        Number number = Numbers.fromJava(meter, value);
        if (number == null) {
            throw new ScriptError(notANumber(function, HostObjects.describe(language.toJava(meter, value))));
        }
        return number;
    }

    /** The error for an argument that is no number, where {@code found} describes the argument or its type. */
    public static Message notANumber(String function, Object found) {
        return Message.of("expected a number for {0}, but found {1}", Messages.quote(function), found);
    }

    static double toDouble(Meter meter, Number number, String function) {
        double real = Numbers.toDouble(meter, number);
        if (Double.isInfinite(real) && !(number instanceof Double)) {
            throw new ScriptError("the number is too large for {0}, which works with floats", Messages.quote(function));
        }
        return real;
    }

    static ScriptError outOfRange(@Template String complaint, String function, double found) {
        return new ScriptError(complaint, Messages.quote(function), FloatFormat.format(found));
    }

    static double finite(double value, String function) {
        if (!Double.isFinite(value)) {
            throw outOfRange("expected a finite number for {0}, but found {1}", function, value);
        }
        return value;
    }
}
