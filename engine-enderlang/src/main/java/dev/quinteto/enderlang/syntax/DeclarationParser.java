package dev.quinteto.enderlang.syntax;

import static dev.quinteto.enderlang.syntax.TokenType.ARROW;
import static dev.quinteto.enderlang.syntax.TokenType.ASSIGN;
import static dev.quinteto.enderlang.syntax.TokenType.BEACON;
import static dev.quinteto.enderlang.syntax.TokenType.BUNDLE;
import static dev.quinteto.enderlang.syntax.TokenType.COMMA;
import static dev.quinteto.enderlang.syntax.TokenType.END_OF_FILE;
import static dev.quinteto.enderlang.syntax.TokenType.ITEM_FRAME;
import static dev.quinteto.enderlang.syntax.TokenType.LEFT_BRACE;
import static dev.quinteto.enderlang.syntax.TokenType.LEFT_BRACKET;
import static dev.quinteto.enderlang.syntax.TokenType.LEFT_PAREN;
import static dev.quinteto.enderlang.syntax.TokenType.NAME;
import static dev.quinteto.enderlang.syntax.TokenType.RIGHT_BRACE;
import static dev.quinteto.enderlang.syntax.TokenType.RIGHT_BRACKET;
import static dev.quinteto.enderlang.syntax.TokenType.RIGHT_PAREN;
import static dev.quinteto.enderlang.syntax.TokenType.SEMICOLON;
import static dev.quinteto.enderlang.syntax.TokenType.STRUCTURE;
import static dev.quinteto.enderlang.syntax.TokenType.TRIPWIRE_HOOK;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.syntax.SyntaxError;
import dev.quinteto.core.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of the grammar that writes types, and declares variables, structures, anvils and parameters. */
abstract class DeclarationParser extends ExpressionParser {
    static final List<String> TYPE_WORDS = List.of(
            "emerald",
            "gold_nugget",
            "book",
            "book_and_quill",
            "sign",
            "redstone_torch",
            "map",
            "egg",
            "banner_pattern");

    static final List<String> EGG_WORDS = List.of("compass", "spidereye", "pumpkin");

    private static final String EGG = "egg ";

    DeclarationParser(Diagnostics diagnostics) {
        super(diagnostics);
    }

    final boolean atVariable() {
        return at(BEACON) || at(ITEM_FRAME) || atType();
    }

    /** Where a type is optional, its word can also be a name: it is the type only if another word follows. */
    private boolean atType() {
        if (at(STRUCTURE) || at(BUNDLE)) {
            return true;
        }
        return at(NAME)
                && TYPE_WORDS.contains(peek().text())
                && (isAhead(1, NAME) || isAhead(1, BUNDLE) || isAhead(1, STRUCTURE));
    }

    // variable = [ "beacon" | "item_frame" ] ( type NAME [ "=" value ] | "structure" NAME "=" expr )
    //          | ( "beacon" | "item_frame" ) NAME "=" value
    final Stmt variable() {
        boolean constant = match(BEACON);
        boolean marked = constant || match(ITEM_FRAME);
        if (at(STRUCTURE) && isAhead(1, NAME) && isAhead(2, ASSIGN)) {
            advance();
            Token<TokenType> name = advance();
            advance();
            TypeExpr namesake = new TypeExpr(name.position(), STRUCTURE, name.text());
            return new Stmt.Variable(name.position(), constant, namesake, name.text(), expression());
        }
        TypeExpr type = marked && !atType() ? null : type();
        Token<TokenType> name = expect(NAME, "expected a name for the variable, but found {0}");
        return new Stmt.Variable(name.position(), constant, type, name.text(), match(ASSIGN) ? value() : null);
    }

    // type = "emerald" | "gold_nugget" | "book" | "book_and_quill" | "sign" | "redstone_torch" | "map"
    //      | "egg" ( "compass" | "spidereye" | "pumpkin" ) | "structure" NAME
    //      | "bundle" { "[" [ expr ] "]" } [ type ] | "banner_pattern" [ type ]
    private TypeExpr type() {
        int position = peek().position();
        if (match(STRUCTURE)) {
            Token<TokenType> name = expect(NAME, "expected a name after 'structure', but found {0}");
            return new TypeExpr(name.position(), STRUCTURE, name.text());
        }
        if (match(BUNDLE)) {
            return bundleType(position);
        }
        if (!at(NAME) || !TYPE_WORDS.contains(peek().text())) {
            throw expectedOneOf("expected a type, but found {0}", TYPE_WORDS);
        }
        String word = advance().text();
        if (word.equals("banner_pattern")) {
            return new TypeExpr(position, NAME, word, null, elementType());
        }
        if (!word.equals("egg")) {
            return new TypeExpr(position, NAME, word);
        }
        if (!at(NAME) || !EGG_WORDS.contains(peek().text())) {
            throw expectedOneOf("expected 'compass', 'spidereye' or 'pumpkin' after 'egg', but found {0}", EGG_WORDS);
        }
        return new TypeExpr(position, NAME, EGG + advance().text());
    }

