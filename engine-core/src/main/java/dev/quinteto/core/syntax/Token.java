package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Describable;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;

/**
 * One word or symbol of a source.
 *
 * @param text a name in Unicode's composed form (NFC), the decoded contents of a string, or else the spelling
 */
public record Token<K extends TokenKind>(K kind, String text, int position) implements Describable {
    /** Names the token in a message: by its kind, with its spelling if the kind does not already show that. */
    @Override
    public Message describe() {
        Message description = kind.description();
        boolean plain = description.isVerbatim() || text.isBlank();
        return plain ? description : Message.of("{0} ({1})", description, Messages.quote(text));
    }
}
