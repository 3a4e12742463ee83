package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Message;

/** Implemented by each language's enum of tokens. */
public interface TokenKind {
    /** How a message names the kind: a verbatim spelling in quotes, such as {@code 'end'}, or a phrase, such as "a name". */
    Message description();
}
