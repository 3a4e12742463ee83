package dev.quinteto;

/** Carries a script's failure out of an interface method that does not declare {@code ScriptException}. */
public final class UncheckedScriptException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final QuintetoException failure;

    /** Wraps a failure and takes over its message. */
    public UncheckedScriptException(QuintetoException cause) {
        super(cause.getMessage(), cause);
        this.failure = cause;
    }

    /** Returns the script's failure, never null. */
    @Override
    public synchronized QuintetoException getCause() {
        return failure;
    }
}
