package dev.quinteto.core.syntax;

/** Implemented by each language's enum of tokens. */
public interface TokenKind {
    /** How a message names the kind: {@code "'end'"} with its quotes, or {@code "a name"}. */
    String description();
}
