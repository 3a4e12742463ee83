package dev.quinteto.enderlang.syntax;

import static dev.quinteto.enderlang.syntax.TokenType.COLON;
import static dev.quinteto.enderlang.syntax.TokenType.COMMA;
import static dev.quinteto.enderlang.syntax.TokenType.ENCHANTMENT_TABLE;
import static dev.quinteto.enderlang.syntax.TokenType.END_OF_FILE;
import static dev.quinteto.enderlang.syntax.TokenType.GRINDSTONE;
import static dev.quinteto.enderlang.syntax.TokenType.LEFT_BRACE;
import static dev.quinteto.enderlang.syntax.TokenType.LEFT_PAREN;
import static dev.quinteto.enderlang.syntax.TokenType.NAME;
import static dev.quinteto.enderlang.syntax.TokenType.RIGHT_BRACE;
import static dev.quinteto.enderlang.syntax.TokenType.RIGHT_BRACKET;
import static dev.quinteto.enderlang.syntax.TokenType.RIGHT_PAREN;
import static dev.quinteto.enderlang.syntax.TokenType.SEMICOLON;
import static dev.quinteto.enderlang.syntax.TokenType.THE_END;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.syntax.SyntaxError;
import dev.quinteto.core.syntax.Token;
import java.util.ArrayList;
import java.util.List;

/** Parses a script by recursive descent. After an error it skips the rest of that statement and goes on. */
public final class EnderLangParser extends DeclarationParser {
    private static final List<String> SECTION_WORDS =
            List.of("bedrock", "shulker_box", "chest", "crafting_table", "redstone_circuit", "spawn");

    private static final List<String> STATEMENT_WORDS =
            List.of("anvil", "target", "repeater", "jukebox", "note_block", "painting", "command_block", "spawner");

    private boolean hasSpawn;

    /** In the head of a {@code note_block}, a semicolon does not end the statement. */
    private boolean inLoopHead;

    private EnderLangParser(Diagnostics diagnostics) {
        super(diagnostics);
    }

    /** Gives the top-level items in text order. They are only sound if no error was reported. */
    public static List<Item> parse(Diagnostics diagnostics) {
        return new EnderLangParser(diagnostics).program();
    }

    /** All keywords, reserved or not. */
    public static List<String> keywords() {
        List<String> words = new ArrayList<>(List.of("hit", "miss", "exhausted", "disc", "default"));
        List.of(SECTION_WORDS, STATEMENT_WORDS, TYPE_WORDS, EGG_WORDS).forEach(words::addAll);
        for (TokenType type : TokenType.values()) {
            if (type.isReservedWord()) {
                words.add(type.spelling());
            }
        }
        return words;
    }

    // program = { section | "spawn" block | item } [ "the_end" { ";" } ]
    private List<Item> program() {
        List<Item> items = new ArrayList<>();
        while (!at(END_OF_FILE) && !at(THE_END)) {
            if (match(SEMICOLON)) {
                continue;
            }
            try {
                boolean section = at(NAME) && isAhead(1, LEFT_BRACE) && SECTION_WORDS.contains(peek().text());
                items.add(section ? section() : item());
            } catch (SyntaxError reported) {
                recover(0, 0);
                match(RIGHT_BRACE);
            }
        }
        if (match(THE_END)) {
            while (at(SEMICOLON)) {
                advance();
            }
            if (!at(END_OF_FILE)) {
                diagnostics.error(
                        peek().position(), "expected nothing after 'the_end', but found {0}", peek().describe());
            }
        }
        return items;
    }

    // section = ( "bedrock" | "shulker_box" | "chest" | "crafting_table" | "redstone_circuit" ) "{" { item } "}"
    private Item section() {
        Token<TokenType> word = advance();
        if (word.text().equals("spawn")) {
            if (hasSpawn) {
                diagnostics.error(word.position(), "a script can have only one 'spawn'");
            }
            hasSpawn = true;
            return new Item.Section(word.text(), List.of(block()));
        }
        Token<TokenType> opener = open(LEFT_BRACE);
        List<Item> items = new ArrayList<>();
        while (!atBlockEnd()) {
            try {
                items.add(item());
            } catch (SyntaxError reported) {
                recover(1, 1);
            }
        }
        close(RIGHT_BRACE, opener);
        return new Item.Section(word.text(), items);
    }

