package dev.quinteto.wardscript.syntax;

import static dev.quinteto.wardscript.syntax.TokenType.COMMA;
import static dev.quinteto.wardscript.syntax.TokenType.DOT;
import static dev.quinteto.wardscript.syntax.TokenType.ELSE;
import static dev.quinteto.wardscript.syntax.TokenType.END;
import static dev.quinteto.wardscript.syntax.TokenType.END_OF_FILE;
import static dev.quinteto.wardscript.syntax.TokenType.EXIT;
import static dev.quinteto.wardscript.syntax.TokenType.FUNC;
import static dev.quinteto.wardscript.syntax.TokenType.IF;
import static dev.quinteto.wardscript.syntax.TokenType.LEFT_BRACE;
import static dev.quinteto.wardscript.syntax.TokenType.LOOP;
import static dev.quinteto.wardscript.syntax.TokenType.MINUS;
import static dev.quinteto.wardscript.syntax.TokenType.NAME;
import static dev.quinteto.wardscript.syntax.TokenType.NONLOCAL;
import static dev.quinteto.wardscript.syntax.TokenType.SEMICOLON;
import static dev.quinteto.wardscript.syntax.TokenType.STORE;
import static dev.quinteto.wardscript.syntax.TokenType.THEN;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.syntax.SyntaxError;
import dev.quinteto.core.syntax.Token;
import java.util.ArrayList;
import java.util.List;

/** The statements of the grammar. After an error it goes on with the next statement. */
public final class WardScriptParser extends ExpressionParser {
    private WardScriptParser(Diagnostics diagnostics) {
        super(new WardScriptLexer(diagnostics));
    }

    /** Gives the statements of a source, which are sound unless errors were reported. */
    public static List<Stmt> parse(Diagnostics diagnostics) {
        return new WardScriptParser(diagnostics).source();
    }

    // source = block [ expression ]
    private List<Stmt> source() {
        List<Stmt> statements = new ArrayList<>();
        while (!at(END_OF_FILE)) {
            if (at(END) || at(ELSE)) {
                diagnostics.error(peek().position(), "expected a statement, but found {0}", peek().describe());
                advance();
            } else {
                statement(statements);
            }
        }
        return statements;
    }

    // block = { statement }
    @Override
    List<Stmt> block() {
        nest();
        List<Stmt> statements = new ArrayList<>();
        while (!at(END) && !at(ELSE) && !at(END_OF_FILE)) {
            statement(statements);
        }
        unnest();
        return statements;
    }

    // statement = ";" | conditional | loop | ( "exit" | nonlocalStores | stores | expression ) ";"
    private void statement(List<Stmt> into) {
        int outerDepth = depth();
        int outerBlocks = openBlocks;
        boolean endsWithBlock = at(IF) || at(LOOP);
        try {
            if (endsWithBlock) {
                into.add(at(IF) ? conditional() : loop());
            } else if (atVariableStore()) {
                stores(variableStore(), into);
            } else if (at(NONLOCAL) && peek(1).kind() == NAME && peek(2).kind() == STORE) {
                nonlocalStores(into);
            } else if (at(EXIT)) {
                into.add(new Stmt.Exit(advance().position()));
                endOfStatement();
            } else if (!match(SEMICOLON)) {
                restAfterExpression(peek().position(), expression(), into);
            }
        } catch (SyntaxError e) {
            unwindTo(outerDepth);
            skipRestOfStatement(openBlocks - outerBlocks, endsWithBlock);
            openBlocks = outerBlocks;
        }
    }

    private void skipRestOfStatement(int blocksToClose, boolean endsWithBlock) {
        int open = blocksToClose;
        while (!at(END_OF_FILE)) {
            TokenType before = previous().kind();
            // A reserved word that was meant as a name opens and closes nothing.
            boolean isName = !at(SEMICOLON) && (before == DOT || peek(1).kind() == STORE);
            if (open == 0 && (endsWithBlock || match(SEMICOLON) || (!isName && (at(END) || at(ELSE))))) {
                return;
            }
            TokenType skipped = advance().kind();
            if (isName) {
                continue;
            }
            if (skipped == LOOP || (skipped == IF && before != MINUS) || (skipped == FUNC && !at(LEFT_BRACE))) {
                open++;
            } else if (skipped == END) {
                open--;
            }
        }
    }

