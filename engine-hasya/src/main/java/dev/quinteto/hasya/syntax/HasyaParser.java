package dev.quinteto.hasya.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.syntax.SyntaxError;
import dev.quinteto.core.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses statements. One with an error is left out of the tree, together with its blocks and its {@code sino} clauses,
 * though these are still searched for errors of their own.
 */
public final class HasyaParser extends ExpressionParser {
    /** Where the latest logical line begins. */
    private int lastLine;

    private HasyaParser(Diagnostics diagnostics) {
        super(diagnostics);
    }

    // program = { statement }
    public static List<Stmt> parse(Diagnostics diagnostics) {
        return new HasyaParser(diagnostics).statements();
    }

    private List<Stmt> statements() {
        List<Stmt> statements = new ArrayList<>();
        while (!at(TokenType.DEDENT) && !at(TokenType.END_OF_FILE)) {
            int depth = depth();
            boolean compound = atHeader();
            try {
                statements.add(statement());
            } catch (SyntaxError reported) {
                unwindTo(depth);
                skipClause(compound);
                while (at(TokenType.SINO)) {
                    skipClause(true);
                }
            }
        }
        return statements;
    }

    // statement = simple LINE_END | if | match | loop | def
    private Stmt statement() {
        lastLine = peek().position();
        return switch (peek().kind()) {
            case SI -> ifChain();
            case CAPTA -> matchCases();
            case MIENTRAS -> whileLoop();
            case PARA, CADA -> forLoop();
            case DEF -> def();
            case SINO ->
                throw indentationError(
                        lastLine,
                        Message.of("found 'sino', but no 'si' or loop before it at this indentation"),
                        lastLine);
            case CASO -> throw error(lastLine, "found 'caso' outside a 'capta'");
            case INDENT ->
                throw indentationError(
                        lastLine,
                        TrimmedFirstLine.explain(
                                Message.of("this line is indented, but the one before it opens no block"),
                                diagnostics.source().text()),
                        lastLine);
            default -> atDoWhile() ? whileLoop() : simpleLine();
        };
    }

    // block = ":" ( simple LINE_END | LINE_END INDENT statement { statement } DEDENT )
    private Stmt.Block block(Token<TokenType> header) {
        expect(TokenType.COLON, "expected ':' to open the block, but found {0}");
        if (!at(TokenType.LINE_END)) {
            List<Stmt> statement = List.of(simpleLine());
            return new Stmt.Block(header.position(), true, statement, previous().position());
        }
        openBlock(header);
        List<Stmt> statements = statements();
        return new Stmt.Block(header.position(), false, statements, closeBlock());
    }

    private void openBlock(Token<TokenType> header) {
        Token<TokenType> next = peek(1);
        if (next.kind() != TokenType.INDENT) {
            // The blocks round this one end there too, but it is the file that should have gone on.
            boolean endsFile = next.position() == diagnostics.source().text().length();
            Message missing = Message.of(
                    "expected an indented block after this {0}, but found {1}",
                    Messages.quote(header.text()), endsFile ? Messages.END_OF_FILE : next.describe());
            throw endsFile
                    ? error(header.position(), missing)
                    : indentationError(header.position(), missing, next.position());
        }
        advance();
        nest();
        advance();
    }

    private SyntaxError indentationError(int position, Message message, int misplacedToken) {
        return error(position, Indentation.explain(message, diagnostics.source().text(), misplacedToken));
    }

    private int closeBlock() {
        unnest();
        return advance().position();
    }

    // if = "si" expr block { "sino" "si" expr block } [ "sino" block ]
    private Stmt ifChain() {
        List<Stmt.Branch> branches = new ArrayList<>(1);
        int position = peek().position();
        do {
            Token<TokenType> header = clause();
            if (header.kind() == TokenType.SINO) {
                advance();
            }
            branches.add(new Stmt.Branch(expression(), block(header)));
        } while (at(TokenType.SINO) && peek(1).kind() == TokenType.SI);
        return new Stmt.If(position, branches, otherwise());
    }

