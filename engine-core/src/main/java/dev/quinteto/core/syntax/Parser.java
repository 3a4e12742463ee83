package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Template;
import java.util.ArrayList;
import java.util.List;

/**
 * The base class of the five recursive-descent parsers: a cursor over the tokens, with errors and a limit on nesting.
 *
 * <p>To recover, a parser notes {@link #depth()} before a statement, catches {@link SyntaxError}, calls
 * {@link #unwindTo} and skips to where the next statement starts.
 */
public abstract class Parser<K extends TokenKind> {
    public static final int MAX_NESTING = 200;
    private static final int TOKENS_PER_CHARGE = 4_096;

    protected final Diagnostics diagnostics;

    private final Lexer<K> lexer;
    private final List<Token<K>> ahead = new ArrayList<>();
    private int aheadStart;
    private Token<K> previous;
    private Token<K> current;
    private int depth;
    private int taken;

    protected Parser(Lexer<K> lexer) {
        this.lexer = lexer;
        this.diagnostics = lexer.diagnostics;
        this.current = lexer.next();
        this.previous = current;
        lexer.reportErrorsBefore(lexer.position + 1);
    }

    protected final Token<K> peek() {
        return current;
    }

    /** Looks any number of tokens ahead; 0 is {@link #peek()}. */
    protected final Token<K> peek(int distance) {
        if (distance == 0) {
            return current;
        }
        while (ahead.size() - aheadStart < distance) {
            ahead.add(read());
        }
        return ahead.get(aheadStart + distance - 1);
    }

    /** The token that was taken last; at the start, the first token. */
    protected final Token<K> previous() {
        return previous;
    }

    protected final Token<K> advance() {
        previous = current;
        if (aheadStart == ahead.size()) {
            current = read();
        } else {
            current = ahead.get(aheadStart++);
            if (aheadStart * 2 >= ahead.size()) {
                ahead.subList(0, aheadStart).clear();
                aheadStart = 0;
            }
        }
        lexer.reportErrorsBefore(ahead.isEmpty() ? lexer.position + 1 : current.position() + 1);
        return previous;
    }

    private Token<K> read() {
        if (++taken % TOKENS_PER_CHARGE == 0) {
            diagnostics.chargeGrowth();
        }
        return lexer.next();
    }

    protected final boolean at(K kind) {
        return current.kind() == kind;
    }

    protected final boolean match(K kind) {
        boolean found = at(kind);
        if (found) {
            advance();
        }
        return found;
    }

    protected final Token<K> expect(K kind) {
        if (!at(kind)) {
            throw unexpected("expected {0}, but found {1}", kind.description());
        }
        return advance();
    }

    /** Takes a token, or reports a complaint such as "expected ')' after the arguments, but found {0}". */
    protected final Token<K> expect(K kind, @Template String complaint) {
        if (!at(kind)) {
            throw unexpected(complaint);
        }
        return advance();
    }

    protected final Token<K> expectCloser(K closer, Token<K> opener) {
        if (!at(closer)) {
            SyntaxError missing = unexpected(
                    "expected {0} to close the {1} on line {2}, but found {3}",
                    closer.description(), opener, diagnostics.source().line(opener.position()));
            if (diagnostics.symbols() == null) {
                throw missing;
            }
            // An editor needs the names in a function whose end has not been typed yet.
            return current;
        }
        return advance();
    }

    /**
     * Reports that the next token is out of place; the caller throws what this returns.
     *
     * @param complaint a sentence whose last placeholder, after those of the arguments, stands for the token found
     */
    protected final SyntaxError unexpected(@Template String complaint, Object... arguments) {
        // This method does not call error(), so that it stays too long for HotSpot's C1 compiler to inline. Inlining
        // would enlarge the frames of the recursive rules, and MAX_NESTING levels would no longer fit a stack of 512
        // kB.
        Message message = Message.of(complaint, arguments).with(current);
        diagnostics.error(errorPosition(), message);
        return new SyntaxError();
    }

    /** Tells whether the next token is the first of its line. */
    protected final boolean startsLine() {
        return diagnostics.source().line(current.position())
                > diagnostics.source().line(previous.position());
    }

    /** Where an unexpected token is reported. Some languages blame the last token for an early end of the file. */
    protected int errorPosition() {
        return current.position();
    }

    /** Reports an error; the caller throws what this returns. */
    protected final SyntaxError error(int position, @Template String template, Object... arguments) {
        return error(position, Message.of(template, arguments));
    }

    protected final SyntaxError error(int position, Message message) {
        diagnostics.error(position, message);
        return new SyntaxError();
    }

    /** Enters a bracket, a block or a prefix operator. Every cycle of the grammar must pass through here. */
    protected final void nest() {
        if (++depth > MAX_NESTING) {
            throw diagnostics.fatal(current.position(), "the script is nested deeper than {0} levels", MAX_NESTING);
        }
    }

    protected final void unnest() {
        depth--;
    }

    protected final int depth() {
        return depth;
    }

    protected final void unwindTo(int outerDepth) {
        depth = outerDepth;
    }
}
