package dev.quinteto.enderlang.syntax;

import static dev.quinteto.enderlang.syntax.TokenType.COLON;
import static dev.quinteto.enderlang.syntax.TokenType.COMMA;
import static dev.quinteto.enderlang.syntax.TokenType.DOT;
import static dev.quinteto.enderlang.syntax.TokenType.ENDER_PEARL;
import static dev.quinteto.enderlang.syntax.TokenType.END_OF_FILE;
import static dev.quinteto.enderlang.syntax.TokenType.FIREWORK_STAR;
import static dev.quinteto.enderlang.syntax.TokenType.INT;
import static dev.quinteto.enderlang.syntax.TokenType.LEFT_BRACE;
import static dev.quinteto.enderlang.syntax.TokenType.LEFT_BRACKET;
import static dev.quinteto.enderlang.syntax.TokenType.LEFT_PAREN;
import static dev.quinteto.enderlang.syntax.TokenType.LEVER_ON;
import static dev.quinteto.enderlang.syntax.TokenType.MINECART;
import static dev.quinteto.enderlang.syntax.TokenType.MINUS;
import static dev.quinteto.enderlang.syntax.TokenType.MINUS_MINUS;
import static dev.quinteto.enderlang.syntax.TokenType.NAME;
import static dev.quinteto.enderlang.syntax.TokenType.PLUS_PLUS;
import static dev.quinteto.enderlang.syntax.TokenType.RIGHT_BRACE;
import static dev.quinteto.enderlang.syntax.TokenType.RIGHT_BRACKET;
import static dev.quinteto.enderlang.syntax.TokenType.RIGHT_PAREN;
import static dev.quinteto.enderlang.syntax.TokenType.TRUE;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.syntax.Parser;
import dev.quinteto.core.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The part of the grammar that makes expressions. */
abstract class ExpressionParser extends Parser<TokenType> {

    /** The braces that the statement being read has opened and not closed, for recovery after an error. */
    int openBraces;

    /** The deepest nesting since this was last reset. */
    int deepest;

    ExpressionParser(Diagnostics diagnostics) {
        super(new EnderLangLexer(diagnostics));
    }

    @Override
    protected final int errorPosition() {
        return at(END_OF_FILE) ? previous().position() : peek().position();
    }

    // value = expr [ "," expr ]
    final Expr value() {
        Expr first = expression();
        return at(COMMA) ? new Expr.Pair(advance().position(), first, expression()) : first;
    }

    // expr = unary { BINARY unary }
    final Expr expression() {
        Expr first = unary();
        if (peek().kind().precedence() == 0) {
            return first;
        }
        // Grouping comes last, so that a nested operand does not lie under a frame for each precedence.
        Queue<Expr.Link> rest = new ArrayDeque<>(4);
        while (peek().kind().precedence() > 0) {
            rest.add(new Expr.Link(peek().position(), advance().kind(), unary()));
        }
        return group(first, rest, 0);
    }

    // exprs = expr { "," expr }
    final List<Expr> expressions() {
        List<Expr> expressions = new ArrayList<>();
        do {
            expressions.add(expression());
        } while (match(COMMA));
        return expressions;
    }

    /** Makes chains of the leading operators that bind tighter than a floor. */
    private static Expr group(Expr first, Queue<Expr.Link> rest, int floor) {
        Expr left = first;
        for (int precedence = nextPrecedence(rest); precedence > floor; precedence = nextPrecedence(rest)) {
            List<Expr.Link> links = new ArrayList<>(2);
            while (nextPrecedence(rest) == precedence) {
                Expr.Link link = rest.remove();
                links.add(new Expr.Link(link.position(), link.operator(), group(link.operand(), rest, precedence)));
            }
            left = new Expr.Chain(links.get(links.size() - 1).position(), left, links);
        }
        return left;
    }

    private static int nextPrecedence(Queue<Expr.Link> rest) {
        return rest.isEmpty() ? 0 : rest.element().operator().precedence();
    }

    // unary = ( "-" | "+" | "!" | "++" | "--" | "ender_pearl" ) unary | postfix
    private Expr unary() {
        TokenType operator = peek().kind();
        boolean isPrefix = switch (operator) {
            case MINUS, PLUS, NOT, PLUS_PLUS, MINUS_MINUS, ENDER_PEARL -> true;
            default -> false;
        };
        if (!isPrefix) {
            return suffixes(primary());
        }
        int position = advance().position();
        if (operator == MINUS && at(INT)) {
            // The least emerald has no positive twin. No suffix suits a number, so it cannot matter which binds first.
            return suffixes(integer(position, "-" + advance().text()));
        }
        nest();
        deepest = Math.max(deepest, depth());
        Expr operand = unary();
        unnest();
        return operator == ENDER_PEARL ? operand : new Expr.Prefix(position, operator, operand);
    }

    // postfix = primary { "[" expr "]" | "." WORD [ "(" [ exprs ] ")" ] | "++" | "--" }
    private Expr suffixes(Expr subject) {
        Expr.Suffix suffix = suffix();
        if (suffix == null) {
            return subject;
        }
        List<Expr.Suffix> suffixes = new ArrayList<>(2);
        for (; suffix != null; suffix = suffix()) {
            suffixes.add(suffix);
        }
        return new Expr.Postfix(suffixes.get(suffixes.size() - 1).position(), subject, suffixes);
    }

