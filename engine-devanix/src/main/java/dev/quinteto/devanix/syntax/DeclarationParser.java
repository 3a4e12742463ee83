package dev.quinteto.devanix.syntax;

import dev.quinteto.core.syntax.Token;
import java.util.ArrayList;
import java.util.List;

/** The part of the parser that reads types, and the declarations of variables and parameters. */
abstract class DeclarationParser extends ExpressionParser {
    private static final String NO_NAME_TO_DECLARE = "expected a name to declare, but found {0}";

    DeclarationParser(DevanixLexer lexer) {
        super(lexer);
    }

    final boolean atArrayForm() {
        return at(TokenType.ARRAY) && peek(1).kind() == TokenType.NAME;
    }

    // type = base { "array" dims } | "array" dims "of" type
    final TypeExpr type() {
        int outerDepth = depth();
        TypeExpr type = nestedType();
        unwindTo(outerDepth);
        return type;
    }

    /** Leaves a level of nesting open for each dimension, so that their number is bounded in every spelling. */
    private TypeExpr nestedType() {
        if (match(TokenType.ARRAY)) {
            return elementType(dimensions());
        }
        TypeExpr type = base();
        while (match(TokenType.ARRAY)) {
            type = type.within(dimensions());
        }
        return type;
    }

    private TypeExpr elementType(List<TypeExpr.Dimension> outer) {
        expect(TokenType.OF, "expected 'of' and the type of the elements, but found {0}");
        return nestedType().within(outer);
    }

    // base = "int" | "float" | "char" | "bool" | "string" | "void" | [ "box" | "union" ] NAME
    private TypeExpr base() {
        if (!at(TokenType.NAME) && !peek().kind().startsType()) {
            throw unexpected("expected a type, but found {0}");
        }
        Token<TokenType> word = advance();
        if (word.kind() == TokenType.BOX || word.kind() == TokenType.UNION) {
            Expr.Name name = name("expected a name for the type, but found {0}");
            return new TypeExpr(name.position(), word.kind(), name.text(), List.of());
        }
        return new TypeExpr(word.position(), word.kind(), word.text(), List.of());
    }

    // dims = { "[" [ expr ] "]" }
    private List<TypeExpr.Dimension> dimensions() {
        if (!at(TokenType.LEFT_BRACKET)) {
            nest();
            return List.of(new TypeExpr.Dimension(previous().position(), null));
        }
        List<TypeExpr.Dimension> dimensions = new ArrayList<>(2);
        while (at(TokenType.LEFT_BRACKET)) {
            Token<TokenType> opener = open();
            dimensions.add(
                    new TypeExpr.Dimension(opener.position(), at(TokenType.RIGHT_BRACKET) ? null : expression()));
            expectCloser(TokenType.RIGHT_BRACKET, opener);
        }
        return dimensions;
    }

    // param = [ "$" | "$$" ] ( type NAME | "array" NAME dims "of" type )
    final Stmt.Parameter parameter() {
        Stmt.Mark mark = match(TokenType.DOLLAR)
                ? Stmt.Mark.REFERENCE
                : match(TokenType.DOUBLE_DOLLAR) ? Stmt.Mark.READ_ONLY : Stmt.Mark.NONE;
        if (!atArrayForm()) {
            TypeExpr type = type();
            return new Stmt.Parameter(name("expected a name for the parameter, but found {0}"), type, mark);
        }
        advance();
        int outerDepth = depth();
        Expr.Name name = name("expected a name for the parameter, but found {0}");
        TypeExpr type = elementType(dimensions());
        unwindTo(outerDepth);
        return new Stmt.Parameter(name, type, mark);
    }

    // declaration = "array" NAME dims { "," NAME dims } "of" type [ "=" init { "," init } ]
    final Stmt.Declaration arrayForm() {
        advance();
        int outerDepth = depth();
        List<Expr.Name> names = new ArrayList<>();
        List<List<TypeExpr.Dimension>> shapes = new ArrayList<>();
        do {
            names.add(name(NO_NAME_TO_DECLARE));
            shapes.add(dimensions());
            unwindTo(outerDepth);
        } while (match(TokenType.COMMA));
        TypeExpr element = elementType(List.of());
        unwindTo(outerDepth);
        int equals = peek().position();
        List<Initialiser> values = new ArrayList<>();
        if (match(TokenType.ASSIGN)) {
            do {
                values.add(initialiser());
            } while (match(TokenType.COMMA));
            if (values.size() != names.size()) {
                throw error(
                        equals,
                        names.size() == 1
                                ? "expected {0} initialiser, one for each array, but found {1}"
                                : "expected {0} initialisers, one for each array, but found {1}",
                        names.size(),
                        values.size());
            }
        }
        List<Stmt.Declarator> declarators = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Initialiser value = values.isEmpty() ? null : values.get(i);
            declarators.add(new Stmt.Declarator(names.get(i), element.within(shapes.get(i)), value));
        }
        return new Stmt.Declaration(names.get(0).position(), declarators, true);
    }

    // declaration = type NAME "," NAME { "," NAME } "=" init "," init { "," init }
    //             | type NAME [ "=" init ] { "," NAME [ "=" init ] }
    final Stmt.Declaration variables(TypeExpr type) {
        List<Expr.Name> names = new ArrayList<>(2);
        do {
            names.add(name(NO_NAME_TO_DECLARE));
        } while (match(TokenType.COMMA));
        // Until the count is known, what follows a comma can be a value or a further name.
        List<Initialiser> items = new ArrayList<>(2);
        if (match(TokenType.ASSIGN)) {
            do {
                items.add(initialiser());
            } while (match(TokenType.COMMA));
        }
        boolean parallel = names.size() > 1 && items.size() == names.size() && !at(TokenType.ASSIGN);
        List<Stmt.Declarator> declarators = new ArrayList<>(names.size());
        for (int i = 0; i < names.size(); i++) {
            boolean takesFirst = i == names.size() - 1 && !items.isEmpty();
            Initialiser value = parallel ? items.get(i) : takesFirst ? items.get(0) : null;
            declarators.add(new Stmt.Declarator(names.get(i), type, value));
        }
        if (!parallel && !items.isEmpty()) {
            restOfListForm(type, items, declarators);
        }
        return new Stmt.Declaration(names.get(0).position(), declarators, parallel);
    }

    private void restOfListForm(TypeExpr type, List<Initialiser> items, List<Stmt.Declarator> declarators) {
        for (int i = 1; i < items.size(); i++) {
            if (!(items.get(i) instanceof Initialiser.Single single && single.value() instanceof Expr.Name name)) {
                throw error(
                        items.get(i).position(),
                        "expected a name to declare, or as many values as names, but found a value");
            }
            boolean initialised = i == items.size() - 1 && match(TokenType.ASSIGN);
            declarators.add(new Stmt.Declarator(name, type, initialised ? initialiser() : null));
        }
        while (match(TokenType.COMMA)) {
            Expr.Name name = name(NO_NAME_TO_DECLARE);
            declarators.add(new Stmt.Declarator(name, type, match(TokenType.ASSIGN) ? initialiser() : null));
        }
    }
}