    // item = header ( block | END ) | statement
    // header = ( "enchantment_table" htype | "grindstone" ) NAME params
    private Item item() {
        if (!at(ENCHANTMENT_TABLE) && !at(GRINDSTONE)) {
            return statement();
        }
        TypeExpr result = advance().kind() == ENCHANTMENT_TABLE ? headerType() : null;
        Token<TokenType> name = expect(NAME, "expected a name for the routine, but found {0}");
        List<Item.Parameter> parameters = parameters();
        if (!atEnd() && !at(LEFT_BRACE)) {
            throw unexpected("expected '{' or ';' after the routine's header, but found {0}");
        }
        deepest = 0;
        Stmt.Block body = at(LEFT_BRACE) ? block() : null;
        return new Item.Routine(
                name.position(),
                result,
                name.text(),
                parameters,
                body,
                previous().position(),
                deepest);
    }

    // block = "{" { statement } "}"
    private Stmt.Block block() {
        Token<TokenType> opener = open(LEFT_BRACE);
        Stmt.Block block = statements(opener.position(), false);
        close(RIGHT_BRACE, opener);
        return block;
    }

    private Stmt.Block statements(int position, boolean inJukebox) {
        List<Stmt> statements = new ArrayList<>();
        int depth = depth();
        int braces = openBraces;
        while (!atBlockEnd() && !(inJukebox && (isWord(0, "disc") || isWord(0, "default")))) {
            try {
                statements.add(statement());
            } catch (SyntaxError reported) {
                recover(depth, braces);
            }
        }
        return new Stmt.Block(position, statements, peek().position());
    }

    private boolean atBlockEnd() {
        return at(RIGHT_BRACE) || at(END_OF_FILE);
    }

    // statement = ";" | block | ( variable | action ) END | structure | wordStatement | return
    //           | ( "piston" | "slime_block" | "end_portal" ) END | "the_end"
    private Stmt statement() {
        int position = peek().position();
        return switch (peek().kind()) {
            case SEMICOLON -> new Stmt.Block(position, List.of(), advance().position());
            case LEFT_BRACE -> block();
            case TOTEM_UNDYING -> returnStatement();
            case THE_END -> new Stmt.Jump(position, advance().kind());
            case PISTON, SLIME_BLOCK, END_PORTAL -> {
                Stmt jump = new Stmt.Jump(position, advance().kind());
                end();
                yield jump;
            }
            case ENCHANTMENT_TABLE, GRINDSTONE ->
                throw error(position, "a routine belongs at top level or in a declaration section, not in a block");
            case STRUCTURE -> isAhead(1, NAME) && isAhead(2, LEFT_BRACE) ? structure() : simpleStatement();
            case NAME -> wordStatement();
            default -> simpleStatement();
        };
    }

    // wordStatement = anvil | if | repeater | spawner | noteBlock | jukebox | painting | "command_block" block
    private Stmt wordStatement() {
        boolean head = isAhead(1, LEFT_PAREN);
        boolean body = isAhead(1, LEFT_BRACE);
        return switch (peek().text()) {
            case "anvil" -> isAhead(1, NAME) ? anvil() : simpleStatement();
            case "target" -> head ? ifStatement() : simpleStatement();
            case "repeater" -> head ? repeater() : simpleStatement();
            case "note_block" -> head ? noteBlock() : simpleStatement();
            case "jukebox" -> head ? jukebox() : simpleStatement();
            case "painting" -> head ? painting() : simpleStatement();
            case "spawner" -> body ? spawner() : simpleStatement();
            case "command_block" -> body ? commandBlock() : simpleStatement();
            default -> simpleStatement();
        };
    }

    // simpleStatement = ( variable | action ) END
    private Stmt simpleStatement() {
        Stmt statement = atVariable() ? variable() : action();

        endDeclaration(statement instanceof Stmt.Variable variable ? variable.type() : null);
        return statement;
    }

    // action = expr [ ( "=" | "+=" | "-=" | "*=" | "/=" | "%=" ) value ]
    private Stmt action() {
        int position = peek().position();
        Expr left = expression();
        if (!peek().kind().isAssignment()) {
            return new Stmt.Evaluate(position, left);
        }
        Token<TokenType> sign = advance();
        return new Stmt.Assign(sign.position(), left, sign.kind(), value());
    }

    private Stmt commandBlock() {
        advance();
        return block();
    }

    // if = "target" "(" expr ")" [ "hit" ] block [ "miss" ( block | if ) ]
    private Stmt ifStatement() {
        int position = peek().position();
        List<Stmt.Arm> arms = new ArrayList<>(2);
        while (true) {
            Expr condition = head();
            if (isWord(0, "hit")) {
                advance();
            }
            arms.add(new Stmt.Arm(List.of(condition), block()));
            if (!isWord(0, "miss") || !(isAhead(1, LEFT_BRACE) || (isWord(1, "target") && isAhead(2, LEFT_PAREN)))) {
                return new Stmt.If(position, arms, null);
            }
            advance();
            if (at(LEFT_BRACE)) {
                return new Stmt.If(position, arms, block());
            }
        }
    }

