package dev.quinteto.core.vm;

import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** Turns a function's result, in its language's own form, into what its caller wants. */
public interface ResultFilter {
    @Nullable
    Object apply(Run run, Object result);
}
