package dev.quinteto.core.error;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A failure on its way out of a running script. Operations throw it with a message alone; the back ends add each call
 * that it passes, the first of which gives it its position.
 */
public final class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_FRAMES = 2_000;

    private record Call(String function, Source source, int position) {}

    private final Kind kind;
    private final String text;
    private final transient List<Call> calls = new ArrayList<>();

    /** A RUNTIME error. The message is one line in the script's terms: what was expected, and what was found. */
    public ScriptError(String message) {
        this(Kind.RUNTIME, message, null);
    }

    /** @param cause only ever an exception that the host threw */
    public ScriptError(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.kind = kind;
        this.text = message;
    }

    public Kind kind() {
        return kind;
    }

    public void addCall(String function, Source source, int position) {
        if (position != Source.NO_POSITION && calls.size() < MAX_FRAMES) {
            calls.add(new Call(function, source, position));
        }
    }

    /** Blames the given place if the error arose outside all script code. */
    public QuintetoException toException(Source source, int position) {
        List<QuintetoException.Frame> stack = new ArrayList<>();
        for (Call call : calls) {
            Source text = call.source();
            stack.add(new QuintetoException.Frame(
                    call.function(), text.name(), text.line(call.position()), text.column(call.position())));
        }
        Diagnostic diagnostic = calls.isEmpty()
                ? source.diagnostic(position, text)
                : calls.get(0).source().diagnostic(calls.get(0).position(), text);
        return new QuintetoException(kind, diagnostic, stack, getCause());
    }
}
