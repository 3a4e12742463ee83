package dev.quinteto.core.symbols;

/**
 * A token with its span, for tools that know no language's kinds of token.
 *
 * @param text a word in composed form, or else the spelling
 * @param end the first position past the token
 */
public record Lexeme(Kind kind, String text, int start, int end) {
    public enum Kind {
        /** A name or a keyword. */
        WORD,
        NUMBER,
        STRING,
        PUNCTUATION
    }

    public boolean isWord() {
        return kind == Kind.WORD;
    }

    public boolean is(String punctuation) {
        return kind == Kind.PUNCTUATION && text.equals(punctuation);
    }
}
