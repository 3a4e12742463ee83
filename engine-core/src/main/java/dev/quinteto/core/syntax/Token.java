package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Messages;

/**
 * One word or symbol of a source.
 *
 * @param text a name in composed form, the decoded contents of a string, or else the spelling
 */
public record Token<K extends TokenKind>(K kind, String text, int position) {
    /** How a message names what was found: by its spelling where that says more than its kind. */
    public String describe() {
        String description = kind.description();
        boolean plain = description.startsWith("'") || text.isBlank();
        return plain ? description : description + " (" + Messages.quote(text) + ")";
    }
}
