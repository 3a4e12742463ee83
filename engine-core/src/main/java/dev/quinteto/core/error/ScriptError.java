package dev.quinteto.core.error;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.source.Catalog;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Problem;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.source.Translator;
import dev.quinteto.spi.ErrorTranslation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A failure on its way out of a running script. An operation throws the error with only a message. The back ends then
 * add each call that the error leaves, and the innermost call gives the error its position.
 */
public final class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_FRAMES = 2_000;

    private record Call(String function, Source source, int position) {}

    private final Kind kind;
    private transient Message message;
    private boolean offByOne;
    private final transient List<Call> calls = new ArrayList<>();
    private final transient List<Catalog> catalogs = new ArrayList<>();

    /** A RUNTIME error. The message is one line in the script's terms: what was expected, and what was found. */
    public ScriptError(@Template String template, Object... arguments) {
        this(Message.of(template, arguments));
    }

    /** A RUNTIME error. */
    public ScriptError(Message message) {
        this(Kind.RUNTIME, message, null);
    }

    /** @param cause only ever an exception that the host threw */
    public ScriptError(Kind kind, Message message, @Nullable Throwable cause) {
        super(message.toString(), cause, false, false);
        this.kind = kind;
        this.message = message;
    }

    public Kind kind() {
        return kind;
    }

    /** Copies the position and the script stack of another error, which this error replaces. */
    public ScriptError inPlaceOf(ScriptError other) {
        calls.addAll(other.calls);
        return this;
    }

    /** Notes whether an index was exactly one past the end, so that the language can advise on the likely cause. */
    public ScriptError offByOne(boolean isOffByOne) {
        offByOne = isOffByOne;
        return this;
    }

    /** Tells whether the error is {@link #offByOne} and has no script stack yet, so that advice is added only once. */
    public boolean isNewOffByOne() {
        return offByOne && calls.isEmpty();
    }

    public void advise(@Nullable Message advice) {
        message = advice == null ? message : Message.of("{0}; {1}", message, advice);
    }

    public void addCall(String function, Source source, int position) {
        if (position != Source.NO_POSITION && calls.size() < MAX_FRAMES) {
            calls.add(new Call(function, source, position));
        }
    }

    /**
     * Notes a language whose code the error has left. Languages call each other, so the engine that reports an error
     * need not be the engine whose catalog translates the message.
     */
    public ScriptError from(Catalog language) {
        if (!catalogs.contains(language)) {
            catalogs.add(language);
        }
        return this;
    }

    /** Makes the host's exception. The given place is blamed only if the error arose outside all script code. */
    public QuintetoException toException(Source source, int position, Locale locale) {
        List<QuintetoException.Frame> stack = new ArrayList<>();
        for (Call call : calls) {
            Source text = call.source();
            stack.add(new QuintetoException.Frame(
                    call.function(), text.name(), text.line(call.position()), text.column(call.position())));
        }
        Problem problem = calls.isEmpty()
                ? new Problem(source, position, message)
                : new Problem(calls.get(0).source(), calls.get(0).position(), message);
        Translator translator = Translator.of(locale, catalogs);
        return exception(kind, problem.toDiagnostic(translator), stack, getCause(), translator);
    }

    /** Makes the exception for a script that was refused before anything ran. */
    public static QuintetoException rejection(Problem problem, @Nullable Throwable cause, Translator translator) {
        return exception(Kind.COMPILE, problem.toDiagnostic(translator), List.of(), cause, translator);
    }

    /** Makes an exception in which the words around the diagnostic, such as "at line number", are translated too. */
    public static QuintetoException exception(
            Kind kind,
            Diagnostic diagnostic,
            List<QuintetoException.Frame> stack,
            @Nullable Throwable cause,
            Translator translator) {

        if (translator.isEnglish()) {
            return new QuintetoException(kind, diagnostic, stack, cause);
        }
        String messageWithPlace = translator.render(
                diagnostic.line() < 1 ? "{0} in {1}" : "{0} in {1} at line number {2} at column number {3}",
                diagnostic.message(),
                diagnostic.file(),
                diagnostic.line(),
                diagnostic.column());
        ErrorTranslation translation = new ErrorTranslation(messageWithPlace, translator.render("in {0}"));
        return new QuintetoException(kind, diagnostic, stack, cause, translation);
    }
}
