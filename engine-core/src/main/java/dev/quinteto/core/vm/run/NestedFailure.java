package dev.quinteto.core.vm.run;

import dev.quinteto.QuintetoException;
import dev.quinteto.core.error.ScriptError;

/**
 * The failure of a run that the host started inside another. The outer run keeps it, to recognize the exception if the
 * host lets it through.
 *
 * @param wasCall whether the nested run was a call of a function, and not an eval
 */
record NestedFailure(QuintetoException exception, ScriptError error, boolean wasCall) {
    /**
     * Tells whether an exception from the host is to go on as the script's own error. That is so for a limit or a
     * cancellation however it was wrapped, and for a callback's error that the host has not wrapped.
     */
    boolean passesThrough(QuintetoException thrown, boolean untouched) {
        boolean stopsAll =
                thrown.kind() == QuintetoException.Kind.LIMIT || thrown.kind() == QuintetoException.Kind.CANCELLED;
        return thrown == exception && (stopsAll || (untouched && wasCall));
    }
}
