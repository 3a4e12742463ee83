package dev.quinteto.core.source;

import dev.quinteto.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Collects the errors of one source. A stage reports all that it can find and then calls one of the {@code stop}
 * methods, so that the next stage only sees a sound input. The first error is the one that {@code eval} throws.
 */
public final class Diagnostics {
    private static final int MAX_ERRORS = 1_000;

    private final Source source;
    private final IntConsumer watch;
    private final List<Diagnostic> errors = new ArrayList<>(0);
    private int lastPosition = Source.NO_POSITION;

    public Diagnostics(Source source) {
        this(source, pulses -> {});
    }

    /** @param watch gets 1 for a {@link #pulse} and 0 for a {@link #pollSafepoint}; it can throw to end the work */
    public Diagnostics(Source source, IntConsumer watch) {
        this.source = source;
        this.watch = watch;
    }

    public Source source() {
        return source;
    }

    /** A checkpoint that also counts as memory. Call it for every few thousand tokens or nodes that are kept. */
    public void pulse() {
        watch.accept(1);
    }

    /** Lets a timeout or a cancellation end a long pass. */
    public void pollSafepoint() {
        watch.accept(0);
    }

    /** Reports an error. A second one at the same position is taken for an echo of the first, and dropped. */
    public void error(int position, String message) {
        if (hasErrors()) {
            // Finding a column takes time by the length of its line, and there can be many errors on one huge line.
            pollSafepoint();
        }
        if (errors.isEmpty() || position != lastPosition) {
            lastPosition = position;
            errors.add(source.diagnostic(position, message));
        }
        if (errors.size() >= MAX_ERRORS) {
            throw new CompileError(errors);
        }
    }

    /** Reports an error after which there is no use in going on; the caller throws what this returns. */
    public CompileError fatal(int position, String message) {
        error(position, message);
        return new CompileError(errors);
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** Ends the compilation if there are errors, in the order found: after a syntax error, the rest are guesses. */
    public void stopOnErrors() {
        if (hasErrors()) {
            throw new CompileError(errors);
        }
    }

    /** Ends the compilation if there are errors, in text order: for passes that do not go through it in that order. */
    public void stopOnErrorsInTextOrder() {
        if (hasErrors()) {
            throw new CompileError(inTextOrder(errors));
        }
    }

    public static List<Diagnostic> inTextOrder(List<Diagnostic> errors) {
        return errors.stream()
                .sorted(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column))
                .toList();
    }
}
