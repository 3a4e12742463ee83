package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Describable;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;

/**
 * One word or symbol of a source.
 *
 * @param text a name in composed form, the decoded contents of a string, or else the spelling
 */
public record Token<K extends TokenKind>(K kind, String text, int position) implements Describable {
    /** How a message names what was found: by its spelling where that says more than its kind. */
    @Override
    public Message describe() {
        Message description = kind.description();
        boolean plain = description.isVerbatim() || text.isBlank();
        return plain ? description : Message.of("{0} ({1})", description, Messages.quote(text));
    }
}
