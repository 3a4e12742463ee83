package dev.quinteto.enderlang.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.syntax.Lexer;
import dev.quinteto.core.syntax.Token;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Splits a source into tokens. Line ends are blanks; the one rule that cares about them looks at positions. */
public final class EnderLangLexer extends Lexer<TokenType> {
    private static final int UNICODE_ESCAPE_DIGITS = 4;

    public EnderLangLexer(Diagnostics diagnostics) {
        super(diagnostics, TokenType.END_OF_FILE, "\"'");
    }

    @Override
    public Token<TokenType> next() {
        Token<TokenType> token;
        do {
            skipBlanksAndComments();
            token = scan();
        } while (token == null);
        return token;
    }

    @Override
    protected Token<TokenType> word(String word, int start) {
        return new Token<>(TokenType.ofWord(word), word, start);
    }

    private void skipBlanksAndComments() {
        while (true) {
            int start = position;
            int c = peek();
            if (c == '\n' || isBlank(c)) {
                position++;
            } else if (c == '/' && match("//")) {
                skipRestOfLine();
            } else if (c == '/' && match("/*")) {
                skipComment(start, "*/");
            } else {
                return;
            }
        }
    }

    @Override
    protected Token<TokenType> number(int start) {
        boolean isFloat = skipNumber();
        String spelling = text.substring(start, position);
        if (startsName(peek())) {
            error(start, "expected a blank or a symbol after a number, but found {0}", Messages.quote(name(start)));
        }
        return new Token<>(isFloat ? TokenType.FLOAT : TokenType.INT, spelling, start);
    }

    @Override
    protected Token<TokenType> quoted(int start) {
        char quote = (char) advance();
        StringBuilder contents = new StringBuilder();

        while (!match(quote)) {
            if (peek() == END || peek() == '\n') {
                error(start, "expected {0} to close this literal, but found the end of the line", quote);
                return new Token<>(TokenType.UNCLOSED, "", start);
            }
            int c = advance();
            contents.appendCodePoint(c == '\\' ? escape(position - 1) : c);
        }
        if (quote == '"') {
            return new Token<>(TokenType.STRING, contents.toString(), start);
        }
        int count = contents.codePointCount(0, contents.length());
        if (count != 1) {
            error(start, "expected one character between single quotes, but found {0}; a text takes \"", count);
        }
        return new Token<>(TokenType.CHAR, count == 1 ? contents.toString() : "?", start);
    }

    private int escape(int start) {
        if (peek() == END || peek() == '\n') {
            return '\\';
        }
        int c = advance();
        return switch (c) {
            case 'n' -> '\n';
            case 't' -> '\t';
            case 'r' -> '\r';
            case '0' -> 0;
            case '\\', '"', '\'' -> c;
            case 'u' -> unicodeEscape(start);
            default -> {
                error(start, "unknown escape {0}", Messages.quote(text.substring(start, position)));
                yield c;
            }
        };
    }

    private int unicodeEscape(int start) {
        int value = 0;
        for (int i = 0; i < UNICODE_ESCAPE_DIGITS; i++) {
            if (!HexFormat.isHexDigit(peek())) {
                error(start, "expected four hexadecimal digits after '\\u'");
                return '?';
            }
            value = value * 16 + HexFormat.fromHexDigit(advance());
        }
        if (Character.isSurrogate((char) value)) {
            error(start, "expected a character after '\\u', but found the surrogate {0}", Messages.codePoint(value));
            return '?';
        }
        return value;
    }

    @Override
    protected @Nullable TokenType symbol(int start) {
        return switch (advance()) {
            case '+' -> match('+') ? TokenType.PLUS_PLUS : match('=') ? TokenType.PLUS_ASSIGN : TokenType.PLUS;
            case '-' -> afterMinus();
            case '*' -> match('=') ? TokenType.STAR_ASSIGN : TokenType.STAR;
            case '/' -> match('=') ? TokenType.SLASH_ASSIGN : TokenType.SLASH;
            case '%' -> match('=') ? TokenType.PERCENT_ASSIGN : TokenType.PERCENT;
            case '=' -> match('=') ? TokenType.EQUAL : TokenType.ASSIGN;
            case '!' -> match('=') ? TokenType.NOT_EQUAL : TokenType.NOT;
            case '<' -> match('=') ? TokenType.LESS_EQUAL : TokenType.LESS;
            case '>' -> match('=') ? TokenType.GREATER_EQUAL : TokenType.GREATER;
            case '&' -> match('&') ? TokenType.AND : null;
            case '|' -> match('|') ? TokenType.OR : null;
            case '(' -> TokenType.LEFT_PAREN;
            case ')' -> TokenType.RIGHT_PAREN;
            case '[' -> TokenType.LEFT_BRACKET;
            case ']' -> TokenType.RIGHT_BRACKET;
            case '{' -> TokenType.LEFT_BRACE;
            case '}' -> TokenType.RIGHT_BRACE;
            case ',' -> TokenType.COMMA;
            case ';' -> TokenType.SEMICOLON;
            case ':' -> TokenType.COLON;
            case '.' -> TokenType.DOT;
            default -> null;
        };
    }

    private TokenType afterMinus() {
        if (match('-')) {
            return TokenType.MINUS_MINUS;
        }
        return match('=') ? TokenType.MINUS_ASSIGN : match('>') ? TokenType.ARROW : TokenType.MINUS;
    }
}