    // head = keyword "(" expr ")"
    private Expr head() {
        advance();
        Token<TokenType> opener = expect(LEFT_PAREN);
        Expr expression = expression();
        expectCloser(RIGHT_PAREN, opener);
        return expression;
    }

    // repeater = "repeater" "(" expr ")" block
    private Stmt repeater() {
        return new Stmt.Loop(peek().position(), null, head(), null, block(), false);
    }

    // spawner = "spawner" block "exhausted" "(" expr ")"
    private Stmt spawner() {
        int position = advance().position();
        Stmt.Block body = block();
        if (!isWord(0, "exhausted")) {
            throw unexpected("expected 'exhausted' after the block of the 'spawner', but found {0}");
        }
        return new Stmt.Loop(position, null, head(), null, body, true);
    }

    // noteBlock = "note_block" "(" [ variable | action ] ";" [ expr ] ";" [ action ] ")" block
    private Stmt noteBlock() {
        int position = advance().position();
        Token<TokenType> opener = advance();
        inLoopHead = true;
        Stmt start = at(SEMICOLON) ? null : atVariable() ? variable() : action();
        expect(SEMICOLON, "expected ';' after the start of the 'note_block', but found {0}");
        Expr condition = at(SEMICOLON) ? null : expression();
        expect(SEMICOLON, "expected ';' after the condition of the 'note_block', but found {0}");
        Stmt step = at(RIGHT_PAREN) ? null : action();
        expectCloser(RIGHT_PAREN, opener);
        inLoopHead = false;
        return new Stmt.Loop(position, start, condition, step, block(), false);
    }

    // jukebox = "jukebox" "(" expr ")" "{" { "disc" exprs ":" { statement } } [ "default" ":" { statement } ] "}"
    private Stmt jukebox() {
        int position = peek().position();
        Expr subject = head();
        Token<TokenType> opener = open(LEFT_BRACE);
        List<Stmt.Arm> arms = new ArrayList<>();
        while (isWord(0, "disc")) {
            advance();
            arms.add(new Stmt.Arm(expressions(), arm()));
        }
        Stmt.Block otherwise = null;
        if (isWord(0, "default")) {
            advance();
            otherwise = arm();
        } else if (!atBlockEnd()) {
            throw unexpected("expected 'disc' or 'default', but found {0}");
        }
        close(RIGHT_BRACE, opener);
        return new Stmt.Jukebox(position, subject, arms, otherwise);
    }

    private Stmt.Block arm() {
        return statements(
                expect(COLON, "expected ':' before the statements of the arm, but found {0}")
                        .position(),
                true);
    }

    // painting = "painting" "(" expr ")" block
    private Stmt painting() {
        return new Stmt.Painting(peek().position(), head(), block());
    }

    // return = "totem_undying" [ "(" ")" | expr ] END
    private Stmt returnStatement() {
        int position = advance().position();
        Expr value = null;
        if (at(LEFT_PAREN) && isAhead(1, RIGHT_PAREN)) {
            advance();
            advance();
        } else if (!atEnd()) {
            value = expression();
        }
        end();
        return new Stmt.Return(position, value);
    }

    /** Skips past the semicolon or the last block of a statement that failed, but not out of the block around it. */
    private void recover(int depth, int braces) {
        unwindTo(depth);
        int unclosed = openBraces - braces;
        boolean inHead = inLoopHead;
        openBraces = braces;
        inLoopHead = false;
        while (!at(END_OF_FILE) && !(at(RIGHT_BRACE) && unclosed == 0)) {
            TokenType skipped = advance().kind();
            unclosed += skipped == LEFT_BRACE ? 1 : skipped == RIGHT_BRACE ? -1 : 0;
            boolean ends = skipped == SEMICOLON ? !inHead : skipped == RIGHT_BRACE && !continuesAfterBrace();
            if (ends && unclosed == 0) {
                return;
            }
        }
    }

    private boolean continuesAfterBrace() {
        return isWord(0, "miss")
                || isWord(0, "exhausted")
                || at(COMMA)
                || at(RIGHT_PAREN)
                || at(RIGHT_BRACKET)
                || peek().kind().precedence() > 0;
    }
}
