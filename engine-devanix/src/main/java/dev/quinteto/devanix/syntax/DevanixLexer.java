package dev.quinteto.devanix.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.syntax.Lexer;
import dev.quinteto.core.syntax.Token;
import org.jspecify.annotations.Nullable;

/**
 * Splits a source into tokens. It gives one {@code LINE_END} for each run of line ends that can end a statement, and
 * drops the others. Only the line end before the brace of a body is left for the parser to drop.
 */
public final class DevanixLexer extends Lexer<TokenType> {
    private TokenType last = TokenType.LINE_END;
    private int openBrackets;
    private int openLists;

    /** The token after a line end, which had to be read to judge the line end. */
    private @Nullable Token<TokenType> pending;

    public DevanixLexer(Diagnostics diagnostics) {
        super(diagnostics, TokenType.END_OF_FILE, "\"'");
    }

    @Override
    public Token<TokenType> next() {
        Token<TokenType> token = pending;
        if (token != null) {
            pending = null;
            return token;
        }
        int lineEnd = skipBlanks();
        boolean continues = openBrackets > 0 || openLists > 0 || last.joinsNextLine();
        int start = position;
        token = scan();
        if (token == null) {
            token = new Token<>(TokenType.INVALID, "", start);
        }
        last = token.kind();
        trackBrackets();
        if (lineEnd < 0 || continues || last.joinsPreviousLine()) {
            return token;
        }
        pending = token;
        return new Token<>(TokenType.LINE_END, "", lineEnd);
    }

    /** Lets line ends count again, after a bracket that was never closed. */
    void forgetBrackets() {
        openBrackets = 0;
        openLists = 0;
    }

    private void trackBrackets() {
        switch (last) {
            case LEFT_PAREN, LEFT_BRACKET -> openBrackets++;
            case RIGHT_PAREN, RIGHT_BRACKET -> openBrackets = Math.max(0, openBrackets - 1);
            case LIST_START -> openLists++;
            case LIST_END -> openLists--;
            default -> {
                if (last.liesOutsideBrackets()) {
                    forgetBrackets();
                }
            }
        }
    }

    /** Skips blanks, comments and line ends. Gives the position of the first line end among them, or -1. */
    private int skipBlanks() {
        int lineEnd = -1;
        while (true) {
            int start = position;
            int c = peek();
            if (isBlank(c) || c == '\n') {
                position++;
            } else if (c == '-' && match("--.")) {
                skipComment(start, ".--");
            } else if ((c == '#' && match("##")) || (c == '-' && match("-."))) {
                skipRestOfLine();
            } else {
                return lineEnd;
            }
            for (int i = start; lineEnd < 0 && i < position; i++) {
                lineEnd = text.charAt(i) == '\n' ? i : -1;
            }
        }
    }

    @Override
    protected @Nullable TokenType symbol(int start) {
        return switch (advance()) {
            case '(' -> TokenType.LEFT_PAREN;
            case ')' -> TokenType.RIGHT_PAREN;
            case '[' -> TokenType.LEFT_BRACKET;
            case ']' -> TokenType.RIGHT_BRACKET;
            case '{' -> initialiserCanFollow() ? TokenType.LIST_START : TokenType.LEFT_BRACE;
            case '}' -> openLists > 0 ? TokenType.LIST_END : TokenType.RIGHT_BRACE;
            case ',' -> TokenType.COMMA;
            case ';' -> TokenType.SEMICOLON;
            case ':' -> TokenType.COLON;
            case '+' -> TokenType.PLUS;
            case '-' -> TokenType.MINUS;
            case '*' -> TokenType.STAR;
            case '/' -> TokenType.SLASH;
            case '%' -> TokenType.PERCENT;
            case '.' -> match('.') ? TokenType.RANGE : TokenType.DOT;
            case '=' -> match('=') ? TokenType.EQUAL : TokenType.ASSIGN;
            case '!' -> match('=') ? TokenType.NOT_EQUAL : TokenType.BANG;
            case '<' -> match('=') ? TokenType.LESS_EQUAL : TokenType.LESS;
            case '>' -> match('=') ? TokenType.GREATER_EQUAL : TokenType.GREATER;
            case '$' -> match('$') ? TokenType.DOUBLE_DOLLAR : TokenType.DOLLAR;
            case '&' -> match('&') ? TokenType.AMPERSANDS : null;
            case '|' -> match('|') ? TokenType.BARS : null;
            default -> null;
        };
    }

