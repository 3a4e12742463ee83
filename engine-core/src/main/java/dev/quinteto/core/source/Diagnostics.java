package dev.quinteto.core.source;

import dev.quinteto.core.symbols.SymbolSink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Collects the errors of one source. A stage reports all that it can find and then calls one of the {@code stop}
 * methods, so that the next stage only sees a sound input. The first error is the one that {@code eval} throws.
 */
public final class Diagnostics {
    private static final int MAX_ERRORS = 1_000;

    private final Source source;
    private final IntConsumer watch;
    private final @Nullable SymbolSink symbols;
    private final List<Problem> errors = new ArrayList<>(0);
    private int lastPosition = Source.NO_POSITION;

    /**
     * @param watch gets 1 for a {@link #chargeGrowth} and 0 for a {@link #pollSafepoint}; it can throw to end the work
     * @param symbols null except in an editor's analysis, whose stages go on after errors so as to report all names
     */
    public Diagnostics(Source source, IntConsumer watch, @Nullable SymbolSink symbols) {
        this.symbols = symbols;
        this.source = source;
        this.watch = watch;
    }

    public Source source() {
        return source;
    }

    /** Where to report tokens and names; null in an ordinary compilation. */
    public @Nullable SymbolSink symbols() {
        return symbols;
    }

    /** Polls the safepoint and charges memory. Call this for every few thousand tokens or nodes that are kept. */
    public void chargeGrowth() {
        watch.accept(1);
    }

    /** Lets a timeout or a cancellation end a long pass. */
    public void pollSafepoint() {
        watch.accept(0);
    }

    /** Reports an error. A second error at the same position most likely follows from the first, and is dropped. */
    public void error(int position, @Template String template, Object... arguments) {
        error(position, Message.of(template, arguments));
    }

    /** As {@link #error(int, String, Object...)}, for a message that is already made. */
    public void error(int position, Message message) {
        if (hasErrors()) {
            // An error can take long to word, as when a near name is sought, and a script can be full of errors.
            pollSafepoint();
        }
        if (errors.isEmpty() || position != lastPosition) {
            lastPosition = position;
            errors.add(new Problem(source, position, message));
        }
        if (errors.size() >= MAX_ERRORS) {
            throw new CompileError(errors);
        }
    }

    /** Reports an error after which there is no use in going on; the caller throws what this returns. */
    public CompileError fatal(int position, @Template String template, Object... arguments) {
        error(position, template, arguments);
        return new CompileError(errors);
    }

    /** Replaces the errors reported so far by better worded ones. */
    public void revise(UnaryOperator<List<Problem>> revision) {
        List<Problem> revised = revision.apply(List.copyOf(errors));
        errors.clear();
        errors.addAll(revised);
    }

    /** Gives diagnostics for reading the source again, which heed a timeout but add nothing to these. */
    public Diagnostics forSecondReading() {
        return new Diagnostics(source, charges -> pollSafepoint(), null);
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** Ends the compilation if there are errors, in the order found: after a syntax error, the rest are guesses. */
    public void stopOnErrors() {
        if (hasErrors() && symbols == null) {
            throw new CompileError(errors);
        }
    }

    /** Ends the compilation if there are errors, in text order: for passes that do not go through the text in order. */
    public void stopOnErrorsInTextOrder() {
        if (hasErrors() && symbols == null) {
            throw new CompileError(inTextOrder(errors));
        }
    }

    public static List<Problem> inTextOrder(List<Problem> errors) {
        return errors.stream()
                .sorted(Comparator.comparingInt(Problem::position))
                .toList();
    }
}
