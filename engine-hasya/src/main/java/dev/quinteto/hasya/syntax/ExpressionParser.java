package dev.quinteto.hasya.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.syntax.Parser;
import dev.quinteto.core.syntax.Token;
import dev.quinteto.core.value.Nil;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses expressions. One method takes all binary operators, so that 200 brackets fit a small Java stack. */
abstract class ExpressionParser extends Parser<TokenType> {
    /** An integer of this length fits a long. */
    private static final int SHORT_NUMERAL = 18;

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
        return operators(prefixed(true), Precedence.NONE);
    }

    /** Takes the operators after an operand that bind more tightly than the one before it. */
    // expr       = not { ( "o" | "||" | "y" | "&&" ) not }
    // comparison = arithmetic { ( "==" | "!=" | "<" | "<=" | ">" | ">=" | "en" | "no" "en" ) arithmetic }
    // arithmetic = unary { ( "|" | "&" | "<<" | ">>" | "+" | "-" | "*" | "/" | "//" | "%" | "**" | "*/" ) unary }
    private Expr operators(Expr first, Precedence before) {
        Expr left = first;
        while (precedence().isTighterThan(before)) {
            boolean isLogic = precedence() == Precedence.LOGIC;
            // A run of other operators ends at a logical one, and becomes its operand.
            Precedence end = isLogic || before != Precedence.NONE ? before : Precedence.LOGIC;
            List<Expr> operands = new ArrayList<>(2);
            List<Token<TokenType>> operators = new ArrayList<>(1);
            operands.add(left);
            do {
                operators.add(operator());
                Expr right = prefixed(isLogic);
                operands.add(isLogic ? operators(right, Precedence.LOGIC) : right);
            } while (precedence().isTighterThan(end));
            left = new Expr.Binary(left.position(), isLogic, operands, operators);
        }
        return left;
    }

    /** How tightly the next token binds, given that it follows a complete operand. */
    private Precedence precedence() {
        return switch (peek().kind()) {
            case NAME -> atWord("o") || atWord("y") ? Precedence.LOGIC : Precedence.NONE;
            case NO -> peek(1).kind() == TokenType.EN ? Precedence.COMPARISON : Precedence.NONE;
            default -> peek().kind().precedence();
        };
    }

    private Token<TokenType> operator() {
        Token<TokenType> operator = advance();
        if (operator.kind() == TokenType.NO) {
            advance();
        } else if (operator.kind() == TokenType.NAME) {
            return new Token<>(operator.text().equals("o") ? TokenType.OR : TokenType.AND, "", operator.position());
        }
        return operator;
    }

    // not   = ( "no" | "!" ) not | comparison
    // unary = ( "-" | "+" ) unary { ( "**" | "*/" ) unary } | postfix
    private Expr prefixed(boolean takesNot) {
        boolean isNot = takesNot && (at(TokenType.NO) || at(TokenType.BANG));
        if (!isNot && !at(TokenType.MINUS) && !at(TokenType.PLUS)) {
            return postfix();
        }
        Token<TokenType> operator = open();
        Expr operand = operators(prefixed(isNot), isNot ? Precedence.LOGIC : Precedence.TERM);
        unnest();
        return new Expr.Unary(operator.position(), isNot ? TokenType.NO : operator.kind(), operand);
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
            throw unexpected("expected a member's name after '.', but found {0}");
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
        Map<String, Expr.Name> names = new LinkedHashMap<>();
        while (!at(TokenType.RIGHT_PAREN)) {
            if (at(TokenType.NAME) && peek(1).kind() == TokenType.ASSIGN) {
                Token<TokenType> name = advance();
                if (names.put(name.text(), new Expr.Name(name.position(), name.text())) != null) {
                    throw error(name.position(), "the argument {0} is given twice", Messages.quote(name.text()));
                }
                advance();
            } else if (!names.isEmpty()) {
                throw unexpected("expected a named argument after a named one, but found {0}");
            }
            values.add(expression());
            if (!match(TokenType.COMMA)) {
                break;
            }
        }
        close(TokenType.RIGHT_PAREN, opener);
        return new Suffix.Call(position, method, values, List.copyOf(names.values()));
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
        return switch (peek().kind()) {
            case NAME -> name("expected an expression, but found {0}");
            case INTEGER, FLOAT -> number();
            case STRING -> constant(peek().text());
            case VERDADERO -> constant(1L);
            case FALSO -> constant(0L);
            case NADA -> constant(Nil.VALUE);
            case LEFT_PAREN -> group();
            case LEFT_BRACKET -> list();
            default -> throw unexpected("expected an expression, but found {0}");
        };
    }

    private Expr number() {
        String spelling = peek().text();
        boolean isFloat = at(TokenType.FLOAT);
        if (spelling.length() > SHORT_NUMERAL) {
            return new Expr.LongNumeral(advance().position(), isFloat, spelling);
        }
        return constant(isFloat ? (Object) Double.valueOf(spelling) : Long.valueOf(spelling));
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

    final Expr.Name name(@Template String complaint) {
        Token<TokenType> name = expect(TokenType.NAME, complaint);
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
