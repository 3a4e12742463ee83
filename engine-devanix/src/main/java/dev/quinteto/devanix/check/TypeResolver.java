package dev.quinteto.devanix.check;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.typed.Lengths;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.RecordType.Field;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.devanix.advice.DevanixPhrasebook;
import dev.quinteto.devanix.runtime.Containers;
import dev.quinteto.devanix.runtime.Types;
import dev.quinteto.devanix.syntax.Expr;
import dev.quinteto.devanix.syntax.Stmt;
import dev.quinteto.devanix.syntax.TokenType;
import dev.quinteto.devanix.syntax.TypeExpr;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns written types into static ones, and declares the boxes and unions of a block. */
final class TypeResolver {
    private static final int LEVELS_PER_CHARGE = 1_024;
    private static final List<String> BASE_NAMES =
            List.of("int", "float", "char", "bool", "string", "void", Types.HOST_NAME);

    private final Scopes scopes;
    private final Diagnostics diagnostics;
    private int levelsMade;

    /** One unknown type can serve any number of names, and finding a suggestion for it is slow. */
    private int lastUnknown = Source.NO_POSITION;

    TypeResolver(Scopes scopes, Diagnostics diagnostics) {
        this.scopes = scopes;
        this.diagnostics = diagnostics;
    }

    /** The type of a function's result, which alone can be void. */
    StaticType resolveResult(TypeExpr written, int position) {
        return written.word() == TokenType.VOID && written.dimensions().isEmpty()
                ? Types.VOID
                : resolve(written, position);
    }

    /** @param position that of the name which is to have the type */
    StaticType resolve(TypeExpr written, int position) {
        StaticType type = switch (written.word()) {
            case INT -> Types.INT;
            case FLOAT -> Types.FLOAT;
            case CHAR -> Types.CHAR;
            case BOOL -> Types.BOOL;
            case STRING -> Types.STRING;
            case VOID -> invalid(position, "only the result of a function can be void");
            default -> named(written);
        };
        for (int level = 0; level < written.dimensions().size(); level++) {
            type = Types.arrayOf(type);
            // One written type can serve any number of names, so the length of the source does not bound this work.
            if (++levelsMade % LEVELS_PER_CHARGE == 0) {
                diagnostics.chargeGrowth();
            }
        }
        return type;
    }

    /** Where the latest unknown type stands. */
    int lastUnknown() {
        return lastUnknown;
    }

    private StaticType named(TypeExpr written) {
        NamedType named = scopes.findType(written.name());
        scopes.symbols.useType(named, written);
        if (named == null && written.word() == TokenType.NAME && written.name().equals(Types.HOST_NAME)) {
            return Types.HOST;
        }
        if (named == null && written.position() == lastUnknown) {
            return Types.INVALID;
        }
        if (named == null) {
            lastUnknown = written.position();
            String meant = Spelling.nearest(written.name(), scopes.types);
            Message unknown = Message.of("unknown type {0}", Messages.quote(written.name()));
            return invalid(
                    written.position(),
                    new DevanixPhrasebook()
                            .unknownType(
                                    unknown,
                                    written.name(),
                                    meant != null ? meant : Spelling.nearest(written.name(), BASE_NAMES),
                                    List.copyOf(TokenType.RESERVED.keySet())));
        }
        if (written.word() != TokenType.NAME && written.word() != named.word()) {
            return invalid(
                    written.position(),
                    "expected a {0}, but {1} is a {2}",
                    written.word().spelling(),
                    Messages.quote(written.name()),
                    named.word().spelling());
        }
        return named.type();
    }

    private StaticType invalid(int position, @Template String template, Object... arguments) {
        return invalid(position, Message.of(template, arguments));
    }

    private StaticType invalid(int position, Message message) {
        diagnostics.error(position, message);
        return Types.INVALID;
    }

