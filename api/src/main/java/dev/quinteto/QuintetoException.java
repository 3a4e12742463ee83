package dev.quinteto;

import java.io.Serializable;
import java.util.List;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/**
 * A script failed. It holds plain data, never the script's values. It has a cause only if the host threw: then the
 * host's exception is the direct cause.
 */
public final class QuintetoException extends ScriptException {
    private static final long serialVersionUID = 1L;
    private static final int RENDERED_FRAMES = 12;

    /** Why a script failed. */
    public enum Kind {
        /** It was refused before anything ran. */
        COMPILE,
        /** It did something wrong while running, or the host threw. */
        RUNTIME,
        /** It went past one of its {@link Limits}, or ran out of stack or heap. */
        LIMIT,
        /** It was cancelled, or its thread was interrupted. */
        CANCELLED
    }

    /**
     * A call that was under way.
     *
     * @param function its name; {@code <main>} for the top level of a file
     * @param file the script that it stands in
     * @param line where it had got to, counted from 1
     * @param column counted from 1
     */
    public record Frame(String function, String file, int line, int column) implements Serializable {
        /** Returns {@code function (file:line:column)}. */
        @Override
        public String toString() {
            return function + " (" + file + ":" + line + ":" + column + ")";
        }
    }

    private final Kind kind;
    private final Diagnostic diagnostic;
    private final Frame[] scriptStack;

    /** Engines call this; a host needs it only to imitate one in a test. */
    public QuintetoException(Kind kind, Diagnostic diagnostic, List<Frame> scriptStack, @Nullable Throwable cause) {
        super(diagnostic.message(), diagnostic.file(), diagnostic.line(), diagnostic.column());
        this.kind = kind;
        this.diagnostic = diagnostic;
        this.scriptStack = scriptStack.toArray(new Frame[0]);
        if (cause != null) {
            initCause(cause);
        }
    }

    /** Returns why the script failed. */
    public Kind kind() {
        return kind;
    }

    /** Returns the place, and the message without the place that {@link #getMessage()} appends. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }

    /** Returns the calls under way, across languages: innermost first, at most 2,000, none for {@code COMPILE}. */
    public List<Frame> scriptStack() {
        return List.of(scriptStack);
    }

    /** Returns the error for people: place, message, source line, caret and the innermost calls, joined by LF. */
    public String render() {
        StringBuilder text = new StringBuilder(diagnostic.render());
        if (scriptStack.length > 1) {
            for (int i = 0; i < Math.min(scriptStack.length, RENDERED_FRAMES); i++) {
                text.append("\n  in ").append(scriptStack[i]);
            }
            if (scriptStack.length > RENDERED_FRAMES) {
                text.append("\n  ...");
            }
        }
        return text.toString();
    }
}