    private TypeExpr bundleType(int position) {
        Expr size = null;
        if (at(LEFT_BRACKET)) {
            Token<TokenType> opener = open(LEFT_BRACKET);
            size = at(RIGHT_BRACKET) ? null : expression();
            close(RIGHT_BRACKET, opener);
        }
        return new TypeExpr(position, BUNDLE, "bundle", size, at(LEFT_BRACKET) ? innerBundleType() : elementType());
    }

    private TypeExpr innerBundleType() {
        nest();
        TypeExpr inner = bundleType(peek().position());
        unnest();
        return inner;
    }

    private @Nullable TypeExpr elementType() {
        if (!atType()) {
            return null;
        }
        nest();
        TypeExpr element = type();
        unnest();
        return element;
    }

    // htype = type | "item_frame"
    final TypeExpr headerType() {
        return at(ITEM_FRAME) ? new TypeExpr(advance().position(), NAME, "item_frame") : type();
    }

    // params = "(" [ param { "," param } ] ")"
    // param = [ "tripwire_hook" ] htype NAME
    final List<Item.Parameter> parameters() {
        Token<TokenType> opener = expect(LEFT_PAREN, "expected '(' after the routine's name, but found {0}");
        List<Item.Parameter> parameters = new ArrayList<>();
        if (!at(RIGHT_PAREN)) {
            do {
                boolean hook = match(TRIPWIRE_HOOK);
                TypeExpr type = headerType();
                Token<TokenType> name = expect(NAME, "expected a name for the parameter, but found {0}");
                parameters.add(new Item.Parameter(name.position(), hook, type, name.text()));
            } while (match(COMMA));
        }
        expectCloser(RIGHT_PAREN, opener);
        return parameters;
    }

    // structure = "structure" NAME "{" { type NAME END } "}"
    final Stmt structure() {
        advance();
        Token<TokenType> name = advance();
        Token<TokenType> opener = open(LEFT_BRACE);
        List<Stmt.Field> fields = new ArrayList<>();
        while (!at(RIGHT_BRACE) && !at(END_OF_FILE)) {
            TypeExpr type = type();
            Token<TokenType> field = expect(NAME, "expected a name for the field, but found {0}");
            fields.add(new Stmt.Field(field.position(), type, field.text()));
            endDeclaration(type);
        }
        close(RIGHT_BRACE, opener);
        return new Stmt.Structure(
                name.position(), name.text(), fields, previous().position());
    }

    // anvil = "anvil" [ "egg" ] NAME "->" [ "egg" ] NAME END
    final Stmt anvil() {
        int position = advance().position();
        String from = anvilSide();
        expect(ARROW, "expected '->' between the anvil's two types, but found {0}");
        String to = anvilSide();
        end();
        return new Stmt.Anvil(position, from, to);
    }

    private String anvilSide() {
        String word = expect(NAME, "expected a name of a type that is no container, but found {0}")
                .text();
        return word.equals("egg") && at(NAME) ? EGG + advance().text() : word;
    }

    /** After a variable or field of an egg type, a line end will do. */
    final void endDeclaration(@Nullable TypeExpr type) {
        boolean egg = type != null && type.name().startsWith(EGG);
        if (!egg || at(SEMICOLON) || !startsLine()) {
            end();
        }
    }

    // END = ";", which is optional before "}" and at the end of the text
    final void end() {
        if (!atEnd()) {
            if (!startsLine()) {
                throw unexpected("expected ';', but found {0}");
            }
            // A semicolon forgotten at a line end leaves nothing to skip.
            diagnostics.error(previous().position(), "expected ';' at the end of this line");
        }
        match(SEMICOLON);
    }

    final boolean atEnd() {
        return at(SEMICOLON) || at(RIGHT_BRACE) || at(END_OF_FILE);
    }

    private SyntaxError expectedOneOf(@Template String complaint, List<String> words) {
        String meant = at(NAME) ? Spelling.nearest(peek().text(), words) : null;
        return error(errorPosition(), Spelling.suggest(Message.of(complaint, peek()), meant));
    }
}
