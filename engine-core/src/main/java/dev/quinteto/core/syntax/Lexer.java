package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Problem;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.symbols.Lexeme;
import dev.quinteto.core.symbols.SymbolSink;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The base class of the five lexers. Tokens are made on demand. A lexer never throws for bad text: it reports the error
 * and goes on, with the token that was probably meant if there is one.
 */
public abstract class Lexer<K extends TokenKind> {
    /** What {@link #peek} gives past the end. */
    protected static final int END = -1;

    private static final int CHARS_PER_POLL = 1 << 14;

    /** A longer name is not normalized, because normalizing takes quadratic time in a run of combining marks. */
    private static final int MAX_COMPOSED = 1_000;

    protected final String text;
    protected int position;

    protected final Diagnostics diagnostics;
    private final K endOfFile;
    private final String quotes;
    private int nextPoll = CHARS_PER_POLL;

    /** Interns names, because a string for each occurrence would take half the memory of a large syntax tree. */
    private final Map<String, String> names = new HashMap<>();

    private final Queue<Problem> problems = new ArrayDeque<>(0);

    /** Null except while {@link #outline()} runs. */
    private char @Nullable [] outline;

    /** @param quotes the characters that open a {@link #quoted} literal */
    protected Lexer(Diagnostics diagnostics, K endOfFile, String quotes) {
        this.diagnostics = diagnostics;
        this.endOfFile = endOfFile;
        this.quotes = quotes;
        this.text = diagnostics.source().text();
        // A shebang line only tells Unix which program runs the file.
        if (text.startsWith("#!")) {
            skipRestOfLine();
        }
    }

    /** Gives the next token; at the end, a token of the end kind, again and again. */
    public abstract Token<K> next();

    /** Takes the token at the position. A character that starts no token is reported and skipped, and gives null. */
    protected final @Nullable Token<K> scan() {
        int start = position;
        int c = peek();
        if (c == END) {
            return new Token<>(endOfFile, "", start);
        }
        if (isDigit(c)) {
            return reported(Lexeme.Kind.NUMBER, start, number(start));
        }
        if (startsName(c)) {
            return reported(Lexeme.Kind.WORD, start, word(name(start), start));
        }
        if (quotes.indexOf(c) >= 0) {
            return reported(Lexeme.Kind.STRING, start, quoted(start));
        }
        K symbol = symbol(start);
        if (symbol != null) {
            return reported(Lexeme.Kind.PUNCTUATION, start, new Token<>(symbol, "", start));
        }
        position = start;
        skipStrayCharacter();
        return null;
    }

    /** Tells an editor the span of the token that has just been taken. */
    private Token<K> reported(Lexeme.Kind kind, int start, Token<K> token) {
        SymbolSink symbols = diagnostics.symbols();
        if (symbols != null) {
            String spelling = kind == Lexeme.Kind.WORD ? token.text() : text.substring(start, position);
            symbols.tokens.add(new Lexeme(kind, spelling, start, position));
        }
        return token;
    }