    /** The value of an INT or of {@code -} and an INT, with any parentheses; null for anything else. */
    static @Nullable Long literal(Expr written) {
        boolean negative = false;
        Expr bare = written.bare();
        if (bare instanceof Expr.Prefix prefix && prefix.operator() == TokenType.MINUS) {
            negative = true;
            bare = prefix.operand().bare();
        }
        if (bare instanceof Expr.Literal literal && literal.value() instanceof Long value) {
            return negative ? -value : value;
        }
        return null;
    }

    /** Reports a size that is out of range, and gives one that is not. */
    long checkLiteralSize(long size, int position) {
        if (!Containers.isSize(size)) {
            diagnostics.error(position, Containers.badSize(size));
            return 1;
        }
        return size;
    }

    /** Declares the types of one block, each after those that it contains. */
    void declareAll(List<Stmt.TypeDeclaration> declarations) {
        Map<String, Stmt.TypeDeclaration> byName = new LinkedHashMap<>();
        for (Stmt.TypeDeclaration declaration : declarations) {
            if (byName.putIfAbsent(declaration.name(), declaration) != null) {
                scopes.reportRepeated(
                        "the type {0} is already declared in this scope", declaration.name(), declaration.position());
            }
        }
        for (Containment.Group group : Containment.innermostFirst(byName)) {
            Stmt.TypeDeclaration first = group.members().get(0);
            if (!group.isCycle()) {
                scopes.declareType(first, new NamedType(first.word(), define(first)));
                continue;
            }
            diagnostics.error(first.position(), "the type {0} contains itself", Messages.quote(first.name()));
            for (Stmt.TypeDeclaration member : group.members()) {
                scopes.declareType(member, new NamedType(member.word(), Types.INVALID));
            }
            // Their fields can have errors of their own.
            group.members().forEach(this::define);
        }
    }

    private StaticType define(Stmt.TypeDeclaration declaration) {
        Map<String, Field> fields = new LinkedHashMap<>();
        addFields(fields, declaration.fixed(), RecordType.NO_CHOICE);
        Stmt.Choices choices = declaration.choices();
        if (choices == null) {
            requireFields(
                    declaration.fixed(),
                    declaration.position(),
                    "expected at least one field in this box, but found none");
        } else {
            requireFields(
                    choices.all(),
                    choices.position(),
                    declaration.word() == TokenType.BOX
                            ? "expected at least one field in this variant part, but found none"
                            : "expected at least one field in this union, but found none");
            int number = RecordType.NO_CHOICE;
            for (Stmt.Choice choice : choices.all()) {
                requireFields(
                        choice.fields(),
                        choice.position(),
                        "expected at least one field in this group, but found none");
                addFields(fields, choice.fields(), ++number);
            }
        }
        RecordType type = RecordType.nominal(declaration.name(), List.copyOf(fields.values()));
        scopes.symbols.fields(declaration, type);
        return type;
    }

    private void requireFields(List<?> fields, int position, @Template String complaint) {
        if (fields.isEmpty()) {
            diagnostics.error(position, complaint);
        }
    }

    private void addFields(Map<String, Field> fields, List<Stmt.Declarator> declarators, int choice) {
        for (Stmt.Declarator declarator : declarators) {
            Expr.Name name = declarator.name();
            Field field = new Field(
                    name.text(), resolve(declarator.type(), name.position()), lengths(declarator.type()), choice);
            if (fields.putIfAbsent(name.text(), field) != null) {
                diagnostics.error(
                        name.position(), "the field {0} is already declared in this type", Messages.quote(name.text()));
            }
            if (declarator.initialiser() != null) {
                diagnostics.error(name.position(), "a field cannot have an initialiser");
            }
        }
    }

    private Lengths lengths(TypeExpr written) {
        Lengths lengths = Lengths.NONE;
        for (int level = written.dimensions().size() - 1; level >= 0; level--) {
            TypeExpr.Dimension dimension = written.dimensions().get(level);
            Long size = dimension.size() == null ? null : literal(dimension.size());
            if (size == null) {
                diagnostics.error(dimension.position(), "expected a literal size for an array that is a field");
            } else {
                lengths = new Lengths(checkLiteralSize(size, dimension.position()), lengths);
            }
        }
        return lengths;
    }
}
