package dev.quinteto.hasya.syntax;

import dev.quinteto.core.run.Nil;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.syntax.Parser;
import dev.quinteto.core.syntax.Token;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses expressions. One loop takes all levels of binary operators, so that 200 brackets fit a small Java stack. */
abstract class ExpressionParser extends Parser<TokenType> {
    private static final int NO_OPERATOR = 0;
    private static final int OR = 1;
    private static final int AND = 2;
    private static final int NOT = 3;
    private static final int COMPARISON = 4;
    private static final int BIT_OR = 5;
    private static final int BIT_AND = 6;
    private static final int SHIFT = 7;
    private static final int SUM = 8;
    private static final int TERM = 9;

    private static final int MAX_SAFE_DIGITS = 18;

    /** Operators of one level, the last of which waits for its right operand. */
    private static final class OpenChain {
        final @Nullable OpenChain outer;
        final int level;
        final Expr first;
        final List<Expr.Link> links = new ArrayList<>(1);
        Token<TokenType> operator;

        OpenChain(@Nullable OpenChain outer, int level, Expr first, Token<TokenType> operator) {
            this.outer = outer;
            this.level = level;
            this.first = first;
            this.operator = operator;
        }

        void add(Expr operand) {
            links.add(new Expr.Link(operator.position(), operator.kind(), operand));
        }

        Expr close(Expr last) {
            add(last);
            if (level > COMPARISON) {
                return new Expr.Binary(first.position(), first, links);
            }
            if (level == COMPARISON) {
                return new Expr.Comparison(first.position(), first, links);
            }
            List<Expr> operands = new ArrayList<>(List.of(first));
            for (Expr.Link link : links) {
                operands.add(link.operand());
            }
            return new Expr.Logical(first.position(), level == OR, operands);
        }
    }

    ExpressionParser(Diagnostics diagnostics) {
        super(new HasyaLexer(diagnostics));
    }

    // exprs = expr { "," expr }
    final List<Expr> expressions() {
        List<Expr> items = new ArrayList<>(2);
        do {
            items.add(expression());
        } while (match(TokenType.COMMA));
        return items;
    }

    /** Two or more expressions make a list. */
    static Expr asOne(List<Expr> items) {
        return items.size() == 1 ? items.get(0) : new Expr.Items(items.get(0).position(), items);
    }

    final Expr expression() {
        return binary(OR);
    }

    // expr       = and { ( "o" | "||" ) and }
    // and        = not { ( "y" | "&&" ) not }
    // comparison = bitor { ( "==" | "!=" | "<" | "<=" | ">" | ">=" | "en" | "no" "en" ) bitor }
    // bitor      = bitand { "|" bitand }, and so on for "&", the shifts, the sums and the terms
    private Expr binary(int loosest) {
        OpenChain open = null;
        while (true) {
            boolean takesNot = (open == null ? loosest : open.level + 1) <= NOT;
            Expr operand = takesNot && (at(TokenType.NO) || at(TokenType.BANG)) ? not() : unary();
            int level = precedence();
            for (; open != null && open.level > level; open = open.outer) {
                operand = open.close(operand);
            }
            if (level < loosest) {
                return operand;
            }
            open = extend(open, level, operand);
        }
    }

    /** Takes the operator that follows an operand. */
    private OpenChain extend(@Nullable OpenChain open, int level, Expr operand) {
        Token<TokenType> operator = advance();
        if (operator.kind() == TokenType.NO) {
            advance();
        }
        if (open == null || open.level < level) {
            return new OpenChain(open, level, operand, operator);
        }
        open.add(operand);
        open.operator = operator;
        return open;
    }

    /** How tightly the next token binds, given that it follows a complete operand. */
    private int precedence() {
        return switch (peek().kind()) {
            case NAME -> atWord("o") ? OR : atWord("y") ? AND : NO_OPERATOR;
            case OR -> OR;
            case AND -> AND;
            case NO -> peek(1).kind() == TokenType.EN ? COMPARISON : NO_OPERATOR;
            case EQUAL, NOT_EQUAL, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EN -> COMPARISON;
            case BAR -> BIT_OR;
            case AMPERSAND -> BIT_AND;
            case SHIFT_LEFT, SHIFT_RIGHT -> SHIFT;
            case PLUS, MINUS -> SUM;
            case STAR, SLASH, SLASH_SLASH, PERCENT -> TERM;
            default -> NO_OPERATOR;
        };
    }

    // not = ( "no" | "!" ) not | comparison
    private Expr not() {
        int position = open().position();
        Expr operand = binary(NOT);
        unnest();
        return new Expr.Not(position, operand);
    }

    // unary = ( "-" | "+" ) unary | postfix [ ( "**" | "*/" ) unary ]
    private Expr unary() {
        if (atSign()) {
            Token<TokenType> sign = open();
            Expr operand = unary();
            unnest();
            return new Expr.Sign(sign.position(), sign.kind() == TokenType.MINUS, operand);
        }
        Expr first = postfix();
        if (!atPower()) {
            return first;
        }
        List<Expr.Link> links = new ArrayList<>(1);
        while (atPower()) {
            Token<TokenType> operator = advance();
            links.add(new Expr.Link(operator.position(), operator.kind(), atSign() ? unary() : postfix()));
        }
        return new Expr.Power(first.position(), first, links);
    }