    private boolean initialiserCanFollow() {
        return switch (last) {
            case ASSIGN, COMMA, LIST_START, LEFT_BRACKET -> true;
            default -> false;
        };
    }

    @Override
    protected Token<TokenType> word(String word, int start) {
        int radix = word.equals("b") ? 2 : word.equals("x") ? 16 : 0;
        if (radix != 0 && matchPrefixedDigits(radix)) {
            return integer(start, start + 2, radix);
        }
        if (word.charAt(0) == '_') {
            error(start, "expected a name to start with a letter, but found {0}", Messages.quote(word));
        }
        TokenType type = last == TokenType.DOT ? TokenType.NAME : TokenType.RESERVED.getOrDefault(word, TokenType.NAME);
        return new Token<>(type, word, start);
    }

    /** Takes a colon and digits, unless the word after the colon holds anything else, which makes this a label. */
    private boolean matchPrefixedDigits(int radix) {
        int end = 1;
        while (peek() == ':' && peek(end) < 0x80 && Character.digit(peek(end), radix) >= 0) {
            end++;
        }
        boolean found = end > 1 && !continuesName(peek(end));
        position += found ? end : 0;
        return found;
    }

    @Override
    protected Token<TokenType> number(int start) {
        boolean isFloat = skipNumber();
        if (continuesName(peek())) {
            error(start, "expected a number, but found {0}", Messages.quote(name(start)));
            return new Token<>(TokenType.INT_LITERAL, "0", start);
        }
        if (!isFloat) {
            return integer(start, start, 10);
        }
        String spelling = text.substring(start, position);
        if (Double.isInfinite(Double.parseDouble(spelling))) {
            error(start, "{0} is too large for a float", Messages.quote(spelling));
        }
        return new Token<>(TokenType.FLOAT_LITERAL, spelling, start);
    }

    /** The token's text is decimal, whatever the radix. */
    private Token<TokenType> integer(int start, int firstDigit, int radix) {
        long value = 0;
        try {
            value = Long.parseLong(text, firstDigit, position, radix);
        } catch (NumberFormatException tooLarge) {
            String spelling = Messages.quote(text.substring(start, position));
            error(start, "{0} is too large for an int, which can be at most {1}", spelling, Long.MAX_VALUE);
        }
        return new Token<>(TokenType.INT_LITERAL, Long.toString(value), start);
    }

    @Override
    protected Token<TokenType> quoted(int start) {
        char quote = (char) advance();
        TokenType type = quote == '"' ? TokenType.STRING_LITERAL : TokenType.CHAR_LITERAL;
        StringBuilder contents = new StringBuilder();
        while (!match(quote)) {
            if (atLineEnd()) {
                error(start, "expected a closing {0}, but found the end of the line", quote);
                return new Token<>(TokenType.INVALID, "", start);
            }
            int c = advance();
            contents.appendCodePoint(c == '\\' && !atLineEnd() ? escape() : c);
        }
        if (type == TokenType.CHAR_LITERAL && !isOneCharacter(contents)) {
            error(start, "expected exactly one character between single quotes; a string takes double quotes");
            return new Token<>(type, "?", start);
        }
        return new Token<>(type, contents.toString(), start);
    }

    private static boolean isOneCharacter(StringBuilder contents) {
        return contents.codePointCount(0, contents.length()) == 1
                && Character.getType(contents.codePointAt(0)) != Character.SURROGATE;
    }

    private boolean atLineEnd() {
        return peek() == END || peek() == '\n';
    }

    private int escape() {
        int backslash = position - 1;
        int c = advance();
        return switch (c) {
            case 'n' -> '\n';
            case 't' -> '\t';
            case 'r' -> '\r';
            case '0' -> 0;
            case '\\', '"', '\'' -> c;
            default -> {
                String found = text.substring(backslash, position);
                error(backslash, "expected one of the escapes \\n \\t \\r \\0 \\\\ \\\" \\', but found {0}", found);
                yield c;
            }
        };
    }
}
