package dev.quinteto.core.vm.run;

import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.vm.scope.Namespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What ties a run to others: engines that it has joined, foreign Bindings, and the failure of a run nested in it. */
public final class Ties {
    private final Run run;
    private final List<Runner> joined = new ArrayList<>(0);
    private final List<Namespace> foreignScopes = new ArrayList<>(0);
    private @Nullable QuintetoException nestedException;
    private @Nullable ScriptError nestedError;
    private boolean nestedWasCall;

    Ties(Run run) {
        this.run = run;
    }

    void join(Runner other) {
        if (other.join(run)) {
            joined.add(other);
        }
    }

    /** Has foreign Bindings written when the run ends. */
    public void writeBackAtEnd(Namespace foreign) {
        if (!foreignScopes.contains(foreign)) {
            foreignScopes.add(foreign);
        }
    }

    /** Each engine has its own mirror of foreign Bindings. In one run, only one of them at a time holds a name. */
    public void takeOver(Namespace reader, String name) {
        for (Run holder = run; holder != null; holder = holder.parent) {
            List<Namespace> scopes = holder.ties().foreignScopes;
            for (int i = 0; i < scopes.size(); i++) {
                scopes.get(i).handOver(run, name, reader);
            }
        }
    }

    /** Lets go of other engines, and writes foreign Bindings. */
    void release() {
        for (Runner other : joined) {
            other.leave();
        }
        for (Namespace scope : foreignScopes) {
            scope.writeBack(new EngineMeter(run.runner, run.quota().forWritingBack()), !outerRunWritesBack(scope));
        }
    }

    private boolean outerRunWritesBack(Namespace foreign) {
        for (Run outer = run.parent; outer != null; outer = outer.parent) {
            if (outer.ties().foreignScopes.contains(foreign)) {
                return true;
            }
        }
        return false;
    }

    void noteNestedFailure(QuintetoException exception, ScriptError error, boolean wasCall) {
        nestedException = exception;
        nestedError = error;
        nestedWasCall = wasCall;
    }

    /**
     * Gives the error behind an exception that has come back from the host, if it is to go on as the script's own: a
     * callback's error that the host let through, or a limit or cancellation however it was wrapped.
     */
    @Nullable
    ScriptError nestedFailure(QuintetoException exception, boolean untouched) {
        boolean stopsAll = exception.kind() == Kind.LIMIT || exception.kind() == Kind.CANCELLED;
        return exception == nestedException && (stopsAll || (untouched && nestedWasCall)) ? nestedError : null;
    }
}
