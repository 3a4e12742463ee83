package dev.quinteto.heza.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.syntax.SyntaxError;
import dev.quinteto.core.syntax.Token;
import dev.quinteto.heza.syntax.Expr.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses Heza by recursive descent, and pairs each {@code end} with its alias.
 *
 * <p>After an error it drops the statement and skips to the next. If a header is broken, its body is still read, so
 * that the errors in it are found and its {@code end} is not taken for another.
 */
public final class HezaParser extends ExpressionParser {
    private final List<String> openAliases = new ArrayList<>();

    /** How many bodies an error has left without a header: their ends are not reported again. */
    private int orphanedEnds;

    /** The token that follows the values of the latest {@code out} on their line, where a comma can be missing. */
    private int afterOutput = Source.NO_POSITION;

    private boolean bodiesAreSound = true;
    private boolean endIsExplained;

    private HezaParser(Diagnostics diagnostics) {
        super(diagnostics);
    }

    /**
     * The statements that parsed.
     *
     * @param bodiesAreSound false if errors have left it unclear which body a statement belongs to
     */
    public record Parsed(List<Stmt> statements, boolean bodiesAreSound) {}

    // program = { statement } [ expr ]
    public static Parsed parse(Diagnostics diagnostics) {
        HezaParser parser = new HezaParser(diagnostics);
        List<Stmt> program = new ArrayList<>();
        while (!parser.at(TokenType.END_OF_FILE)) {
            parser.addStatement(program);
        }
        return new Parsed(program, parser.bodiesAreSound);
    }

    private void addStatement(List<Stmt> statements) {
        Token<TokenType> first = peek();
        int depth = depth();
        try {
            if (!skipOrphanedEnd()) {
                statements.add(statement());
            }
        } catch (SyntaxError e) {
            unwindTo(depth);
            recover(first);
        }
    }

    // statement = declare | assign | output | input | "CLS" | conditional | default | while | for
    //           | jump | function | return | chain
    private Stmt statement() {
        return switch (peek().kind()) {
            case DATA -> declare();
            case OUT -> output();
            case IN -> input();
            case CLS -> new Stmt.Clear(advance().position());
            case QUESTION, OPENING_QUESTION -> conditional(advance(), expression());
            case LOOP -> loop();
            case BLOCK -> function();
            case ARROW -> returnValue();
            case NAME -> statementAfterName();
            case END -> throw strayEnd();
            case AS, ASSIGN, COLON, COMMA, DOT, RIGHT_PAREN -> throw unexpected("expected a statement, but found {0}");
            default -> expressionStatement();
        };
    }

    // default = "default" "?" "as" name body
    // jump = ( "endnow" | "endlap" ) ":" name
    private Stmt statementAfterName() {
        return switch (peek().text()) {
            case "default", "DEFAULT" ->
                peek(1).kind() == TokenType.QUESTION ? conditional(advance(), null) : expressionStatement();
            case "endnow", "ENDNOW" -> peek(1).kind() == TokenType.COLON ? jump(true) : expressionStatement();
            case "endlap", "ENDLAP" -> peek(1).kind() == TokenType.COLON ? jump(false) : expressionStatement();
            default -> expressionStatement();
        };
    }

    private Stmt jump(boolean leaves) {
        int position = advance().position();
        advance();
        return new Stmt.Jump(position, leaves, name("expected a name for the alias of a loop, but found {0}"));
    }

    // declare = "data" [ "trace" ] name [ "=" expr ] { "," name [ "=" expr ] }
    private Stmt declare() {
        int position = advance().position();
        boolean traced = match(TokenType.TRACE);
        List<Stmt.Declarator> variables = new ArrayList<>();
        do {
            variables.add(new Stmt.Declarator(
                    name("expected a name to declare, but found {0}"), match(TokenType.ASSIGN) ? expression() : null));
        } while (match(TokenType.COMMA));
        return new Stmt.Declare(position, traced, variables);
    }

    // output = "out" "->" exprs
    private Stmt output() {
        boolean beginsLine = startsLine() || previous().position() == peek().position();
        int position = advance().position();
        expect(TokenType.ARROW, "expected '->' after 'out', but found {0}");
        Stmt output = new Stmt.Output(position, expressions());
        // A program on one line can go on with its final expression, as in "data a = 4 out->a a * 2".
        boolean besideString = previous().kind() == TokenType.STRING || at(TokenType.STRING);
        afterOutput = !startsLine() && (beginsLine || besideString) ? peek().position() : Source.NO_POSITION;
        return output;
    }

    // input = "in" "->" name { "," name }
    private Stmt input() {
        int position = advance().position();
        expect(TokenType.ARROW, "expected '->' after 'in', but found {0}");
        return new Stmt.Input(position, names("expected a name to read into, but found {0}"));
    }

    private List<Name> names(@Template String complaint) {
        List<Name> names = new ArrayList<>();
        do {
            names.add(name(complaint));
        } while (match(TokenType.COMMA));
        return names;
    }

    // return = "->" [ expr ]
    private Stmt returnValue() {
        return new Stmt.Return(advance().position(), at(TokenType.END) ? null : expression());
    }

