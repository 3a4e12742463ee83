package dev.quinteto.wardscript.syntax;

import static dev.quinteto.wardscript.syntax.TokenType.COLON;
import static dev.quinteto.wardscript.syntax.TokenType.COMMA;
import static dev.quinteto.wardscript.syntax.TokenType.DOT;
import static dev.quinteto.wardscript.syntax.TokenType.END;
import static dev.quinteto.wardscript.syntax.TokenType.END_OF_FILE;
import static dev.quinteto.wardscript.syntax.TokenType.FUNC;
import static dev.quinteto.wardscript.syntax.TokenType.LEFT_BRACE;
import static dev.quinteto.wardscript.syntax.TokenType.LEFT_BRACKET;
import static dev.quinteto.wardscript.syntax.TokenType.LEFT_PAREN;
import static dev.quinteto.wardscript.syntax.TokenType.NAME;
import static dev.quinteto.wardscript.syntax.TokenType.NONLOCAL;
import static dev.quinteto.wardscript.syntax.TokenType.NOT;
import static dev.quinteto.wardscript.syntax.TokenType.NUMBER;
import static dev.quinteto.wardscript.syntax.TokenType.ONCE;
import static dev.quinteto.wardscript.syntax.TokenType.RIGHT_BRACE;
import static dev.quinteto.wardscript.syntax.TokenType.RIGHT_BRACKET;
import static dev.quinteto.wardscript.syntax.TokenType.RIGHT_PAREN;
import static dev.quinteto.wardscript.syntax.TokenType.STORE;
import static dev.quinteto.wardscript.syntax.TokenType.STRING;

import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.syntax.Parser;
import dev.quinteto.core.syntax.Token;
import java.util.ArrayList;
import java.util.List;

/** The expressions of the grammar. */
abstract class ExpressionParser extends Parser<TokenType> {
    final WardScriptLexer lexer;

    /** How many blocks have begun and still lack their 'end'; recovery skips to that. */
    int openBlocks;

    /** Where the latest {@code else if} without a hyphen stands. That form needs an 'end' more than people expect. */
    int elseIf = Source.NO_POSITION;

    ExpressionParser(WardScriptLexer lexer) {
        super(lexer);
        this.lexer = lexer;
    }

    abstract List<Stmt> block();

    @Override
    protected final int errorPosition() {
        // Right after bad text an error is an echo, and at the same position it is dropped.
        if (lexer.lastError() >= previous().position()) {
            return lexer.lastError();
        }
        return (at(END_OF_FILE) ? previous() : peek()).position();
    }

    // expression = unary { OPERATOR unary }
    // unary = prefixed | postfix
    final Expr expression() {
        Expr first = atPrefix() ? prefixed() : postfix();
        List<Expr.Term> terms = new ArrayList<>();
        while (peek().kind().precedence() > 0) {
            Token<TokenType> operator = advance();
            terms.add(new Expr.Term(operator.position(), operator.kind(), atPrefix() ? prefixed() : postfix()));
        }
        return terms.isEmpty() ? first : new Expr.Binary(first.position(), first, terms);
    }

    private boolean atPrefix() {
        return at(NOT) || at(ONCE);
    }

    // prefixed = ( "!" | "#" ) unary
    private Expr prefixed() {
        nest();
        Token<TokenType> operator = advance();
        Expr operand = atPrefix() ? prefixed() : postfix();
        unnest();
        return operator.kind() == NOT
                ? new Expr.Not(operator.position(), operand)
                : new Expr.Once(operator.position(), operand);
    }

    // postfix = primary { "(" arguments ")" | "." NAME | ":" NAME "(" arguments ")" }
    final Expr postfix() {
        Expr first = primary();
        List<Expr.Suffix> suffixes = new ArrayList<>();
        while (at(LEFT_PAREN) || at(DOT) || at(COLON)) {
            suffixes.add(at(LEFT_PAREN) ? call() : memberOrItsCall());
        }
        return suffixes.isEmpty() ? first : new Expr.Postfix(first.position(), first, suffixes);
    }

    private Expr.Suffix memberOrItsCall() {
        boolean isMethod = advance().kind() == COLON;
        Token<TokenType> name = expect(
                NAME,
                isMethod ? "expected a name after ':', but found {0}" : "expected a name after '.', but found {0}");
        Expr.Member member = new Expr.Member(name.position(), name.text());
        return isMethod || at(LEFT_PAREN) ? new Expr.MemberCall(member, isMethod, call()) : member;
    }

