package dev.quinteto.heza.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.syntax.Lexer;
import dev.quinteto.core.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Cuts Heza into tokens. Line ends mean nothing to it, except that they end a comment. */
public final class HezaLexer extends Lexer<TokenType> {
    public HezaLexer(Diagnostics diagnostics) {
        super(diagnostics, TokenType.END_OF_FILE, "\"");
    }

    @Override
    public Token<TokenType> next() {
        skipBlanksAndComments();
        int start = position;
        Token<TokenType> token = scan();
        return token != null ? token : new Token<>(TokenType.INVALID, "", start);
    }

    @Override
    protected Token<TokenType> word(String word, int start) {
        return new Token<>(TokenType.ofWord(word), word, start);
    }

    private void skipBlanksAndComments() {
        for (int c = peek(); isBlank(c) || c == '\n' || c == '@'; c = peek()) {
            if (c == '@') {
                skipRestOfLine();
            } else {
                advance();
            }
        }
    }

    @Override
    protected Token<TokenType> number(int start) {
        skipDigits();
        boolean decimal = peek() == '.' && isDigit(peek(1));
        if (decimal) {
            advance();
            skipDigits();
        }
        return new Token<>(decimal ? TokenType.DECIMAL : TokenType.INTEGER, text.substring(start, position), start);
    }

    @Override
    protected Token<TokenType> quoted(int start) {
        // A doubled quote reads as one string that ends and another that starts at once.
        while (peek() == '"') {
            int closer = text.indexOf('"', position + 1);
            if (closer < 0) {
                position = text.length();
                error(start, "expected '\"' to close this string, but found {0}", Messages.END_OF_FILE);
                return new Token<>(TokenType.INVALID, "", start);
            }
            position = closer + 1;
        }
        String quoted = text.substring(start + 1, position - 1);
        return new Token<>(TokenType.STRING, quoted.replace("\"\"", "\""), start);
    }

    @Override
    protected @Nullable TokenType symbol(int start) {
        return switch (advance()) {
            case '-' -> match('>') ? TokenType.ARROW : TokenType.MINUS;
            case '=' -> match('=') ? TokenType.EQUAL : TokenType.ASSIGN;
            case '!' -> match('=') ? TokenType.NOT_EQUAL : null;
            case '<' -> match('=') ? TokenType.LESS_EQUAL : TokenType.LESS;
            case '>' -> match('=') ? TokenType.GREATER_EQUAL : TokenType.GREATER;
            case '+' -> TokenType.PLUS;
            case '*' -> TokenType.STAR;
            case '/' -> TokenType.SLASH;
            case '%' -> TokenType.PERCENT;
            case '^' -> TokenType.CARET;
            case '?' -> TokenType.QUESTION;
            case '¿' -> TokenType.OPENING_QUESTION;
            case ':' -> TokenType.COLON;
            case ',' -> TokenType.COMMA;
            case '.' -> TokenType.DOT;
            case '(' -> TokenType.LEFT_PAREN;
            case ')' -> TokenType.RIGHT_PAREN;
            default -> null;
        };
    }
}