    private Stmt.@Nullable Block otherwise() {
        return at(TokenType.SINO) ? block(clause()) : null;
    }

    private Token<TokenType> clause() {
        lastLine = peek().position();
        return advance();
    }

    // match = "capta" exprs ":" LINE_END INDENT case { case } DEDENT
    private Stmt matchCases() {
        Token<TokenType> header = advance();
        List<Expr> subjects = expressions();
        expect(TokenType.COLON, "expected ':' to open the block, but found {0}");
        if (!at(TokenType.LINE_END)) {
            throw unexpected("expected each 'caso' on a line of its own, but found {0}");
        }
        openBlock(header);
        List<Stmt.Case> cases = cases();
        closeBlock();
        return new Stmt.Match(header.position(), subjects, cases);
    }

    // case = "caso" ( "_" | expr ) { "," ( "_" | expr ) } block
    private List<Stmt.Case> cases() {
        List<Stmt.Case> cases = new ArrayList<>();
        while (!at(TokenType.DEDENT)) {
            int depth = depth();
            try {
                lastLine = peek().position();
                Token<TokenType> header = expect(TokenType.CASO, "expected 'caso' in a 'capta', but found {0}");
                cases.add(new Stmt.Case(expressions(), block(header)));
            } catch (SyntaxError reported) {
                unwindTo(depth);
                skipClause(true);
            }
        }
        return cases;
    }

    // loop = [ "hace" ] "mientras" expr block [ "sino" block ]
    private Stmt whileLoop() {
        Token<TokenType> header = advance();
        boolean testsFirst = header.kind() == TokenType.MIENTRAS;
        if (!testsFirst) {
            advance();
        }
        return new Stmt.While(header.position(), testsFirst, expression(), block(header), otherwise());
    }

    private boolean atDoWhile() {
        return atWord("hace") && peek(1).kind() == TokenType.MIENTRAS;
    }

    // loop = ( "para" | "cada" ) names "en" exprs block [ "sino" block ]
    private Stmt forLoop() {
        Token<TokenType> header = advance();
        List<Expr.Name> names = names("expected a name for the loop's variable, but found {0}");
        expect(TokenType.EN, "expected 'en' after the loop's variables, but found {0}");
        boolean writesBack = header.kind() == TokenType.CADA;
        return new Stmt.For(header.position(), writesBack, names, asOne(expressions()), block(header), otherwise());
    }

    // names = NAME { "," NAME }
    private List<Expr.Name> names(@Template String complaint) {
        List<Expr.Name> names = new ArrayList<>(1);
        do {
            names.add(name(complaint));
        } while (match(TokenType.COMMA));
        return names;
    }

    // def = "def" NAME "(" [ param { "," param } [ "," ] ] ")" [ "->" expr ] block
    private Stmt def() {
        Token<TokenType> header = advance();
        Expr.Name name = name("expected a name for the function, but found {0}");
        Token<TokenType> opener = expect(TokenType.LEFT_PAREN, "expected '(' after the function's name, but found {0}");
        List<Stmt.Parameter> parameters = new ArrayList<>();
        while (!at(TokenType.RIGHT_PAREN)) {
            parameters.add(parameter());
            if (!match(TokenType.COMMA)) {
                break;
            }
        }
        expectCloser(TokenType.RIGHT_PAREN, opener);
        skipAnnotation(TokenType.ARROW);
        Stmt.Block block = block(header);
        return new Stmt.Def(header.position(), name.position(), name.name(), parameters, block, lastLine);
    }

    // param = NAME [ ":" expr ] [ "=" expr ]
    private Stmt.Parameter parameter() {
        Expr.Name name = name("expected a name for the parameter, but found {0}");
        skipAnnotation(TokenType.COLON);
        return new Stmt.Parameter(name.position(), name.name(), match(TokenType.ASSIGN) ? expression() : null);
    }

    private void skipAnnotation(TokenType mark) {
        if (match(mark)) {
            expression();
        }
    }

    private Stmt simpleLine() {
        Stmt statement = simple();
        expect(TokenType.LINE_END);
        return statement;
    }

