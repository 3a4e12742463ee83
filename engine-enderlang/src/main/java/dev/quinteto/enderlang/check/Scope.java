package dev.quinteto.enderlang.check;

import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.TypedExpression;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables, structure types and anvils that one block declares, or the fields that a {@code painting} opens. */
final class Scope implements Iterable<String> {
    /** Keeps a script with many names and many errors from taking quadratic time. */
    private static final int MAX_SUGGESTED = 2_000;

    final @Nullable Scope outer;

    /** The last position in the scope. */
    final int end;

    final Map<String, Variable> variables = new HashMap<>();
    final Map<String, NamedType> structures = new HashMap<>();
    final Set<String> anvils = new HashSet<>();

    /** The structure of a {@code painting}. */
    private final @Nullable Variable subject;

    Scope(@Nullable Scope outer, int end) {
        this(outer, end, null);
    }

    Scope(@Nullable Scope outer, int end, @Nullable Variable subject) {
        this.end = end;
        this.outer = outer;
        this.subject = subject;
    }

    /** What a name stands for here, if this script has declared it. */
    @Nullable
    TypedExpression find(int position, String name) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            Variable variable = scope.variables.get(name);
            if (variable != null) {
                return variable.read(position);
            }
            TypedExpression field = scope.field(position, name);
            if (field != null) {
                return field;
            }
        }
        return null;
    }

    /** The variable that {@link #find} reads for a name, which for a field is the subject of a {@code painting}. */
    @Nullable
    Variable ownerOf(String name) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (scope.variables.containsKey(name)) {
                return scope.variables.get(name);
            }
            if (scope.field(0, name) != null) {
                return scope.subject;
            }
        }
        return null;
    }

    private @Nullable TypedExpression field(int position, String name) {
        if (subject == null) {
            return null;
        }
        TypedExpression whole = subject.read(position);
        if (whole instanceof EnderLangExpression.Erroneous) {
            // With the subject in error, any name may have been meant as one of its fields.
            return whole;
        }
        RecordType structure = (RecordType) whole.type();
        int field = structure.indexOf(name);
        return field < 0
                ? null
                : new TypedExpression.Field(
                        position, structure.fields.get(field).type(), List.of(whole), field);
    }

    @Nullable
    NamedType findStructure(String name) {
        Scope scope = this;
        while (scope != null && !scope.structures.containsKey(name)) {
            scope = scope.outer;
        }
        return scope == null ? null : scope.structures.get(name);
    }

    boolean hasAnvil(String key) {
        Scope scope = this;
        while (scope != null && !scope.anvils.contains(key)) {
            scope = scope.outer;
        }
        return scope != null;
    }

    /** The names to suggest for an unknown variable. */
    @Override
    public Iterator<String> iterator() {
        return outward().flatMap(Scope::ownNames).limit(MAX_SUGGESTED).toList().iterator();
    }

    List<String> structureNames() {
        return outward()
                .flatMap(scope -> scope.structures.keySet().stream())
                .limit(MAX_SUGGESTED)
                .toList();
    }

    private Stream<Scope> outward() {
        return Stream.iterate(this, Objects::nonNull, scope -> scope.outer);
    }

    private Stream<String> ownNames() {
        return subject == null ? variables.keySet().stream() : ((RecordType) subject.type()).fieldNames().stream();
    }
}
