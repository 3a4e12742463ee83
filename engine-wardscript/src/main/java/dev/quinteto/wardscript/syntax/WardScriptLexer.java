package dev.quinteto.wardscript.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.syntax.Lexer;
import dev.quinteto.core.syntax.Token;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns text into tokens. */
public final class WardScriptLexer extends Lexer<TokenType> {
    private static final int MAX_BYTE = 255;

    private final BitSet afterLineComment = new BitSet(0);
    private final Map<Integer, String> stringBytes = new HashMap<>();
    private int lastError = Source.NO_POSITION;

    public WardScriptLexer(Diagnostics diagnostics) {
        super(diagnostics, TokenType.END_OF_FILE, "\"");
        // '#' and '!' are operators here, so "#!ready" is code. No operand starts as a path does.
        if (!startsWithInterpreterPath()) {
            position = 0;
        }
    }

    private boolean startsWithInterpreterPath() {
        String command =
                position == 0 ? "" : text.substring("#!".length(), position).stripLeading();
        return command.startsWith("/") || command.startsWith(".");
    }

    /** Tells whether a line comment lies just before a token, where it can stand in for a missing ';'. */
    boolean followsLineComment(Token<TokenType> token) {
        return afterLineComment.get(token.position());
    }

    /** Hands over the bytes that a string token denotes, as one char each. They need not be any text. */
    String takeBytes(Token<TokenType> string) {
        return requireNonNull(stringBytes.remove(string.position()));
    }

    /** Where the latest error was reported. */
    int lastError() {
        return lastError;
    }

    @Override
    public Token<TokenType> next() {
        while (true) {
            skipSpaceAndComments();
            int start = position;
            Token<TokenType> token = scan();
            if (token != null) {
                return token;
            }
            lastError = start;
        }
    }

    @Override
    protected Token<TokenType> word(String word, int start) {
        return new Token<>(TokenType.ofWord(word), word, start);
    }

    @Override
    protected boolean startsName(int c) {
        return super.startsName(c) || c == '$' || c == '\'';
    }

    private void skipSpaceAndComments() {
        boolean sawLineComment = false;
        while (true) {
            int c = peek();
            if (isBlank(c) || c == '\n' || c == 0x0B) {
                position++;
            } else if (c == '?') {
                if (text.indexOf('?', position + 1) < 0) {
                    lastError = position;
                }
                skipComment(position++, "?");
            } else if (c == ';' && isFirstOnItsLine()) {
                skipRestOfLine();
                sawLineComment = true;
            } else {
                break;
            }
        }
        if (sawLineComment) {
            afterLineComment.set(position);
        }
    }

    private boolean isFirstOnItsLine() {
        int before = position - 1;
        while (before >= 0 && isBlank(text.charAt(before)) && text.charAt(before) != '\f') {
            before--;
        }
        return before < 0 || text.charAt(before) == '\n';
    }

    @Override
    protected Token<TokenType> number(int start) {
        int value = 0;
        while (isDigit(peek())) {
            value = Math.min(MAX_BYTE + 1, value * 10 + advance() - '0');
        }
        if (value > MAX_BYTE) {
            report(
                    start,
                    "expected a byte from 0 to 255, but found {0}",
                    Messages.quote(text.substring(start, position)));
        }
        return new Token<>(TokenType.NUMBER, Integer.toString(value), start);
    }

    @Override
    protected Token<TokenType> quoted(int start) {
        advance();
        StringBuilder bytes = new StringBuilder();
        while (!match('"')) {
            int plain = position;
            while (peek() != END && peek() != '\n' && peek() != '"' && peek() != '\\') {
                advance();
            }
            if (position > plain) {
                bytes.append(new String(text.substring(plain, position).getBytes(UTF_8), ISO_8859_1));
            } else if (match('\\')) {
                escape(bytes);
            } else {
                Message found = peek() == END ? Messages.END_OF_FILE : Message.of("the end of the line");
                report(
                        Math.max(start, text.lastIndexOf('\n', position - 1) + 1),
                        "expected '\"' to close this string, but found {0}",
                        found);
                break;
            }
        }
        stringBytes.put(start, bytes.toString());
        return new Token<>(TokenType.STRING, text.substring(start, position), start);
    }

