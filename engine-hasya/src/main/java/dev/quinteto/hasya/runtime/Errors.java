package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.text.Text;

/** The wording of the run-time errors that several operations share. */
final class Errors {
    private Errors() {}

    static ScriptError expected(String what, Object found) {
        return new ScriptError("expected " + what + ", but found " + Values.describe(found));
    }

    static ScriptError operands(String operator, Object left, Object right) {
        boolean joins = operator.equals("+")
                && (left instanceof Text ? right : left) instanceof Number
                && (left instanceof Text || right instanceof Text);
        return new ScriptError("cannot apply '" + operator + "' to " + Values.describe(left) + " and "
                + Values.describe(right) + (joins ? "; convert one with 'cadena', 'entero' or 'decimal'" : ""));
    }

    static ScriptError argumentCount(String function, int least, int most, int given) {
        return new ScriptError(
                least == most
                        ? Messages.wrongArgumentCount(function, most, given)
                        : Messages.quote(function) + " takes " + least + " to " + most + " arguments, but got "
                                + given);
    }

    /** An integer's digits, unless there may be millions. */
    static String brief(Number integer) {
        return integer instanceof Long ? integer.toString() : "(a huge number)";
    }
}
