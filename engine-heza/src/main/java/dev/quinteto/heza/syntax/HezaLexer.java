package dev.quinteto.heza.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.syntax.Lexer;
import dev.quinteto.core.syntax.Token;

/** Cuts Heza into tokens. Line ends mean nothing to it, except that they end a comment. */
final class HezaLexer extends Lexer<TokenType> {
    HezaLexer(Diagnostics diagnostics) {
        super(diagnostics);
    }

    @Override
    public Token<TokenType> next() {
        skipBlanksAndComments();
        int start = position;
        int c = peek();
        if (c == END) {
            return new Token<>(TokenType.END_OF_FILE, "", start);
        }
        if (isDigit(c)) {
            return number(start);
        }
        if (Character.isLetter(c) || c == '_') {
            String word = name(start);
            return new Token<>(TokenType.ofWord(word), word, start);
        }
        if (c == '"') {
            return string(start);
        }
        TokenType symbol = symbol();
        if (symbol == TokenType.INVALID) {
            position = start;
            skipStrayCharacter();
        }
        return new Token<>(symbol, "", start);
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

    private Token<TokenType> number(int start) {
        skipDigits();
        boolean decimal = peek() == '.' && isDigit(peek(1));
        if (decimal) {
            advance();
            skipDigits();
        }
        return new Token<>(decimal ? TokenType.DECIMAL : TokenType.INTEGER, text.substring(start, position), start);
    }

    private Token<TokenType> string(int start) {
        // A doubled quote reads as one string that ends and another that starts at once.
        while (match('"')) {
            int closer = text.indexOf('"', position);
            if (closer < 0) {
                position = text.length();
                error(start, "expected '\"' to close this string, but found " + Messages.END_OF_FILE);
                return new Token<>(TokenType.INVALID, "", start);
            }
            position = closer + 1;
        }
        String quoted = text.substring(start + 1, position - 1);
        return new Token<>(TokenType.STRING, quoted.replace("\"\"", "\""), start);
    }

    private TokenType symbol() {
        return switch (advance()) {
            case '-' -> match('>') ? TokenType.ARROW : TokenType.MINUS;
            case '=' -> match('=') ? TokenType.EQUAL : TokenType.ASSIGN;
            case '!' -> match('=') ? TokenType.NOT_EQUAL : TokenType.INVALID;
            case '<' -> match('=') ? TokenType.LESS_OR_EQUAL : TokenType.LESS;
            case '>' -> match('=') ? TokenType.GREATER_OR_EQUAL : TokenType.GREATER;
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
            default -> TokenType.INVALID;
        };
    }
}
