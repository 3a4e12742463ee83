package dev.quinteto.devanix.syntax;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.syntax.Parser;
import dev.quinteto.core.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** The part of the parser that reads expressions and initialisers. */
abstract class ExpressionParser extends Parser<TokenType> {
    ExpressionParser(DevanixLexer lexer) {
        super(lexer);
    }

    // exprs = expr { "," expr }
    final List<Expr> expressions() {
        List<Expr> all = new ArrayList<>(2);
        do {
            all.add(expression());
        } while (match(TokenType.COMMA));
        return all;
    }

    // expr = unary { BINARY unary }
    final Expr expression() {
        return operatorsAbove(0);
    }

    /** Reads all the operands before it groups them, so that a nested one does not lie under a frame for each precedence. */
    private Expr operatorsAbove(int floor) {
        Expr first = unary();
        if (peek().kind().precedence() <= floor) {
            return first;
        }
        Queue<Expr.Link> rest = new ArrayDeque<>(4);
        while (peek().kind().precedence() > floor) {
            rest.add(new Expr.Link(peek().position(), advance().kind(), unary()));
        }
        return group(first, rest, floor);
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
            left = new Expr.Chain(left.position(), left, links);
        }
        return left;
    }

    private static int nextPrecedence(Queue<Expr.Link> rest) {
        return rest.isEmpty() ? 0 : rest.element().operator().precedence();
    }

    // unary = "-" unary | ( "not" | "!" ) expr | postfix
    private Expr unary() {
        if (!at(TokenType.MINUS) && !at(TokenType.NOT) && !at(TokenType.BANG)) {
            return postfix();
        }
        Token<TokenType> operator = open();
        Expr operand = operator.kind() == TokenType.MINUS ? unary() : operatorsAbove(TokenType.NOT_PRECEDENCE);
        unnest();
        return new Expr.Prefix(operator.position(), operator.kind(), operand);
    }

    // postfix = primary { "[" expr "]" | "." NAME [ "(" [ exprs ] ")" ] }
    private Expr postfix() {
        Expr base = primary();
        if (!at(TokenType.LEFT_BRACKET) && !at(TokenType.DOT)) {
            return base;
        }
        List<Expr.Suffix> suffixes = new ArrayList<>(2);
        while (at(TokenType.LEFT_BRACKET) || at(TokenType.DOT)) {
            suffixes.add(at(TokenType.DOT) ? member() : index());
        }
        return new Expr.Postfix(base.position(), base, suffixes);
    }

    private Expr.Suffix index() {
        Token<TokenType> opener = open();
        Expr index = expression();
        close(TokenType.RIGHT_BRACKET, opener);
        return new Expr.Index(opener.position(), index);
    }

    private Expr.Suffix member() {
        int dot = advance().position();
        String name = name("expected a name after '.', but found {0}").text();
        return at(TokenType.LEFT_PAREN) ? new Expr.MethodCall(dot, name, arguments()) : new Expr.Member(dot, name);
    }

    // primary = INT | FLOAT | CHAR | STRING | "true" | "false" | NAME [ "(" [ exprs ] ")" ] | "(" expr ")"
    private Expr primary() {
        Token<TokenType> token = peek();
        if (match(TokenType.NAME)) {
            return at(TokenType.LEFT_PAREN)
                    ? new Expr.Call(token.position(), token.text(), arguments())
                    : new Expr.Name(token.position(), token.text());
        }
        if (at(TokenType.LEFT_PAREN)) {
            open();
            Expr inner = expression();
            close(TokenType.RIGHT_PAREN, token);
            return new Expr.Group(token.position(), inner);
        }
        Object value = switch (token.kind()) {
            case INT_LITERAL -> Long.valueOf(token.text());
            case FLOAT_LITERAL -> Double.valueOf(token.text());
            case CHAR_LITERAL -> Integer.valueOf(token.text().codePointAt(0));
            case STRING_LITERAL -> token.text();
            case TRUE, FALSE -> Boolean.valueOf(at(TokenType.TRUE));
            case LIST_START, LEFT_BRACKET ->
                throw error(token.position(), "expected a value, but found a list, which can only initialise an array");
            default -> throw unexpected("expected a value, but found {0}");
        };
        return new Expr.Literal(advance().position(), value);
    }

    // arguments = "(" [ exprs ] ")"
    final List<Expr> arguments() {
        Token<TokenType> opener = open();
        List<Expr> arguments = at(TokenType.RIGHT_PAREN) ? List.of() : expressions();
        close(TokenType.RIGHT_PAREN, opener);
        return arguments;
    }

    // init = expr | "{" init { "," init } [ "," ] "}" | "[" init { "," init } [ "," ] "]"
    final Initialiser initialiser() {
        if (!at(TokenType.LIST_START) && !at(TokenType.LEFT_BRACKET)) {
            return new Initialiser.Single(peek().position(), expression());
        }
        TokenType closer = at(TokenType.LIST_START) ? TokenType.LIST_END : TokenType.RIGHT_BRACKET;
        Token<TokenType> opener = open();
        List<Initialiser> items = new ArrayList<>();
        do {
            items.add(initialiser());
        } while (match(TokenType.COMMA) && !at(closer));
        close(closer, opener);
        return new Initialiser.Elements(opener.position(), items);
    }

    final Expr.Name name(@Template String complaint) {
        if (peek().kind().isReserved()) {
            throw error(peek().position(), complaint, Message.of("the reserved word {0}", peek()));
        }
        Token<TokenType> name = expect(TokenType.NAME, complaint);
        return new Expr.Name(name.position(), name.text());
    }

    /** Takes a token that opens a level of nesting. */
    final Token<TokenType> open() {
        nest();
        return advance();
    }

    final void close(TokenType closer, Token<TokenType> opener) {
        expectCloser(closer, opener);
        unnest();
    }
}
