package dev.quinteto.core.symbols;

/**
 * A token with its span, for tools that know no language's kinds of token.
 *
 * @param text a word in Unicode's composed form (NFC); for any other token, its spelling in the source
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
