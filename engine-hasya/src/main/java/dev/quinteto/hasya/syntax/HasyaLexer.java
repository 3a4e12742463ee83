package dev.quinteto.hasya.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.syntax.Lexer;
import dev.quinteto.core.syntax.Token;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a source into tokens, and marks its logical lines with LINE_END and its blocks with INDENT and DEDENT. */
public final class HasyaLexer extends Lexer<TokenType> {

    private static final int NO_WIDTH = -1;

    private final Brackets brackets = new Brackets();
    private @Nullable Brackets neverClosed;
    private int unclosedComment = Source.NO_POSITION;

    /** The indentation of the top level, and of each open block. */
    private int[] widths = {NO_WIDTH, 0, 0, 0};

    private int openBlocks;
    private int pendingDedents;

    /** A width that fits no block and has been reported; it passes for the current block's from then on. */
    private int misfit = NO_WIDTH;

    private boolean insideLine;

    public HasyaLexer(Diagnostics diagnostics) {
        super(diagnostics, TokenType.END_OF_FILE, "\"'");
    }

    @Override
    public Token<TokenType> next() {
        if (!insideLine && pendingDedents == 0 && beginLine()) {
            return mark(TokenType.INDENT, position);
        }
        if (pendingDedents > 0) {
            pendingDedents--;
            return mark(TokenType.DEDENT, position);
        }
        if (!insideLine) {
            return mark(TokenType.END_OF_FILE, position);
        }
        for (skipBlanks(); peek() == '\n' || peek() == END; skipBlanks()) {
            if (unclosedComment != Source.NO_POSITION) {
                return swallowedLine();
            }
            if (!brackets.isAnyOpen()) {
                insideLine = false;
                return mark(TokenType.LINE_END, position);
            }
            if (peek() == END || isNeverClosed(brackets.innermost())) {
                return unclosedBracket();
            }
            position++;
        }
        return token();
    }

    /** Goes to the first token of the next logical line, and tells whether it opens a block. */
    private boolean beginLine() {
        int width;
        do {
            for (width = 0; isBlank(peek()); position++) {
                width += peek() == '\t' ? Indentation.TAB_WIDTH - width % Indentation.TAB_WIDTH : 1;
            }
            skipBlanks();
        } while (match('\n'));
        if (peek() == END) {
            pendingDedents = openBlocks;
            openBlocks = 0;
            return false;
        }
        insideLine = true;
        return indentTo(width);
    }

    private boolean indentTo(int width) {
        if (widths[0] == NO_WIDTH) {
            widths[0] = width;
        }
        if (width == widths[openBlocks] || width == misfit) {
            return false;
        }
        misfit = NO_WIDTH;
        if (width > widths[openBlocks]) {
            if (++openBlocks == widths.length) {
                widths = Arrays.copyOf(widths, openBlocks * 2);
            }
            widths[openBlocks] = width;
            return true;
        }
        while (openBlocks > 0 && width <= widths[openBlocks - 1]) {
            openBlocks--;
            pendingDedents++;
        }
        if (width != widths[openBlocks]) {
            misfit = width;
            Message misfits =
                    Message.of("expected the indentation of a block that is open, but found a width of {0}", width);
            error(position, Indentation.explain(TrimmedFirstLine.explain(misfits, text), text, position));
        }
        return false;
    }

    /** Skips comments too, and stops at a line end. */
    private void skipBlanks() {
        while (true) {
            int start = position;
            if (isBlank(peek())) {
                position++;
            } else if (match("#/")) {
                unclosedComment = text.indexOf("/#", position) < 0 ? start : Source.NO_POSITION;
                skipComment(start, "/#");
            } else if (match('#')) {
                skipRestOfLine();
            } else {
                return;
            }
        }
    }

    private boolean isNeverClosed(int opener) {
        if (neverClosed == null) {
            neverClosed = Brackets.leftOpenIn(diagnostics);
        }
        return neverClosed.contains(opener);
    }

    /** Whatever the line lacks is probably in the comment, which has been reported. */
    private Token<TokenType> swallowedLine() {
        Token<TokenType> rest = mark(TokenType.INVALID, unclosedComment);
        unclosedComment = Source.NO_POSITION;
        brackets.closeAll();
        return rest;
    }

