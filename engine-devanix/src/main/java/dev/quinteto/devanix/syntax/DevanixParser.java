package dev.quinteto.devanix.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.syntax.SyntaxError;
import dev.quinteto.core.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a source into statements. After an error it goes on at the next statement, so that all are reported. */
public final class DevanixParser extends DeclarationParser {
    private final DevanixLexer lexer;

    private DevanixParser(DevanixLexer lexer) {
        super(lexer);
        this.lexer = lexer;
    }

    /** Errors go to the diagnostics; the statements that hold them are left out. */
    public static List<Stmt> parse(Diagnostics diagnostics) {
        return new DevanixParser(new DevanixLexer(diagnostics)).statements(TokenType.END_OF_FILE);
    }

    // source = { statement } [ expr { END } ]
    private List<Stmt> statements(TokenType closer) {
        List<Stmt> statements = new ArrayList<>();
        while (skipEndsBefore(closer)) {
            int start = peek().position();
            int outerDepth = depth();
            try {
                statements.add(statement());
            } catch (SyntaxError reported) {
                unwindTo(outerDepth);
                recover(start);
            }
        }
        return statements;
    }

    /** Skips empty statements, and tells whether anything follows them before the closer. */
    private boolean skipEndsBefore(TokenType closer) {
        while (at(TokenType.LINE_END) || at(TokenType.SEMICOLON)) {
            advance();
        }
        return !at(closer) && !at(TokenType.END_OF_FILE);
    }

    /** Skips the rest of a broken statement, but still reads the blocks in it. */
    private void recover(int start) {
        if (peek().position() == start) {
            advance();
        } else if ((at(TokenType.NAME) || peek().kind().startsType()) && startsLine()) {
            // The line before most likely lacks a closing bracket.
            lexer.forgetBrackets();
            return;
        }
        while (!atEnd() && !(peek().kind().liesOutsideBrackets() && !at(TokenType.LEFT_BRACE) && startsLine())) {
            if (at(TokenType.LEFT_BRACE)) {
                open();
                statements(TokenType.RIGHT_BRACE);
                match(TokenType.RIGHT_BRACE);
                unnest();
            } else {
                advance();
            }
        }
    }

    // statement = block | if | loop | function | typedecl | simple END
    private Stmt statement() {
        return switch (peek().kind()) {
            case LEFT_BRACE -> block();
            case IF -> ifStatement();
            case WHILE, FOR -> loop(null);
            case RETURN -> ended(new Stmt.Return(advance().position(), atEnd() ? null : expression()));
            case BREAK, NEXT -> ended(jump());
            case WRITE, WRITELN -> ended(write());
            case READ -> ended(new Stmt.Read(advance().position(), items()));
            case RIGHT_BRACE, ELSE, VARIANT -> throw unexpected("expected a statement, but found {0}");
            case BOX, UNION -> atTypeDeclaration() ? typeDeclaration() : declarationOrFunction();
            case NAME ->
                switch (peek(1).kind()) {
                    case NAME, ARRAY -> declarationOrFunction();
                    case COLON -> labelledLoop();
                    default -> assignmentOrExpression();
                };
            default -> peek().kind().startsType() ? declarationOrFunction() : assignmentOrExpression();
        };
    }

    // END = ";" | a line end | the spot before "}" or the end of the source
    private boolean atEnd() {
        return at(TokenType.LINE_END)
                || at(TokenType.SEMICOLON)
                || at(TokenType.RIGHT_BRACE)
                || at(TokenType.END_OF_FILE);
    }

    private <S extends Stmt> S ended(S statement) {
        if (!atEnd()) {
            throw unexpected("expected ';' or a line end after the statement, but found {0}");
        }
        return statement;
    }

    // block = "{" { statement } "}"
    private Stmt.Block block() {
        Token<TokenType> opener = openBody();
        List<Stmt> statements = statements(TokenType.RIGHT_BRACE);
        close(TokenType.RIGHT_BRACE, opener);
        return new Stmt.Block(opener.position(), statements, previous().position());
    }