    private Expr.@Nullable Suffix suffix() {
        if (at(LEFT_BRACKET)) {
            Token<TokenType> opener = open();
            Expr index = expression();
            close(RIGHT_BRACKET, opener);
            return new Expr.Index(opener.position(), index);
        }
        if (match(DOT)) {
            Token<TokenType> word = peek().kind().isReservedWord()
                    ? advance()
                    : expect(NAME, "expected a name after '.', but found {0}");
            return at(LEFT_PAREN)
                    ? new Expr.MethodCall(word.position(), word.text(), arguments())
                    : new Expr.Member(word.position(), word.text());
        }
        if (at(PLUS_PLUS) || at(MINUS_MINUS)) {
            Token<TokenType> operator = advance();
            return new Expr.Increment(operator.position(), operator.kind());
        }
        return null;
    }

    // primary = INT | FLOAT | STRING | CHAR | "true" | "false" | "lever_on" | "lever_off"
    //         | NAME [ "(" [ exprs ] ")" ] | "(" value ")" | elements | armorStand
    private Expr primary() {
        int position = peek().position();
        return switch (peek().kind()) {
            case INT -> integer(position, advance().text());
            case FLOAT ->
                new Expr.Literal(
                        position, Double.valueOf(peek().text()), advance().text());
            case STRING -> new Expr.Literal(position, advance().text(), "");
            case CHAR -> new Expr.Literal(position, advance().text().codePointAt(0), "");
            case TRUE, LEVER_ON, FALSE, LEVER_OFF -> {
                TokenType word = advance().kind();
                yield new Expr.Literal(position, word == TRUE || word == LEVER_ON, "");
            }
            case NAME -> {
                String name = advance().text();
                yield at(LEFT_PAREN) ? new Expr.Call(position, name, arguments()) : new Expr.Name(position, name);
            }
            case LEFT_PAREN -> {
                Token<TokenType> opener = open();
                Expr inner = value();
                close(RIGHT_PAREN, opener);
                yield inner;
            }
            case MINECART, LEFT_BRACKET, FIREWORK_STAR, LEFT_BRACE -> elements();
            case ARMOR_STAND -> armorStand();
            default -> throw unexpected("expected an expression, but found {0}");
        };
    }

    private Expr integer(int position, String spelling) {
        try {
            return new Expr.Literal(position, Long.valueOf(spelling), "");
        } catch (NumberFormatException tooLarge) {
            diagnostics.error(
                    previous().position(), "the number {0} is too large for an emerald", Messages.quote(spelling));
            return new Expr.Literal(position, 0L, "");
        }
    }

    // arguments = "(" [ exprs ] ")"
    private List<Expr> arguments() {
        Token<TokenType> opener = open();
        List<Expr> arguments = at(RIGHT_PAREN) ? List.of() : expressions();
        close(RIGHT_PAREN, opener);
        return arguments;
    }

    // elements = [ "minecart" ] "[" [ exprs [ "," ] ] "]" | [ "firework_star" ] "{" [ exprs [ "," ] ] "}"
    private Expr elements() {
        int position = peek().position();
        TokenType first = at(MINECART) ? LEFT_BRACKET : peek().kind();
        if (at(MINECART) || at(FIREWORK_STAR)) {
            advance();
        }
        boolean square = first == LEFT_BRACKET;
        Token<TokenType> opener = open(square ? LEFT_BRACKET : LEFT_BRACE);
        TokenType closer = square ? RIGHT_BRACKET : RIGHT_BRACE;
        List<Expr> items = new ArrayList<>();
        while (!at(closer)) {
            items.add(expression());
            if (!match(COMMA)) {
                break;
            }
        }
        close(closer, opener);
        return new Expr.Elements(position, first, items);
    }

    // armorStand = "armor_stand" "{" [ NAME ":" expr { "," NAME ":" expr } [ "," ] ] "}"
    private Expr armorStand() {
        int position = advance().position();
        Token<TokenType> opener = open(LEFT_BRACE);
        List<Expr.FieldValue> fields = new ArrayList<>();
        while (!at(RIGHT_BRACE)) {
            Token<TokenType> name = expect(NAME, "expected a name for a field, but found {0}");
            expect(COLON, "expected ':' after the field's name, but found {0}");
            fields.add(new Expr.FieldValue(name.position(), name.text(), expression()));
            if (!match(COMMA)) {
                break;
            }
        }
        close(RIGHT_BRACE, opener);
        return new Expr.ArmorStand(position, fields);
    }

    /** Takes an opening bracket, which starts a level of nesting. */
    final Token<TokenType> open(TokenType bracket) {
        if (!at(bracket)) {
            throw unexpected("expected {0}, but found {1}", bracket.description());
        }
        return open();
    }

    private Token<TokenType> open() {
        nest();
        deepest = Math.max(deepest, depth());
        openBraces += at(LEFT_BRACE) ? 1 : 0;
        return advance();
    }

    final void close(TokenType closer, Token<TokenType> opener) {
        expectCloser(closer, opener);
        openBraces -= closer == RIGHT_BRACE ? 1 : 0;
        unnest();
    }

    /** Tells whether a token ahead is a certain word that is not reserved. */
    final boolean isWord(int distance, String word) {
        return peek(distance).kind() == NAME && peek(distance).text().equals(word);
    }

    final boolean isAhead(int distance, TokenType kind) {
        return peek(distance).kind() == kind;
    }
}
