package dev.quinteto.enderlang.check;

/** Gives up on an expression or statement whose error has been reported, so that it has no echoes. */
final class ReportedError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ReportedError() {
        super(null, null, false, false);
    }
}