    /**
     * Scans the whole text, for an {@link Outline}. The result has the text's length, with blanks in place of comments
     * and dots in place of the contents of strings.
     */
    final String outline() {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] == '\n' ? '\n' : ' ';
        }
        outline = chars;
        int copied = 0;
        for (Token<K> token = next(); !token.kind().equals(endOfFile); token = next()) {
            int start = token.position();
            // Tokens that mark lines and blocks have no text of their own.
            if (start < copied || start >= position || text.charAt(start) == '\n') {
                continue;
            }
            char first = text.charAt(start);
            boolean isQuoted = quotes.indexOf(first) >= 0;
            for (copied = start; copied < position; copied++) {
                char c = text.charAt(copied);
                chars[copied] = !isQuoted || c == '\n' || c == first ? c : '·';
            }
        }
        return new String(chars);
    }

    /** Takes a number, from its first digit. */
    protected abstract Token<K> number(int start);

    /** Makes the token of a name or a keyword. The position is already past the word. */
    protected abstract Token<K> word(String word, int start);

    /** Takes a literal, from its opening quote. */
    protected abstract Token<K> quoted(int start);

    /** Takes an operator or a punctuation mark; null if there is none. */
    protected abstract @Nullable K symbol(int start);

    /** The code point at the position, or {@link #END}. */
    protected final int peek() {
        // The parser polls only between tokens, and one token or one run of blanks can be megabytes long.
        if (position >= nextPoll) {
            nextPoll = position + CHARS_PER_POLL;
            diagnostics.pollSafepoint();
        }
        return position < text.length() ? text.codePointAt(position) : END;
    }

    /** The code point that starts so many chars ahead, or {@link #END}. */
    protected final int peek(int ahead) {
        return position + ahead < text.length() ? text.codePointAt(position + ahead) : END;
    }

    /** Takes one code point, which must be there. */
    protected final int advance() {
        int c = text.codePointAt(position);
        position += Character.charCount(c);
        return c;
    }

    protected final boolean match(char expected) {
        boolean found = position < text.length() && text.charAt(position) == expected;
        position += found ? 1 : 0;
        return found;
    }

    protected final boolean match(String expected) {
        boolean found = text.startsWith(expected, position);
        position += found ? expected.length() : 0;
        return found;
    }

    protected final void skipDigits() {
        while (isDigit(peek())) {
            position++;
        }
    }

    /** Takes digits, then a fraction and an exponent where those follow; tells whether either did. */
    protected final boolean skipNumber() {
        skipDigits();
        boolean fraction = peek() == '.' && isDigit(peek(1));
        if (fraction) {
            position++;
            skipDigits();
        }
        return matchExponent() || fraction;
    }

    private boolean matchExponent() {
        int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
        if ((peek() != 'e' && peek() != 'E') || !isDigit(peek(1 + sign))) {
            return false;
        }
        position += 1 + sign;
        skipDigits();
        return true;
    }

    /** Stops before the line end. */
    protected final void skipRestOfLine() {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
    }

    /** Skips past the mark that closes a comment opened at {@code start}, or reports that there is none. */
    protected final void skipComment(int start, String closer) {
        int end = text.indexOf(closer, position);
        if (end < 0) {
            error(start, "expected '{0}' to close this comment, but found {1}", closer, Messages.END_OF_FILE);
        }
        position = end < 0 ? text.length() : end + closer.length();
    }

    /** Takes the rest of a name that began at {@code start}, and gives the name in Unicode's composed form (NFC). */
    protected final String name(int start) {
        while (continuesName(peek())) {
            advance();
        }
        String name = text.substring(start, position);
        for (int i = 0; i < name.length() && name.length() <= MAX_COMPOSED; i++) {
            if (name.charAt(i) >= '\u0300') {
                name = Normalizer.normalize(name, Normalizer.Form.NFC);
                break;
            }
        }
        String known = names.putIfAbsent(name, name);
        return known != null ? known : name;
    }

    /** Letters and {@code _}, unless a language allows more. */
    protected boolean startsName(int c) {
        return Character.isLetter(c) || c == '_';
    }

    protected final boolean continuesName(int c) {
        return startsName(c) || isDigit(c) || (c >= '\u0300' && isMark(c));
    }

    private void skipStrayCharacter() {
        int start = position;
        int c = advance();
        error(
                start,
                switch (c) {
                    case '“', '”', '„', '«', '»', '‘', '’', '‚' ->
                        Message.of("found the typographic quote {0}; write a straight quote", Character.toString(c));
                    case '‐', '‑', '‒', '–', '—', '―', '−' ->
                        Message.of("found the typographic dash {0}; write a plain '-'", Character.toString(c));
                    default -> Message.of("unexpected character {0}", describe(c));
                });
    }

    /** Queues an error until the parser reaches its position, so that lookahead does not reorder the errors. */
    protected final void error(int at, @Template String template, Object... arguments) {
        error(at, Message.of(template, arguments));
    }

    protected final void error(int at, Message message) {
        if (outline != null) {
            // A character that starts no token stays in the outline, because that character can be the mark of an
            // idiom.
            text.getChars(at, Math.min(at + 1, outline.length), outline, at);
            return;
        }

        problems.add(new Problem(diagnostics.source(), at, message));
        // Text that holds no token at all would otherwise pile up an error for each character.
        if (problems.size() > 100) {
            reportErrorsBefore(at);
        }
    }

    /** Hands the errors that lie before a position to the diagnostics. */
    public final void reportErrorsBefore(int end) {
        while (!problems.isEmpty() && problems.element().position() < end) {
            Problem problem = problems.remove();
            diagnostics.error(problem.position(), problem.message());
        }
    }

    /** Space, tab, form feed and the no-break spaces; not LF. */
    protected static boolean isBlank(int c) {
        return c == ' ' || c == '\t' || c == '\f' || c == '\u00A0' || c == '\u202F';
    }

    protected static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    private static String describe(int c) {
        boolean visible = Character.isLetterOrDigit(c) || (c > ' ' && c < 0x7F) || (c > 0xA0 && c < 0x100 && c != 0xAD);
        return visible ? "'" + Character.toString(c) + "'" : Messages.codePoint(c);
    }
}
