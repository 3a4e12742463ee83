package dev.quinteto.core.run;

import org.jspecify.annotations.Nullable;

/** Turns a function's result, in its language's own form, into what its caller wants. */
public interface ResultFilter {
    @Nullable
    Object apply(Run run, Object result);
}
