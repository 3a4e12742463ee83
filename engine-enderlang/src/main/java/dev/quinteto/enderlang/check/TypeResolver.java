package dev.quinteto.enderlang.check;

import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.typed.Lengths;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.runtime.Bundles;
import dev.quinteto.enderlang.runtime.SetType;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.Stmt;
import dev.quinteto.enderlang.syntax.TypeName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns written types and structure definitions into types. */
final class TypeResolver {
    private final Checker checker;

    /** How many containers lie around the type that is being resolved. */
    private int depth;

    TypeResolver(Checker checker) {
        this.checker = checker;
    }

    /** Sizes are no part of a type, and are left alone. Gives null if there is an error. */
    @Nullable
    StaticType resolve(TypeName name) {
        if (name instanceof TypeName.Simple simple) {
            return Types.named(simple.words());
        }
        if (name instanceof TypeName.Structure structure) {
            if (!isStructure(structure.name())) {
                String hint = Spelling.suggest(structure.name(), checker.scope.structureNames());
                checker.report(name.position(), "unknown structure " + Messages.quote(structure.name()) + hint);
            }
            return findStructure(name.position(), structure.name());
        }
        if (name instanceof TypeName.Bundle bundle) {
            StaticType element = bundle.element() == null ? new OpenType(false) : resolvePart(bundle.element());
            return element == null ? null : Types.bundleOf(element);
        }
        TypeName written = ((TypeName.BannerPattern) name).element();
        StaticType element = written == null ? new OpenType(true) : resolvePart(written);
        if (written != null && element != null && !Types.suitsSet(element)) {
            checker.report(written.position(), Inference.badSetElement(element));
            return null;
        }
        return element == null ? null : new SetType(element);
    }

    private @Nullable StaticType resolvePart(TypeName name) {
        checker.inference.requireShallow(name.position(), ++depth);
        StaticType type = resolve(name);
        depth--;
        return type;
    }

    boolean isStructure(String name) {
        return checker.scope.findStructure(name) != null || checker.kept.structure(name) != null;
    }

    /** The visible structure type of a name; null if there is none, or if it has an error. */
    @Nullable
    StaticType findStructure(int position, String name) {
        StructureName known = checker.scope.findStructure(name);
        if (known == null) {
            return checker.kept.structure(name);
        }
        if (known.isBeingResolved) {
            checker.report(position, "the structure " + Messages.quote(name) + " contains itself");
        }
        Stmt.Structure definition = known.unresolved;
        if (definition != null) {
            Scope user = checker.scope;
            checker.scope = checker.globals;
            known.unresolved = null;
            known.isBeingResolved = true;
            known.type = define(definition);
            known.isBeingResolved = false;
            checker.scope = user;
        }
        return known.type;
    }

    /** Gives null if there is an error. */
    @Nullable
    StaticType define(Stmt.Structure definition) {
        List<RecordType.Field> fields = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Stmt.Field field : definition.fields()) {
            StaticType type = resolvePart(field.type());
            Lengths lengths = lengths(field.type());
            if (!names.add(field.name())) {
                checker.report(field.position(), repeatedField(field.name()));
            } else if (type != null) {
                fields.add(new RecordType.Field(field.name(), type, lengths, RecordType.NO_CHOICE));
            }
        }
        boolean sound = fields.size() == definition.fields().size();
        return sound ? RecordType.structural("structure " + definition.name(), fields) : null;
    }

    static String repeatedField(String name) {
        return "the field " + Messages.quote(name) + " is given twice";
    }

    private Lengths lengths(@Nullable TypeName type) {
        if (!(type instanceof TypeName.Bundle bundle)) {
            return Lengths.NONE;
        }
        return new Lengths(bundle.size() == null ? 0 : fieldSize(bundle.size()), lengths(bundle.element()));
    }

    private long fieldSize(Expr size) {
        long value = plainSize(size);
        if (size instanceof Expr.Name name
                && checker.findVariable(name.position(), name.name()) instanceof Primary.Read read) {
            value = read.variable().plainSize;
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
        return bare instanceof Expr.IntLiteral literal && literal.value() >= 0 ? literal.value() : Variable.NO_SIZE;
    }
}