    private void escape(StringBuilder bytes) {
        int start = position - 1;
        if (peek() == END || match('\n')) {
            return;
        }
        int value;
        Message complaint;
        if (isDigit(peek())) {
            value = digits(3, 10);
            complaint = Message.of("expected three digits from 000 to 255 after the backslash, but found {0}");
        } else if (match('x')) {
            value = digits(2, 16);
            complaint = Message.of("expected x and two hex digits after the backslash, but found {0}");
        } else {
            int index = "abtnvfr\"\\".indexOf(advance());
            value = index < 0 ? -1 : "\007\b\t\n\013\f\r\"\\".charAt(index);
            complaint = Message.of(
                    "expected one of a b t n v f r \" \\ x or three digits after the backslash, but found {0}");
        }
        if (value < 0 || value > MAX_BYTE) {
            String found = Messages.quote(text.substring(start, position));
            report(start, complaint.with(found));
        } else {
            bytes.append((char) value);
        }
    }

    /** The value of exactly so many digits; -1 if there are fewer. */
    private int digits(int count, int radix) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            if (peek() > 'f' || Character.digit(peek(), radix) < 0) {
                return -1;
            }
            value = value * radix + Character.digit(advance(), radix);
        }
        return value;
    }

    @Override
    protected @Nullable TokenType symbol(int start) {
        return switch (advance()) {
            case ':' -> match('=') ? TokenType.STORE : TokenType.COLON;
            case '<' -> match('<') ? TokenType.SHIFT_LEFT : match('=') ? TokenType.LESS_EQUAL : TokenType.LESS;
            case '>' -> match('>') ? TokenType.SHIFT_RIGHT : match('=') ? TokenType.GREATER_EQUAL : TokenType.GREATER;
            case '=' ->
                match('=')
                        ? TokenType.EQUAL
                        : borrowed(
                                start,
                                "there is no operator '{0}'; write ':=' to store or '==' to compare",
                                TokenType.STORE);
            case '!' ->
                peek(1) != '=' && match('=')
                        ? borrowed(start, "there is no operator '{0}'; write '/=' instead", TokenType.NOT_EQUAL)
                        : TokenType.NOT;
            case '/' ->
                match('=')
                        ? TokenType.NOT_EQUAL
                        : borrowed(start, "there is no operator '{0}'; the number module has div", TokenType.PLUS);
            case '*' -> borrowed(start, "there is no operator '{0}'; the number module has mul", TokenType.PLUS);
            case '%' -> borrowed(start, "there is no operator '{0}'; the number module has mod", TokenType.PLUS);
            case '&' ->
                match('&')
                        ? TokenType.AND
                        : borrowed(start, "there is no operator '{0}'; write '&&' instead", TokenType.AND);
            case '|' ->
                match('|')
                        ? TokenType.OR
                        : borrowed(start, "there is no operator '{0}'; write '||' instead", TokenType.OR);
            case '+' -> TokenType.PLUS;
            case '-' -> TokenType.MINUS;
            case '#' -> TokenType.ONCE;
            case '.' -> TokenType.DOT;
            case ',' -> TokenType.COMMA;
            case ';' -> TokenType.SEMICOLON;
            case '(' -> TokenType.LEFT_PAREN;
            case ')' -> TokenType.RIGHT_PAREN;
            case '[' -> TokenType.LEFT_BRACKET;
            case ']' -> TokenType.RIGHT_BRACKET;
            case '{' -> TokenType.LEFT_BRACE;
            case '}' -> TokenType.RIGHT_BRACE;
            default -> null;
        };
    }

    /** Reports an operator from another language, and gives a token with which parsing can go on. */
    private TokenType borrowed(int start, @Template String advice, TokenType standIn) {
        report(start, advice, text.substring(start, position));
        return standIn;
    }

    private void report(int at, @Template String template, Object... arguments) {
        report(at, Message.of(template, arguments));
    }

    private void report(int at, Message message) {
        lastError = at;
        error(at, message);
    }
}
