package dev.quinteto.core.source;

import java.util.List;

/** A source does not compile. */
public final class CompileError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    CompileError(List<Problem> problems) {
        super(problems.get(0).toDiagnostic(Translator.ENGLISH).toString(), null, false, false);
        this.problems = List.copyOf(problems);
    }

    /** Never empty; the first problem is the one to report. */
    public List<Problem> problems() {
        return problems;
    }
}