    /** An expression is a statement of its own, unless it turns out to be the target of a store. */
    private void restAfterExpression(int position, Expr expression, List<Stmt> into) {
        if (at(STORE)) {
            stores(memberStore(expression), into);
            return;
        }
        into.add(new Stmt.Evaluate(position, expression));
        if (!at(END_OF_FILE) || depth() > 0) {
            endOfStatement();
        }
    }

    // nonlocalStores = "nonlocal" pairs
    private void nonlocalStores(List<Stmt> into) {
        advance();
        for (Expr.Pair pair : pairs("expected a name to store in, but found {0}")) {
            into.add(new Stmt.Store(pair.position(), new Expr.Name(pair.position(), pair.name(), true), pair.value()));
        }
        endOfStatement();
    }

    private void endOfStatement() {
        if (match(SEMICOLON) || lexer.followsLineComment(peek())) {
            return;
        }
        if (!startsLine() || at(END_OF_FILE)) {
            throw unexpected("expected ';' to end the statement, but found {0}");
        }
        // A new line most likely starts the next statement, so there is nothing to skip.
        if (lexer.lastError() < previous().position()) {
            diagnostics.error(previous().position(), "expected ';' at the end of this line");
        }
    }

    // stores = store { "," store }
    private void stores(Stmt first, List<Stmt> into) {
        into.add(first);
        while (match(COMMA)) {
            into.add(atVariableStore() ? variableStore() : memberStore(postfix()));
        }
        endOfStatement();
    }

    private boolean atVariableStore() {
        return at(NAME) && peek(1).kind() == STORE;
    }

    // store = NAME ":=" expression
    private Stmt variableStore() {
        Token<TokenType> name = advance();
        advance();
        return new Stmt.Store(name.position(), new Expr.Name(name.position(), name.text(), false), expression());
    }

    // store = postfix "." NAME ":=" expression
    private Stmt memberStore(Expr target) {
        if (!at(STORE)) {
            throw unexpected("expected ':=' in a list of stores, but found {0}");
        }
        if (previous().kind() == NAME && target instanceof Expr.Postfix chain) {
            int last = chain.suffixes().size() - 1;
            if (chain.suffixes().get(last) instanceof Expr.Member member) {
                advance();
                Expr owner = new Expr.Postfix(
                        chain.position(), chain.first(), chain.suffixes().subList(0, last));
                return new Stmt.MemberStore(target.position(), owner, member, expression());
            }
        }
        throw error(errorPosition(), "expected a name or a member before ':=', but found another expression");
    }

    // conditional = "if" expression "then" block ( "end" | "else" block "end" | "else" "-" statement )
    private Stmt conditional() {
        openBlocks++;
        List<Stmt.Arm> arms = new ArrayList<>();
        List<Stmt> otherwise = new ArrayList<>();
        while (true) {
            Token<TokenType> keyword = advance();
            Expr condition = expression();
            expect(THEN, "expected 'then' after the condition, but found {0}");
            arms.add(new Stmt.Arm(keyword.position(), condition, block()));
            boolean hasElse = match(ELSE);
            if (!hasElse || !match(MINUS)) {
                if (hasElse && at(IF) && !startsLine()) {
                    elseIf = previous().position();
                }
                otherwise.addAll(hasElse ? block() : List.of());
                expectEnd(keyword);
                break;
            }
            if (!at(IF)) {
                openBlocks--;
                nest();
                statement(otherwise);
                unnest();
                break;
            }
        }
        return new Stmt.If(arms.get(0).position(), arms, otherwise);
    }

    // loop = "loop" block "end"
    private Stmt loop() {
        openBlocks++;
        Token<TokenType> keyword = advance();
        List<Stmt> body = block();
        expectEnd(keyword);
        return new Stmt.Loop(keyword.position(), body);
    }
}
