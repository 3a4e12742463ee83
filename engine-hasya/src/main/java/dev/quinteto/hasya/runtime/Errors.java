package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.text.Text;

/** The wording of the run-time errors that several operations share. */
final class Errors {
    private Errors() {}

    static ScriptError expected(@Template String complaint, Object found) {
        return expected(Message.of(complaint), found);
    }

    /** @param complaint a sentence whose open placeholder stands for the kind of value found */
    static ScriptError expected(Message complaint, Object found) {
        return new ScriptError(complaint.with(Values.describe(found)));
    }

    static ScriptError operands(String operator, Object left, Object right) {
        boolean joins = operator.equals("+")
                && (left instanceof Text ? right : left) instanceof Number
                && (left instanceof Text || right instanceof Text);
        return new ScriptError(
                joins
                        ? "cannot apply '{0}' to {1} and {2}; convert one with 'cadena', 'entero' or 'decimal'"
                        : "cannot apply '{0}' to {1} and {2}",
                operator,
                Values.describe(left),
                Values.describe(right));
    }

    static ScriptError argumentCount(String function, int least, int most, int given) {
        return new ScriptError(
                least == most
                        ? Messages.wrongArgumentCount(function, most, given)
                        : Message.of(
                                "{0} takes {1} to {2} arguments, but got {3}",
                                Messages.quote(function), least, most, given));
    }

    /** An integer's digits, unless there may be millions. */
    static Message brief(Number integer) {
        return integer instanceof Long ? Message.verbatim(integer.toString()) : Message.of("(a huge number)");
    }
}