    /** What follows the expression tells an assignment from the final expression and from a call. */
    private Stmt expressionStatement() {
        boolean followsOutput = peek().position() == afterOutput;
        Expr first = expression();
        if (followsOutput && !isCall(first) && !at(TokenType.INVALID) && !atAssignment()) {
            throw error(
                    afterOutput, "expected ',' before this value, since 'out' takes its values with commas between");
        }
        if (at(TokenType.ASSIGN) || at(TokenType.COMMA)) {
            return assign(first);
        }
        boolean isResult = at(TokenType.END_OF_FILE) && openAliases.isEmpty();
        if (isResult || isCall(first)) {
            return new Stmt.Evaluate(first.position(), first, isResult);
        }
        throw at(TokenType.INVALID)
                ? unexpected("expected a statement, but found {0}")
                : error(first.position(), "expected a statement, but found an expression whose value is not used");
    }

    private static boolean isCall(Expr expression) {
        return expression instanceof Expr.Call || (expression instanceof Expr.Chain chain && !endsInProperty(chain));
    }

    /** After an expression, a comma can also lead to more values of an {@code out}; only an '=' makes an assignment. */
    private boolean atAssignment() {
        int ahead = 0;
        while (peek(ahead).kind() == TokenType.COMMA && peek(ahead + 1).kind() == TokenType.NAME) {
            ahead += 2;
        }
        TokenType next = peek(ahead).kind();
        return next == TokenType.ASSIGN || (ahead > 0 && (next == TokenType.DOT || next == TokenType.LEFT_PAREN));
    }

    // assign = chain { "," chain } "=" exprs
    private Stmt assign(Expr first) {
        List<Expr> targets = new ArrayList<>();
        targets.add(target(first));
        while (match(TokenType.COMMA)) {
            targets.add(target(expression()));
        }
        int equalsSign = expect(TokenType.ASSIGN, "expected '=' after the targets, but found {0}")
                .position();
        List<Expr> values = expressions();
        if (values.size() != targets.size() && !at(TokenType.INVALID)) {
            throw error(
                    equalsSign,
                    targets.size() == 1
                            ? "expected {0} value to assign, but found {1}"
                            : "expected {0} values to assign, but found {1}",
                    targets.size(),
                    values.size());
        }
        return new Stmt.Assign(first.position(), targets, values);
    }

    private Expr target(Expr target) {
        if (target instanceof Name || (target instanceof Expr.Chain chain && endsInProperty(chain))) {
            return target;
        }
        if (target instanceof Expr.Literal literal && literal.kind().isWord()) {
            throw error(
                    target.position(),
                    "{0} is a constant, which cannot be assigned",
                    literal.kind().description());
        }
        throw error(target.position(), "expected a variable or a property to assign to, but found another expression");
    }

    private static boolean endsInProperty(Expr.Chain chain) {
        return chain.members().get(chain.members().size() - 1).arguments() == null;
    }

    // conditional = ( "?" | "¿" ) expr "?" "as" name body
    private Stmt conditional(Token<TokenType> opener, @Nullable Expr test) {
        expect(TokenType.QUESTION, "expected '?' after the condition, but found {0}");
        Name alias = alias();
        return new Stmt.Conditional(
                opener.position(), test, alias, body(opener, alias), previous().position());
    }

    // while = "loop" [ "?" | "¿" ] expr "?" "as" name body
    // for = "loop" ( "(" range ")" | range ) "as" name body
    private Stmt loop() {
        Token<TokenType> opener = advance();
        if (match(TokenType.QUESTION) || match(TokenType.OPENING_QUESTION)) {
            return whileLoop(opener, expression());
        }
        Expr first;
        if (at(TokenType.LEFT_PAREN)) {
            nest();
            Token<TokenType> parenthesis = advance();
            Expr inner = expression();
            if (at(TokenType.COLON)) {
                return forLoop(opener, inner, parenthesis);
            }
            first = expressionAfter(closeGroup(parenthesis, inner));
        } else {
            first = expression();
        }
        if (!at(TokenType.COLON) && !at(TokenType.QUESTION)) {
            throw unexpected("expected '?' after the condition of a loop, or ':' after its start, but found {0}");
        }
        return at(TokenType.COLON) ? forLoop(opener, first, null) : whileLoop(opener, first);
    }

    private Stmt whileLoop(Token<TokenType> opener, Expr test) {
        expect(TokenType.QUESTION, "expected '?' after the condition, but found {0}");
        Name alias = alias();
        return new Stmt.While(
                opener.position(), test, alias, body(opener, alias), previous().position());
    }

    // range = expr ":" expr ":" expr
    private Stmt forLoop(Token<TokenType> opener, Expr start, @Nullable Token<TokenType> parenthesis) {
        advance();
        Expr limit = expression();
        expect(TokenType.COLON, "expected ':' before the step of the loop, but found {0}");
        Expr step = expression();
        if (parenthesis != null) {
            expectCloser(TokenType.RIGHT_PAREN, parenthesis);
            unnest();
        }
        Name alias = alias();
        return new Stmt.For(
                opener.position(),
                start,
                limit,
                step,
                alias,
                body(opener, alias),
                previous().position());
    }

