package dev.quinteto.core.source;

import dev.quinteto.Diagnostic;

/** An error in a source, whose message has not been translated yet. */
public record Problem(Source source, int position, Message message) {
    public Diagnostic toDiagnostic(Translator translator) {
        return source.diagnostic(position, translator.render(message));
    }

    /** Tells whether the error is that the text ends too soon, so that more lines could complete the text. */
    public boolean isEarlyEnd() {
        return message.mentions(Messages.END_OF_FILE);
    }
}