    private boolean atSign() {
        return at(TokenType.MINUS) || at(TokenType.PLUS);
    }

    private boolean atPower() {
        return at(TokenType.STAR_STAR) || at(TokenType.STAR_SLASH);
    }

    // postfix = atom { arguments | subscript | member }
    private Expr postfix() {
        Expr first = atom();
        List<Suffix> suffixes = new ArrayList<>(0);
        while (true) {
            if (at(TokenType.LEFT_PAREN)) {
                suffixes.add(arguments(suffixes.isEmpty() ? first.position() : peek().position(), null));
            } else if (at(TokenType.LEFT_BRACKET)) {
                suffixes.add(subscript());
            } else if (match(TokenType.DOT)) {
                suffixes.add(member());
            } else {
                return suffixes.isEmpty() ? first : new Expr.Postfix(first.position(), first, suffixes);
            }
        }
    }

    // member = "." WORD [ arguments ]
    private Suffix member() {
        if (TokenType.ofWord(peek().text()) != peek().kind()) {
            throw expected("a member's name after '.'");
        }
        Token<TokenType> name = advance();
        return at(TokenType.LEFT_PAREN)
                ? arguments(name.position(), name.text())
                : new Suffix.Member(name.position(), name.text());
    }

    // arguments = "(" [ arg { "," arg } [ "," ] ] ")"
    // arg       = [ NAME "=" ] expr
    private Suffix arguments(int position, @Nullable String method) {
        Token<TokenType> opener = open();
        List<Expr> values = new ArrayList<>(2);
        Set<String> names = new LinkedHashSet<>();
        while (!at(TokenType.RIGHT_PAREN)) {
            if (at(TokenType.NAME) && peek(1).kind() == TokenType.ASSIGN) {
                Token<TokenType> name = advance();
                if (!names.add(name.text())) {
                    throw error(name.position(), "the argument " + Messages.quote(name.text()) + " is given twice");
                }
                advance();
            } else if (!names.isEmpty()) {
                throw expected("a named argument after a named one");
            }
            values.add(expression());
            if (!match(TokenType.COMMA)) {
                break;
            }
        }
        close(TokenType.RIGHT_PAREN, opener);
        return new Suffix.Call(position, method, values, List.copyOf(names));
    }

    // subscript = "[" expr "]" | "[" [ expr ] ":" [ expr ] [ ":" [ expr ] ] "]"
    private Suffix subscript() {
        Token<TokenType> opener = open();
        Expr first = at(TokenType.COLON) ? nothing() : expression();
        Suffix suffix;
        if (match(TokenType.COLON)) {
            Expr end = slicePart();
            Expr step = match(TokenType.COLON) ? slicePart() : nothing();
            suffix = new Suffix.Slice(opener.position(), List.of(first, end, step));
        } else {
            suffix = new Suffix.Index(opener.position(), first);
        }
        close(TokenType.RIGHT_BRACKET, opener);
        return suffix;
    }

    private Expr slicePart() {
        return at(TokenType.COLON) || at(TokenType.RIGHT_BRACKET) ? nothing() : expression();
    }

    private Expr nothing() {
        return new Expr.Constant(peek().position(), Nil.VALUE);
    }

    // atom = INT | FLOAT | STRING | NAME | "Verdadero" | "Falso" | "Nada" | group | list
    private Expr atom() {
        int position = peek().position();
        String text = peek().text();
        return switch (peek().kind()) {
            case NAME -> name("");
            case INTEGER ->
                text.length() > MAX_SAFE_DIGITS
                        ? new Expr.LongDigits(position, advance().text())
                        : constant(Long.valueOf(text));
            case FLOAT -> constant(Double.valueOf(text));
            case STRING -> constant(text);
            case VERDADERO -> constant(1L);
            case FALSO -> constant(0L);
            case NADA -> constant(Nil.VALUE);
            case LEFT_PAREN -> group();
            case LEFT_BRACKET -> list();
            default -> throw expected("an expression");
        };
    }

    private Expr constant(Object value) {
        return new Expr.Constant(advance().position(), value);
    }

    // group = "(" expr ")"
    private Expr group() {
        Token<TokenType> opener = open();
        Expr inner = expression();
        close(TokenType.RIGHT_PAREN, opener);
        return new Expr.Group(opener.position(), inner);
    }

    // list = "[" [ expr { "," expr } [ "," ] ] "]"
    private Expr list() {
        Token<TokenType> opener = open();
        List<Expr> items = new ArrayList<>();
        while (!at(TokenType.RIGHT_BRACKET)) {
            items.add(expression());
            if (!match(TokenType.COMMA)) {
                break;
            }
        }
        close(TokenType.RIGHT_BRACKET, opener);
        return new Expr.Items(opener.position(), items);
    }

    final Expr.Name name(String purpose) {
        Token<TokenType> name = expect(TokenType.NAME, purpose);
        return new Expr.Name(name.position(), name.text());
    }

    /** Tells whether the next token is a word that is only a keyword in this position. */
    final boolean atWord(String word) {
        return at(TokenType.NAME) && peek().text().equals(word);
    }

    private Token<TokenType> open() {
        nest();
        return advance();
    }

    private void close(TokenType closer, Token<TokenType> opener) {
        expectCloser(closer, opener);
        unnest();
    }
}
