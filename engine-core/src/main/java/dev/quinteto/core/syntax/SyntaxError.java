package dev.quinteto.core.syntax;

/** Unwinds a parser to the nearest place where it can recover. The error itself has been reported already. */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SyntaxError() {
        super(null, null, false, false);
    }
}