    private Token<TokenType> openBody() {
        if (at(TokenType.LINE_END) && peek(1).kind() == TokenType.LEFT_BRACE) {
            advance();
        }
        if (!at(TokenType.LEFT_BRACE)) {
            throw unexpected(
                    at(TokenType.ASSIGN)
                            ? "expected '{' (to compare, write '=='), but found {0}"
                            : "expected '{', but found {0}");
        }
        return open();
    }

    // if = "if" expr block [ "else" ( block | if ) ]
    private Stmt ifStatement() {
        int position = peek().position();
        List<Stmt.Arm> arms = new ArrayList<>(2);
        do {
            arms.add(new Stmt.Arm(advance().position(), expression(), block()));
            if (!match(TokenType.ELSE)) {
                return new Stmt.If(position, arms, null);
            }
        } while (at(TokenType.IF));
        return new Stmt.If(position, arms, block());
    }

    private Stmt labelledLoop() {
        Expr.Name label = name("expected a name for the loop, but found {0}");
        advance();
        if (!at(TokenType.WHILE) && !at(TokenType.FOR)) {
            throw unexpected("expected 'while' or 'for' after the label, but found {0}");
        }
        return loop(label);
    }

    // loop = [ NAME ":" ] ( "while" expr | "for" NAME "in" expr [ ".." expr [ "step" expr ] ] ) block
    private Stmt loop(Expr.@Nullable Name label) {
        int position = peek().position();
        if (advance().kind() == TokenType.WHILE) {
            return new Stmt.While(position, label, expression(), block());
        }
        Expr.Name variable = name("expected a name for the loop's variable, but found {0}");
        expect(TokenType.IN, "expected 'in' after the loop's variable, but found {0}");
        Expr first = expression();
        if (!match(TokenType.RANGE)) {
            return new Stmt.ForEach(position, label, variable, first, block());
        }
        Expr high = expression();
        Expr step = match(TokenType.STEP) ? expression() : null;
        return new Stmt.ForRange(position, label, variable, first, high, step, block());
    }

    // simple = "break" [ NAME ] | "next" [ NAME ]
    private Stmt jump() {
        Token<TokenType> word = advance();
        return new Stmt.Jump(
                word.position(),
                word.kind(),
                at(TokenType.NAME) ? name("expected a name of a loop, but found {0}") : null);
    }

    // simple = "write" items | "writeln" [ items | "(" ")" ]
    private Stmt write() {
        Token<TokenType> word = advance();
        boolean endsLine = word.kind() == TokenType.WRITELN;
        if (endsLine && at(TokenType.LEFT_PAREN) && peek(1).kind() == TokenType.RIGHT_PAREN) {
            return new Stmt.Write(word.position(), arguments(), true);
        }
        return new Stmt.Write(word.position(), endsLine && atEnd() ? List.of() : items(), endsLine);
    }

    // items = exprs | "(" exprs ")"
    private List<Expr> items() {
        return atParenthesisedList() ? arguments() : expressions();
    }

    /** One item in parentheses means the same in both forms, so only a comma calls for the second. */
    private boolean atParenthesisedList() {
        int open = at(TokenType.LEFT_PAREN) ? 1 : 0;
        for (int ahead = 1; open > 0; ahead++) {
            TokenType type = peek(ahead).kind();
            if (type == TokenType.COMMA && open == 1) {
                return true;
            } else if (type == TokenType.LEFT_PAREN) {
                open++;
            } else if (type == TokenType.RIGHT_PAREN) {
                open--;
            } else if (type.liesOutsideBrackets()) {
                return false;
            }
        }
        return false;
    }

