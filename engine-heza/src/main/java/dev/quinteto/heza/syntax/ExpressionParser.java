package dev.quinteto.heza.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.syntax.Parser;
import dev.quinteto.core.syntax.Token;
import dev.quinteto.heza.syntax.Expr.Member;
import dev.quinteto.heza.syntax.Expr.Name;
import dev.quinteto.heza.syntax.Expr.Operand;
import java.util.ArrayList;
import java.util.List;

/**
 * The expression half of {@link HezaParser}. An expression goes on for as long as the next token can continue it.
 *
 * <p>One method serves all levels of binary operators: with one for each, 200 parentheses would not fit a small stack.
 */
abstract class ExpressionParser extends Parser<TokenType> {
    ExpressionParser(Diagnostics diagnostics) {
        super(new HezaLexer(diagnostics));
    }

    @Override
    protected final int errorPosition() {
        return (at(TokenType.END_OF_FILE) ? previous() : peek()).position();
    }

    // exprs = expr { "," expr }
    final List<Expr> expressions() {
        List<Expr> expressions = new ArrayList<>();
        do {
            expressions.add(expression());
        } while (match(TokenType.COMMA));
        return expressions;
    }

    final Expr expression() {
        return operators(prefixed(Precedence.LOGIC), Precedence.NONE);
    }

    /** Goes on with an expression whose first primary has been read already. */
    final Expr expressionAfter(Expr primary) {
        return operators(primary, Precedence.NONE);
    }

    /** Takes the operators after an operand that bind more tightly than the one before it. */
    // expr = negation { ( "and" | "or" ) negation }
    // comparison = sum { ( "==" | "!=" | "<" | ">" | "<=" | ">=" ) sum }
    // sum = product { ( "+" | "-" ) product }
    // product = signed { ( "*" | "/" | "%" ) signed }
    // power = primary { "^" { "+" | "-" } primary }
    private Expr operators(Expr first, Precedence before) {
        Expr left = first;
        while (peek().kind().precedence().isTighterThan(before)) {
            boolean isLogic = peek().kind().precedence() == Precedence.LOGIC;
            // A run of other operators ends at a logical one, and becomes its operand.
            Precedence end = isLogic || before != Precedence.NONE ? before : Precedence.LOGIC;
            List<Operand> rest = new ArrayList<>();
            do {
                Token<TokenType> operator = advance();
                Expr right = prefixed(operator.kind().precedence());
                rest.add(new Operand(
                        operator.position(), operator.kind(), isLogic ? operators(right, Precedence.LOGIC) : right));
            } while (peek().kind().precedence().isTighterThan(end));
            left = new Expr.Binary(left.position(), left, isLogic, rest);
        }
        return left;
    }

    /** A primary, or a prefix operator that can follow a binary one of the given level, with its operand. */
    // negation = "not" negation | comparison
    // signed = ( "+" | "-" ) signed | power
    private Expr prefixed(Precedence after) {
        Precedence precedence;
        if (at(TokenType.PLUS) || at(TokenType.MINUS)) {
            precedence = after == Precedence.POWER ? Precedence.POWER : Precedence.PRODUCT;
        } else if (at(TokenType.NOT) && after == Precedence.LOGIC) {
            precedence = Precedence.LOGIC;
        } else {
            return primary();
        }
        nest();
        Token<TokenType> operator = advance();
        Expr operand = operators(prefixed(precedence), precedence);
        unnest();
        return new Expr.Unary(operator.position(), operator.kind(), operand);
    }

    // primary = integer | decimal | string | "true" | "false" | "None" | "LINE" | "TAB" | "ESP"
    //         | "trace" ":" name | "(" expr ")" | chain
    private Expr primary() {
        Token<TokenType> first = peek();
        return switch (first.kind()) {
            case NAME -> chain();
            case INTEGER, DECIMAL, STRING, TRUE, FALSE, NONE, LINE, TAB, ESP ->
                withoutMembers(new Expr.Literal(
                        first.position(), first.kind(), advance().text()));
            case TRACE -> {
                advance();
                expect(TokenType.COLON, "expected ':' after 'trace', but found {0}");
                yield withoutMembers(
                        new Expr.Trace(first.position(), name("expected a name after 'trace:', but found {0}")));
            }
            case LEFT_PAREN -> {
                nest();
                advance();
                yield closeGroup(first, expression());
            }
            default -> throw unexpected("expected an expression, but found {0}");
        };
    }

    /** Takes the parenthesis after an expression, and leaves the level that its opener entered. */
    final Expr closeGroup(Token<TokenType> opener, Expr inner) {
        expectCloser(TokenType.RIGHT_PAREN, opener);
        unnest();
        return withoutMembers(new Expr.Group(opener.position(), inner));
    }

    private Expr withoutMembers(Expr primary) {
        if (!at(TokenType.DOT)) {
            return primary;
        }
        int dot = advance().position();
        if (peek().kind().isWord() && peek(1).kind() == TokenType.LEFT_PAREN) {
            refuseBuiltInMethod(member());
        }
        throw error(dot, "expected a variable or a call before '.'");
    }

    // chain = name [ arguments ] { "." word [ arguments ] }
    private Expr chain() {
        Token<TokenType> name = advance();
        Expr head = at(TokenType.LEFT_PAREN)
                ? new Expr.Call(name.position(), name.text(), arguments())
                : new Name(name.position(), name.text());
        if (!at(TokenType.DOT)) {
            return head;
        }
        List<Member> members = new ArrayList<>();
        while (match(TokenType.DOT)) {
            Member member = member();
            if (!members.isEmpty() || !(head instanceof Name)) {
                refuseBuiltInMethod(member);
            }
            members.add(member);
        }
        return new Expr.Chain(head.position(), head, members);
    }

    private Member member() {
        if (!peek().kind().isWord()) {
            throw unexpected("expected the name of a member after '.', but found {0}");
        }
        Token<TokenType> word = advance();
        return new Member(word.position(), word.text(), at(TokenType.LEFT_PAREN) ? List.copyOf(arguments()) : null);
    }

    private void refuseBuiltInMethod(Member member) {
        if (member.isBuiltInMethod()) {
            throw error(
                    member.position(),
                    "the method {0} must directly follow the name of a variable",
                    Messages.quote(member.name()));
        }
    }

    // arguments = "(" [ exprs ] ")"
    private List<Expr> arguments() {
        nest();
        Token<TokenType> opener = advance();
        List<Expr> arguments = at(TokenType.RIGHT_PAREN) ? List.of() : expressions();
        expectCloser(TokenType.RIGHT_PAREN, opener);
        unnest();
        return arguments;
    }

    final Name name(@Template String complaint) {
        Token<TokenType> name = expect(TokenType.NAME, complaint);
        return new Name(name.position(), name.text());
    }
}
