package dev.quinteto.core.vm.run;

import dev.quinteto.core.vm.Closure;
import org.jspecify.annotations.Nullable;

/** The outcome of a call from Java that began without a job, and needs one to close its run or report its failure. */
final class EndedCall extends FunctionJob {
    private final @Nullable Object result;
    private final @Nullable Throwable failure;

    EndedCall(Closure function, @Nullable Object result, @Nullable Throwable failure) {
        super(function);
        this.result = result;
        this.failure = failure;
    }

    @Override
    protected @Nullable Object perform(Run run) {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        return result;
    }
}