    // simple = exprs "=" exprs | call
    private Stmt assignmentOrExpression() {
        List<Expr> targets = expressions();
        if (at(TokenType.ASSIGN) || targets.size() > 1) {
            int equals = expect(TokenType.ASSIGN, "expected '=' after the targets, but found {0}")
                    .position();
            return ended(new Stmt.Assign(equals, targets, expressions()));
        }
        Expr value = targets.get(0);
        Stmt statement = ended(new Stmt.Evaluate(value.position(), value));
        if (!isCall(value) && (depth() > 0 || skipEndsBefore(TokenType.END_OF_FILE))) {
            diagnostics.error(
                    value.position(),
                    "expected a statement, but found an expression; only a call, or the last expression of a script, can stand alone");
        }
        return statement;
    }

    private static boolean isCall(Expr value) {
        return value instanceof Expr.Call
                || (value instanceof Expr.Postfix postfix
                        && postfix.suffixes().get(postfix.suffixes().size() - 1) instanceof Expr.MethodCall);
    }

    // function = type NAME "(" [ param { "," param } ] ")" block
    private Stmt declarationOrFunction() {
        if (atArrayForm()) {
            return ended(arrayForm());
        }
        TypeExpr type = type();
        if (!at(TokenType.NAME) || peek(1).kind() != TokenType.LEFT_PAREN) {
            return ended(variables(type));
        }
        Token<TokenType> name = advance();
        Token<TokenType> opener = open();
        List<Stmt.Parameter> parameters = new ArrayList<>();
        if (!at(TokenType.RIGHT_PAREN)) {
            do {
                parameters.add(parameter());
            } while (match(TokenType.COMMA));
        }
        close(TokenType.RIGHT_PAREN, opener);
        return new Stmt.Function(name.position(), name.text(), type, parameters, block());
    }

    private boolean atTypeDeclaration() {
        TokenType afterName = peek(2).kind();
        return afterName == TokenType.LEFT_BRACE || afterName == TokenType.LINE_END;
    }

    // typedecl = "box" NAME "{" fields [ "variant" ":" choices ] "}" | "union" NAME "{" choices "}"
    private Stmt typeDeclaration() {
        TokenType word = advance().kind();
        Expr.Name name = name("expected a name for the type, but found {0}");
        Token<TokenType> opener = openBody();
        List<Stmt.Declarator> fixed = word == TokenType.BOX ? fields() : List.of();
        Stmt.Choices choices = null;
        if (word == TokenType.UNION) {
            choices = choices(name.position());
        } else if (at(TokenType.VARIANT)) {
            int variant = advance().position();
            if (!match(TokenType.COLON)) {
                diagnostics.error(peek().position(), "expected ':' after 'variant', but found {0}", peek().describe());
            }
            choices = choices(variant);
        }
        close(TokenType.RIGHT_BRACE, opener);
        return new Stmt.TypeDeclaration(
                name.position(), word, name.text(), fixed, choices, previous().position());
    }

    // fields = { END | declaration END }
    private List<Stmt.Declarator> fields() {
        List<Stmt.Declarator> fields = new ArrayList<>();
        while (skipEndsBefore(TokenType.RIGHT_BRACE) && !at(TokenType.VARIANT)) {
            fields.addAll(fieldDeclaration());
        }
        return fields;
    }

    // choices = { END | declaration END | "{" fields "}" }
    private Stmt.Choices choices(int position) {
        List<Stmt.Choice> choices = new ArrayList<>();
        while (skipEndsBefore(TokenType.RIGHT_BRACE)) {
            if (at(TokenType.LEFT_BRACE)) {
                Token<TokenType> opener = open();
                choices.add(new Stmt.Choice(opener.position(), fields()));
                close(TokenType.RIGHT_BRACE, opener);
            } else {
                for (Stmt.Declarator field : fieldDeclaration()) {
                    choices.add(new Stmt.Choice(field.name().position(), List.of(field)));
                }
            }
        }
        return new Stmt.Choices(position, choices);
    }

    private List<Stmt.Declarator> fieldDeclaration() {
        int start = peek().position();
        int outerDepth = depth();
        try {
            return ended(atArrayForm() ? arrayForm() : variables(type())).declarators();
        } catch (SyntaxError reported) {
            unwindTo(outerDepth);
            recover(start);
            return List.of();
        }
    }
}
