package dev.quinteto.core.source;

import dev.quinteto.Diagnostic;
import java.util.List;

/** A source does not compile. */
public final class CompileError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> errors;

    CompileError(List<Diagnostic> errors) {
        super(errors.get(0).toString(), null, false, false);
        this.errors = List.copyOf(errors);
    }

    /** Never empty; the first is the one to report. */
    public List<Diagnostic> errors() {
        return errors;
    }
}
