package dev.quinteto;

import dev.quinteto.spi.ErrorTranslation;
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
    private final @Nullable ErrorTranslation translation;

    /** Engines call this; a host needs it only to imitate one in a test. */
    public QuintetoException(Kind kind, Diagnostic diagnostic, List<Frame> scriptStack, @Nullable Throwable cause) {
        this(kind, diagnostic, scriptStack, cause, null);
    }

    /** Engines call this for an error that is not in English. Not for hosts. */
    public QuintetoException(
            Kind kind,
            Diagnostic diagnostic,
            List<Frame> scriptStack,
            @Nullable Throwable cause,
            @Nullable ErrorTranslation translation) {
        super(diagnostic.message(), diagnostic.file(), diagnostic.line(), diagnostic.column());
        this.kind = kind;
        this.translation = translation;
        this.diagnostic = diagnostic;
        this.scriptStack = scriptStack.toArray(new Frame[0]);
        if (cause != null) {
            initCause(cause);
        }
    }

    /** Returns the message and then its place, both in the engine's locale. */
    @Override
    public String getMessage() {
        return translation == null ? String.valueOf(super.getMessage()) : translation.messageWithPlace();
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
            String call = translation == null ? "in {0}" : translation.callTemplate();
            for (int i = 0; i < Math.min(scriptStack.length, RENDERED_FRAMES); i++) {
                text.append("\n  ").append(call.replace("{0}", scriptStack[i].toString()));
            }
            if (scriptStack.length > RENDERED_FRAMES) {
                text.append("\n  ...");
            }
        }
        return text.toString();
    }
}
