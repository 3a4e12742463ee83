package dev.quinteto.core.library;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.source.Messages;

/** Gives a function's integer result to a typed language, whose integers have 64 bits. */
public final class IntegerResults {
    private IntegerResults() {}

    @Op
    public static long toLong(Object result, String function) {
        if (result instanceof Long integer) {
            return integer;
        }
        throw tooLarge(function);
    }

    @Specialization
    public static long toLong(long result, String function) {
        return result;
    }

    static ScriptError tooLarge(String function) {
        return new ScriptError("the result of {0} is too large for an integer of 64 bits", Messages.quote(function));
    }
}