    private Name alias() {
        expect(TokenType.AS, "expected 'as' and an alias, but found {0}");
        return name("expected a name after 'as', but found {0}");
    }

    // function = "block" name "(" [ name { "," name } ] ")" body
    private Stmt function() {
        Token<TokenType> opener = advance();
        Name name = name("expected a name after 'block', but found {0}");
        List<Name> parameters = List.of();
        try {
            Token<TokenType> parenthesis =
                    expect(TokenType.LEFT_PAREN, "expected '(' after the name of the function, but found {0}");
            parameters =
                    at(TokenType.RIGHT_PAREN) ? parameters : names("expected a name for a parameter, but found {0}");
            expectCloser(TokenType.RIGHT_PAREN, parenthesis);
        } catch (SyntaxError e) {
            skipToStatement();
        }
        return new Stmt.Function(
                opener.position(),
                name,
                parameters,
                body(opener, name),
                previous().position());
    }

    // body = { statement } "end" ":" name
    private List<Stmt> body(Token<TokenType> opener, Name alias) {
        if (openAliases.contains(alias.name())) {
            diagnostics.error(
                    alias.position(),
                    "the alias {0} is in use already, by a body round this one",
                    Messages.quote(alias.name()));
        }
        nest();
        openAliases.add(alias.name());
        List<Stmt> statements = new ArrayList<>();
        while (!at(TokenType.END_OF_FILE) && (!at(TokenType.END) || atOrphanedEnd())) {
            addStatement(statements);
        }
        openAliases.remove(openAliases.size() - 1);
        unnest();
        close(opener, alias);
        return statements;
    }

    private void close(Token<TokenType> opener, Name alias) {
        if (at(TokenType.END_OF_FILE)) {
            bodiesAreSound = false;
            if (!endIsExplained) {
                diagnostics.error(opener.position(), expectedEnd(opener, alias, Messages.END_OF_FILE));
            }
            endIsExplained = true;
            return;
        }
        Token<TokenType> found = peek(2);
        if (peek(1).kind() == TokenType.COLON
                && found.kind() == TokenType.NAME
                && !found.text().equals(alias.name())) {
            diagnostics.error(found.position(), expectedEnd(opener, alias, Messages.quote("end:" + found.text())));
            if (openAliases.contains(found.text())) {
                // It is left for the outer body that it names. This body's own end is missing, or comes late.
                orphanEnd();
                return;
            }
        }
        int end = advance().position();
        try {
            if (!match(TokenType.COLON)) {
                throw error(
                        end,
                        "an 'end' names the body that it closes: expected {0}, but after 'end' found {1}",
                        Messages.quote("end:" + alias.name()),
                        peek());
            }
            name("expected a name after 'end:', but found {0}");
        } catch (SyntaxError e) {
            skipToStatement();
        }
    }

    private Message expectedEnd(Token<TokenType> opener, Name alias, Object found) {
        return Message.of(
                "expected {0} to close the body opened on line {1}, but found {2}",
                Messages.quote("end:" + alias.name()), diagnostics.source().line(opener.position()), found);
    }

    // Recovery

    private SyntaxError strayEnd() {
        return error(peek().position(), "expected a statement, but found an 'end' with no body to close");
    }

    private void recover(Token<TokenType> first) {
        if (peek().position() == first.position() && !at(TokenType.AS)) {
            advance();
        }
        skipToStatement();
        boolean wasHeader = first.kind() == TokenType.QUESTION
                || first.kind() == TokenType.OPENING_QUESTION
                || first.kind() == TokenType.LOOP
                || first.kind() == TokenType.BLOCK;
        if (match(TokenType.AS) && at(TokenType.NAME)) {
            body(first, name("expected a name after 'as', but found {0}"));
        } else if (wasHeader) {
            orphanEnd();
        }
    }

    private void skipToStatement() {
        while (!mayStartStatement()) {
            advance();
        }
        endIsExplained |= at(TokenType.END_OF_FILE);
    }

    /** Line ends mean nothing to the grammar, but they are the best guess at where the author began a statement. */
    private boolean mayStartStatement() {
        return switch (peek().kind()) {
            case AS, END_OF_FILE -> true;
            case END -> peek(1).kind() == TokenType.COLON || startsLine();
            case DATA, BLOCK -> peek(1).kind() == TokenType.NAME || startsLine();
            case OUT, IN -> peek(1).kind() == TokenType.ARROW;
            case NAME, CLS, LOOP, QUESTION, OPENING_QUESTION, ARROW -> startsLine();
            default -> false;
        };
    }

    private void orphanEnd() {
        orphanedEnds++;
        bodiesAreSound = false;
    }

    private boolean atOrphanedEnd() {
        return orphanedEnds > 0 && at(TokenType.END) && !openAliases.contains(peek(2).text());
    }

    private boolean skipOrphanedEnd() {
        if (!atOrphanedEnd()) {
            return false;
        }
        orphanedEnds--;
        advance();
        skipToStatement();
        return true;
    }
}