    private Token<TokenType> unclosedBracket() {
        int opener = brackets.innermost();
        brackets.closeAll();
        return invalid(
                opener,
                text.charAt(opener) == '('
                        ? "expected ')' to close this '(', but found {0}"
                        : "expected ']' to close this '[', but found {0}",
                Messages.END_OF_FILE);
    }

    private Token<TokenType> token() {
        int start = position;
        Token<TokenType> token = peek() == '.' && isDigit(peek(1)) ? number(start) : scan();
        if (token == null) {
            return mark(TokenType.INVALID, start);
        }
        return token.kind() == TokenType.AUGMENT
                ? new Token<>(TokenType.AUGMENT, text.substring(start, position), start)
                : token;
    }

    @Override
    protected Token<TokenType> word(String word, int start) {
        return new Token<>(TokenType.ofWord(word), word, start);
    }

    @Override
    protected Token<TokenType> number(int start) {
        boolean isFloat = skipNumber();
        if (continuesName(peek())) {
            return invalid(start, "expected a number, but found {0}", Messages.quote(name(start)));
        }
        return new Token<>(isFloat ? TokenType.FLOAT : TokenType.INTEGER, text.substring(start, position), start);
    }

    @Override
    protected Token<TokenType> quoted(int start) {
        char quote = (char) advance();
        StringBuilder value = new StringBuilder();
        while (!match(quote)) {
            if (peek() == END || peek() == '\n') {
                brackets.abandonLineOf(text, start);
                return invalid(start, "expected a quote to close this string, but found the end of the line");
            }
            int escape = peek() == '\\' ? "ntr\\'\"".indexOf(peek(1)) : -1;
            if (escape < 0) {
                value.appendCodePoint(advance());
            } else {
                value.append("\n\t\r\\'\"".charAt(escape));
                position += 2;
            }
        }
        return new Token<>(TokenType.STRING, value.toString(), start);
    }

    @Override
    protected @Nullable TokenType symbol(int start) {
        int c = advance();
        if (c == '(' || c == '[') {
            brackets.open(start);
        } else if (c == ')' || c == ']') {
            brackets.close();
        }
        return switch (c) {
            case '+' -> orAugment(TokenType.PLUS);
            case '-' -> match('>') ? TokenType.ARROW : orAugment(TokenType.MINUS);
            case '*' ->
                orAugment(match('*') ? TokenType.STAR_STAR : match('/') ? TokenType.STAR_SLASH : TokenType.STAR);
            case '/' -> orAugment(match('/') ? TokenType.SLASH_SLASH : TokenType.SLASH);
            case '%' -> orAugment(TokenType.PERCENT);
            case '<' ->
                match('<') ? orAugment(TokenType.SHIFT_LEFT) : match('=') ? TokenType.LESS_EQUAL : TokenType.LESS;
            case '>' ->
                match('>')
                        ? orAugment(TokenType.SHIFT_RIGHT)
                        : match('=') ? TokenType.GREATER_EQUAL : TokenType.GREATER;
            case '&' -> match('&') ? TokenType.AND : TokenType.AMPERSAND;
            case '|' -> match('|') ? TokenType.OR : TokenType.BAR;
            case '!' -> match('=') ? TokenType.NOT_EQUAL : TokenType.BANG;
            case '=' -> match('=') ? TokenType.EQUAL : TokenType.ASSIGN;
            case '(' -> TokenType.LEFT_PAREN;
            case ')' -> TokenType.RIGHT_PAREN;
            case '[' -> TokenType.LEFT_BRACKET;
            case ']' -> TokenType.RIGHT_BRACKET;
            case ',' -> TokenType.COMMA;
            case ':' -> TokenType.COLON;
            case '.' -> TokenType.DOT;
            default -> null;
        };
    }

    private TokenType orAugment(TokenType operator) {
        return match('=') ? TokenType.AUGMENT : operator;
    }

    private Token<TokenType> invalid(int at, @Template String template, Object... arguments) {
        error(at, template, arguments);
        return mark(TokenType.INVALID, at);
    }

    private static Token<TokenType> mark(TokenType type, int at) {
        return new Token<>(type, "", at);
    }
}