    private Expr.Call call() {
        Token<TokenType> opener = expect(LEFT_PAREN, "expected '(' after the method's name, but found {0}");
        return new Expr.Call(opener.position(), arguments(opener, RIGHT_PAREN));
    }

    // arguments = [ expression { "," expression } [ "," ] ]
    private List<Expr> arguments(Token<TokenType> opener, TokenType closer) {
        nest();
        List<Expr> arguments = new ArrayList<>();
        while (!at(closer)) {
            arguments.add(expression());
            if (!match(COMMA)) {
                break;
            }
        }
        expectCloser(closer, opener);
        unnest();
        return arguments;
    }

    // primary = NUMBER | STRING | NAME | "nonlocal" NAME | "(" expression ")" | function | node | "[" arguments "]"
    private Expr primary() {
        int position = peek().position();
        return switch (peek().kind()) {
            case NUMBER ->
                new Expr.ByteLiteral(position, Integer.parseInt(advance().text()));
            case STRING -> new Expr.StringLiteral(position, lexer.takeBytes(advance()));
            case NAME -> new Expr.Name(position, advance().text(), false);
            case NONLOCAL -> nonlocalName();
            case LEFT_PAREN -> parenthesized();
            case FUNC -> function();
            case LEFT_BRACE -> node();
            case LEFT_BRACKET -> new Expr.ListLiteral(position, arguments(advance(), RIGHT_BRACKET));
            default -> throw unexpected("expected an expression, but found {0}");
        };
    }

    private Expr nonlocalName() {
        advance();
        Token<TokenType> name = expect(NAME, "expected a name after 'nonlocal', but found {0}");
        return new Expr.Name(name.position(), name.text(), true);
    }

    private Expr parenthesized() {
        nest();
        Token<TokenType> opener = advance();
        Expr inner = expression();
        expectCloser(RIGHT_PAREN, opener);
        unnest();
        return inner;
    }

    // function = "func" parameters ":" NAME ":" block "end" | lambda
    private Expr function() {
        Token<TokenType> keyword = advance();
        if (at(LEFT_BRACE)) {
            return lambda(keyword);
        }
        openBlocks++;
        List<Expr.Name> parameters = parameters();
        Token<TokenType> result = expect(NAME, "expected a name for the return variable, but found {0}");
        expect(COLON, "expected ':' after the return variable, but found {0}");
        List<Stmt> body = block();
        expectEnd(keyword);
        return new Expr.Function(
                keyword.position(),
                parameters,
                body,
                new Expr.Name(result.position(), result.text(), false),
                previous().position());
    }

    // lambda = "func" "{" parameters ":" expression "}"
    private Expr lambda(Token<TokenType> keyword) {
        nest();
        Token<TokenType> opener = advance();
        List<Expr.Name> parameters = parameters();
        Expr result = expression();
        expectCloser(RIGHT_BRACE, opener);
        unnest();
        return new Expr.Function(
                keyword.position(), parameters, List.of(), result, previous().position());
    }

    // parameters = [ NAME { "," NAME } [ "," ] ], with the ":" after them
    private List<Expr.Name> parameters() {
        List<Expr.Name> parameters = new ArrayList<>();
        while (at(NAME)) {
            parameters.add(new Expr.Name(peek().position(), advance().text(), false));
            if (!match(COMMA)) {
                break;
            }
        }
        expect(COLON, "expected ':' after the parameters, but found {0}");
        return parameters;
    }

    // node = "{" pair { "," pair } "}"
    private Expr node() {
        nest();
        Token<TokenType> opener = advance();
        List<Expr.Pair> members = pairs("expected a name for a member of the node, but found {0}");
        expectCloser(RIGHT_BRACE, opener);
        unnest();
        return new Expr.NodeLiteral(opener.position(), members);
    }

    // pairs = NAME ":=" expression { "," NAME ":=" expression }
    final List<Expr.Pair> pairs(@Template String complaint) {
        List<Expr.Pair> pairs = new ArrayList<>();
        do {
            Token<TokenType> name = expect(NAME, complaint);
            expect(STORE, "expected ':=' after the name, but found {0}");
            pairs.add(new Expr.Pair(name.position(), name.text(), expression()));
        } while (match(COMMA));
        return pairs;
    }

    final void expectEnd(Token<TokenType> opener) {
        if (at(END_OF_FILE) && elseIf > opener.position()) {
            diagnostics.error(
                    elseIf,
                    "'else if' opens a second 'if' that needs its own 'end', but found {0}; write 'else-if' to share one 'end'",
                    peek());
            elseIf = Source.NO_POSITION;
            openBlocks--;
            return;
        }
        expectCloser(END, opener);
        openBlocks--;
    }
}
