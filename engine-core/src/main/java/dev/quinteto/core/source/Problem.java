package dev.quinteto.core.source;

import dev.quinteto.Diagnostic;

/** An error in a source, before it is put into a human language. */
public record Problem(Source source, int position, Message message) {
    public Diagnostic toDiagnostic(Translator translator) {
        return source.diagnostic(position, translator.render(message));
    }

    /** Tells whether the text stops short here, so that more lines could mend the error. */
    public boolean isEarlyEnd() {
        return message.mentions(Messages.END_OF_FILE);
    }
}