    // simple = assignment | "retorno" [ exprs ] | "ir" "a" expr | "salir" | "continuar" | "pasar" | "DETENER"
    //        | "global" names | import
    private Stmt simple() {
        return switch (peek().kind()) {
            case RETORNO -> new Stmt.Return(advance().position(), at(TokenType.LINE_END) ? null : asOne(expressions()));
            case SALIR, CONTINUAR, PASAR, DETENER ->
                new Stmt.Keyword(peek().position(), advance().kind());
            case IMPORTAR -> imports(peek().position(), null);
            default -> at(TokenType.NAME) && peek(1).kind() == TokenType.NAME ? afterTwoWords() : assignment();
        };
    }

    private Stmt afterTwoWords() {
        if (atWord("ir") && peek(1).text().equals("a")) {
            int position = advance().position();
            advance();
            return new Stmt.Goto(position, expression());
        }
        if (atWord("global")) {
            return new Stmt.Globals(advance().position(), names("expected a name after 'global', but found {0}"));
        }
        if (atWord("desde") && peek(2).kind() == TokenType.IMPORTAR) {
            return imports(advance().position(), name("expected a name for the module, but found {0}"));
        }
        return assignment();
    }

    // import = [ "desde" NAME ] "importar" NAME [ "como" NAME ] { "," NAME [ "como" NAME ] }
    private Stmt imports(int position, Expr.@Nullable Name from) {
        advance();
        List<Stmt.Alias> names = new ArrayList<>(1);
        do {
            Expr.Name name = name("expected a name to import, but found {0}");
            Expr.Name as = name;
            if (atWord("como")) {
                advance();
                as = name("expected a name after 'como', but found {0}");
            }
            names.add(new Stmt.Alias(name, as));
        } while (match(TokenType.COMMA));
        return new Stmt.Import(position, from, names);
    }

    // assignment = { target { "," target } "=" } exprs | target AUGOP exprs
    private Stmt assignment() {
        int position = peek().position();
        List<Expr> last = expressions();
        if (at(TokenType.AUGMENT)) {
            Expr target = requireTarget(asOne(last));
            Token<TokenType> operator = advance();
            Token<TokenType> applied = new Token<>(TokenType.ofAugment(operator.text()), "", operator.position());
            return new Stmt.Augment(position, target, applied, asOne(expressions()));
        }
        List<List<Expr>> groups = new ArrayList<>(0);
        while (at(TokenType.ASSIGN)) {
            for (Expr target : last) {
                requireTarget(target);
            }
            groups.add(last);
            advance();
            last = expressions();
        }
        return groups.isEmpty()
                ? new Stmt.Expression(position, asOne(last))
                : new Stmt.Assign(position, groups, asOne(last));
    }

    // target = NAME | postfix "[" expr "]" | postfix "." WORD
    private Expr requireTarget(Expr target) {
        if (target instanceof Expr.Postfix chain) {
            Suffix last = chain.suffixes().get(chain.suffixes().size() - 1);
            if (last instanceof Suffix.Index || last instanceof Suffix.Member) {
                return target;
            }
        } else if (target instanceof Expr.Name) {
            return target;
        }
        throw error(target.position(), "expected a name, an item or a member to assign to, but found an expression");
    }

    // Recovery

    private boolean atHeader() {
        return switch (peek().kind()) {
            case SI, SINO, CAPTA, CASO, MIENTRAS, PARA, CADA, DEF, INDENT -> true;
            default -> atDoWhile();
        };
    }

    /**
     * Skips the rest of a line, and what is indented under it.
     *
     * @param isBlock whether that holds statements, rather than perhaps the rest of a broken expression
     */
    private void skipClause(boolean isBlock) {
        while (!at(TokenType.INDENT) && advance().kind() != TokenType.LINE_END) {
            // Every line ends in a LINE_END, the last one too.
        }
        if (!match(TokenType.INDENT)) {
            return;
        }
        nest();
        if (at(TokenType.CASO)) {
            cases();
        } else if (isBlock) {
            statements();
        }
        while (!at(TokenType.DEDENT)) {
            skipClause(false);
        }
        closeBlock();
    }
}
