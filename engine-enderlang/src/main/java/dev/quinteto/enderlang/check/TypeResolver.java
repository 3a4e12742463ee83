package dev.quinteto.enderlang.check;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.typed.Lengths;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.enderlang.runtime.Bundles;
import dev.quinteto.enderlang.runtime.SetType;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.Stmt;
import dev.quinteto.enderlang.syntax.TokenType;
import dev.quinteto.enderlang.syntax.TypeExpr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns written types and structure definitions into types. */
final class TypeResolver {
    private final Checker checker;

    TypeResolver(Checker checker) {
        this.checker = checker;
    }

    /** Sizes are no part of a type, and are left alone. Gives null if there is an error. */
    @Nullable
    StaticType resolve(TypeExpr written) {
        StaticType type = null;
        for (TypeExpr level : written.levels()) {
            if (level.isBundle() || level.isSet()) {
                type = container(level, level.element() == null ? new TypeVariable(level.isSet()) : type);
            } else {
                type = level.word() == TokenType.STRUCTURE ? structure(level) : Types.named(level.name());
            }
        }
        return type;
    }

    private @Nullable StaticType container(TypeExpr written, @Nullable StaticType element) {
        if (element == null || written.isBundle()) {
            return element == null ? null : Types.bundleOf(element);
        }
        if (written.element() != null && !Types.suitsSet(element)) {
            checker.report(written.element().position(), Inference.badSetElement(element));
            return null;
        }
        return new SetType(element);
    }

    private @Nullable StaticType structure(TypeExpr written) {
        if (!isStructure(written.name())) {
            Message unknown = Message.of("unknown structure {0}", Messages.quote(written.name()));
            checker.report(
                    written.position(), Spelling.suggest(unknown, written.name(), checker.scope.structureNames()));
        }
        return findStructure(written.position(), written.name());
    }

    boolean isStructure(String name) {
        return checker.scope.findStructure(name) != null || checker.persistent.structure(name) != null;
    }

    /** The visible structure type of a name; null if there is none, or if it has an error. */
    @Nullable
    StaticType findStructure(int position, String name) {
        NamedType known = checker.scope.findStructure(name);
        checker.symbols.typeName(position, name, known);
        if (known == null) {
            return checker.persistent.structure(name);
        }
        if (known.isBeingResolved) {
            checker.report(position, "the structure {0} contains itself", Messages.quote(name));
        } else if (known.definition != null) {
            Scope user = checker.scope;
            checker.scope = checker.globals;
            define(known);
            checker.scope = user;
        }
        return known.type;
    }

    /** Resolves a definition, and on the way those that it needs. They wait on a stack, as their chain can be long. */
    void define(NamedType outermost) {
        Deque<NamedType> underWay = new ArrayDeque<>(List.of(outermost));
        while (!underWay.isEmpty()) {
            NamedType structure = underWay.element();
            Stmt.Structure definition = requireNonNull(structure.definition);
            structure.isBeingResolved = true;
            if (structure.nextField == definition.fields().size()) {
                finish(underWay.pop(), definition);
                checker.symbols.fields(structure, definition);
                continue;
            }
            Stmt.Field field = definition.fields().get(structure.nextField);
            TypeExpr base = field.type().levels().element();
            NamedType needed = base.word() == TokenType.STRUCTURE ? checker.scope.findStructure(base.name()) : null;
            if (needed != null
                    && needed.definition != null
                    && !needed.isBeingResolved
                    && checker.scope == checker.globals) {
                underWay.push(needed);
            } else {
                addField(structure, field);
            }
        }
    }

    private void addField(NamedType structure, Stmt.Field field) {
        StaticType type = resolve(field.type());
        Lengths lengths = lengths(field.type());
        if (!structure.names.add(field.name())) {
            checker.report(field.position(), repeatedField(field.name()));
        } else if (type != null) {
            checker.inference.requireShallow(field.position(), type.depth() + 1);
            structure.fields.add(new RecordType.Field(field.name(), type, lengths, RecordType.NO_CHOICE));
        }
        structure.nextField++;
    }

    private static void finish(NamedType structure, Stmt.Structure definition) {
        if (structure.fields.size() == definition.fields().size()) {
            structure.type = RecordType.structural("structure " + definition.name(), structure.fields);
        }
        structure.definition = null;
        structure.isBeingResolved = false;
    }

    static Message repeatedField(String name) {
        return Message.of("the field {0} is given twice", Messages.quote(name));
    }

    private Lengths lengths(TypeExpr written) {
        List<Long> sizes = new ArrayList<>(0);
        for (TypeExpr level = written; level != null && level.isBundle(); level = level.element()) {
            sizes.add(level.size() == null ? 0 : fieldSize(level.size()));
        }
        Lengths lengths = Lengths.NONE;
        for (int i = sizes.size() - 1; i >= 0; i--) {
            lengths = new Lengths(sizes.get(i), lengths);
        }
        return lengths;
    }

    private long fieldSize(Expr size) {
        long value = plainSize(size);
        if (size instanceof Expr.Name name
                && checker.findVariable(name.position(), name.name()) instanceof TypedExpression.Read read) {
            value = Variable.of(read).plainSize;
            checker.symbols.name(name.position(), name.name(), checker.scope);
        }
        if (value == Variable.NO_SIZE) {
            checker.report(
                    size.position(), "expected a whole number, or a constant that is one, as the size of a field");
        } else if (value > Bundles.MAX_SIZE) {
            checker.report(size.position(), Bundles.badSize(value));
        }
        return Math.max(0, value);
    }

    /** The value of an INT, bare or in {@code diamond()}; else {@link Variable#NO_SIZE}. */
    long plainSize(Expr size) {
        Expr bare = size instanceof Expr.Call call
                        && call.name().equals("diamond")
                        && call.arguments().size() == 1
                        && checker.routines.find("diamond") == null
                ? call.arguments().get(0)
                : size;
        return bare instanceof Expr.Literal literal && literal.value() instanceof Long value && value >= 0
                ? value
                : Variable.NO_SIZE;
    }
}
