package dev.quinteto.core.error;

/** Unwinds script code without being an error. Code that catches exceptions from a script must rethrow a signal. */
public abstract sealed class Signal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Signal() {
        super(null, null, false, false);
    }

    /** Ends the current eval, or call from Java, normally and with no result. */
    public static final class Halt extends Signal {
        private static final long serialVersionUID = 1L;
    }

    /** Pauses a task at the instruction that throws it. See {@code Run.pause()}. */
    public static final class Pause extends Signal {
        private static final long serialVersionUID = 1L;

        public Pause() {}
    }
}
