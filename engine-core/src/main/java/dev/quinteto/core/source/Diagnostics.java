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
 * methods, so that the next stage sees only input without errors. {@code eval} throws the first error.
 */
public final class Diagnostics {
    private static final int MAX_ERRORS = 1_000;

    private final Source source;
    private final IntConsumer watch;
    private final @Nullable SymbolSink symbols;
    private final List<Problem> errors = new ArrayList<>(0);
    private int lastPosition = Source.NO_POSITION;

    /**
     * @param watch applies the run's limits, and throws if a limit is passed. Its argument is the number of memory
     *     charges that are due: 1 from {@link #chargeGrowth}, and 0 from {@link #pollSafepoint}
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
            // Building a message can be slow, as when Spelling searches for a similar name, and a script can be full of
            // errors.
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

    /** Replaces the errors reported so far with the list that the revision makes of them. */
    public void revise(UnaryOperator<List<Problem>> revision) {
        List<Problem> revised = revision.apply(List.copyOf(errors));
        errors.clear();
        errors.addAll(revised);
    }

    /**
     * Gives a separate collector for a second pass of the lexer. That pass obeys the timeout, but its errors are not
     * reported and its memory is not charged.
     */
    public Diagnostics forSecondReading() {
        return new Diagnostics(source, charges -> pollSafepoint(), null);
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /**
     * Ends the compilation if there are errors. The errors keep the order in which they were found, because those after
     * a syntax error may only be its consequences.
     */
    public void stopOnErrors() {
        if (hasErrors() && symbols == null) {
            throw new CompileError(errors);
        }
    }

    /** As {@link #stopOnErrors}, but sorts the errors by position, for a pass that does not visit the text in order. */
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
