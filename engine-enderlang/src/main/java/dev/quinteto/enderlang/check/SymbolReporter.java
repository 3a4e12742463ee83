package dev.quinteto.enderlang.check;

import dev.quinteto.core.symbols.Declaration;
import dev.quinteto.core.symbols.RenameObstacle;
import dev.quinteto.core.symbols.SymbolSink;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.Stmt;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells an editor what the {@link Checker} finds. In an ordinary compilation it does nothing. */
final class SymbolReporter {
    private final @Nullable SymbolSink sink;

    /** By the position of the name, until the variable is entered in its scope. */
    private final Map<Integer, Expr> initialValues = new HashMap<>(0);

    SymbolReporter(@Nullable SymbolSink sink) {
        this.sink = sink;
    }

    void initialValue(Stmt.Variable node) {
        Expr value = node.value();
        if (sink != null && value != null) {
            initialValues.put(node.position(), value);
        }
    }

    void variable(int position, Variable variable, Scope scope) {
        if (sink == null) {
            return;
        }
        boolean isParameter = variable.kind == Variable.Kind.PARAMETER || variable.kind == Variable.Kind.HOOK;
        Declaration.Kind kind = isParameter
                ? Declaration.Kind.PARAMETER
                : variable.constant ? Declaration.Kind.CONSTANT : Declaration.Kind.VARIABLE;
        Declaration declaration = sink.declare(variable, kind, variable.name, position);
        declaration.type = variable.typeUnlessErroneous();
        declaration.isTopLevel = variable.kind == Variable.Kind.GLOBAL;
        sink.makeVisible(variable, declaration.isTopLevel ? 0 : position, scope.end);
        Expr value = initialValues.remove(position);
        Expr head = value instanceof Expr.Postfix postfix ? postfix.subject() : value;
        if (head instanceof Expr.Name || head instanceof Expr.Call) {
            declaration.value = head.position();
        }
    }

    /** Reports what a name has been found to stand for: a variable, or a field of a {@code painting}. */
    void name(int position, String name, Scope scope) {
        if (sink == null) {
            return;
        }
        Variable owner = scope.ownerOf(name);
        if (owner == null) {
            sink.useFree(name, position);
        } else if (owner.kind != Variable.Kind.SUBJECT) {
            sink.use(owner, name, position);
        } else if (owner.typeUnlessErroneous() instanceof RecordType structure) {
            field(position, structure, name);
        }
    }

    /** @param routine null for a built-in or a function of the host */
    void call(int position, String name, @Nullable Routine routine) {
        if (sink != null && routine != null) {
            sink.use(routine, name, position);
        } else if (sink != null) {
            sink.useFree(name, position);
        }
    }

    void structure(int position, String name, int end, NamedType structure, Scope scope) {
        if (sink == null) {
            return;
        }
        Declaration declaration = sink.declare(structure, Declaration.Kind.TYPE, name, position);
        declaration.isTopLevel = scope.outer == null;
        declaration.end = end;
        sink.makeVisible(structure, declaration.isTopLevel ? 0 : position, scope.end);
    }

    /** Reports the fields of a definition that has just been resolved. */
    void fields(NamedType structure, Stmt.Structure definition) {
        if (sink != null && structure.type instanceof RecordType type) {
            for (int i = 0; i < type.fields.size(); i++) {
                declareField(definition.fields().get(i).position(), type, i);
            }
        }
    }

    void declareField(int position, RecordType type, int index) {
        if (sink != null) {
            RecordType.Field field = type.fields.get(index);
            Object key = new SymbolSink.Member(type, field.name());
            sink.declare(key, Declaration.Kind.FIELD, field.name(), position).type = field.type();
            // The printed form of a structure has the names of its fields.
            sink.forbidRenaming(key, RenameObstacle.OBSERVABLE);
        }
    }

    void field(int position, RecordType type, String name) {
        if (sink != null) {
            sink.use(new SymbolSink.Member(type, name), name, position);
        }
    }

    void typeName(int position, String name, @Nullable NamedType structure) {
        if (sink != null && structure != null) {
            sink.use(structure, name, position);
        }
    }

    /** Reports a word that stands for both a structure type and a variable, whose names are thus tied to each other. */
    void tie(String typeName, String variableName, Scope scope) {
        if (sink == null) {
            return;
        }
        for (Object key : Arrays.asList(scope.findStructure(typeName), scope.ownerOf(variableName))) {
            if (key != null) {
                sink.forbidRenaming(key, RenameObstacle.SPECIAL);
            }
        }
    }

    void painting(@Nullable StaticType subject, Stmt.Block body) {
        if (sink != null && subject instanceof RecordType structure) {
            for (String field : structure.fieldNames()) {
                sink.makeVisible(new SymbolSink.Member(structure, field), body.position(), body.end());
            }
        }
    }

    void finish(List<Routine> routines) {
        if (sink == null) {
            return;
        }
        for (Routine routine : routines) {
            Declaration function = sink.declare(routine, Declaration.Kind.FUNCTION, routine.name, routine.position());
            function.isTopLevel = true;
            function.end = routine.end();
            function.type = routine.result == Types.NOTHING ? null : routine.result;
            function.parameters =
                    routine.parameters.stream().map(SymbolReporter::label).toList();
            sink.makeVisible(routine, 0, SymbolSink.END_OF_SOURCE);
        }
        throw sink.finish();
    }

    private static String label(Variable parameter) {
        StaticType type = parameter.typeUnlessErroneous();
        String written = type == null ? "" : type == Types.HOST ? "item_frame " : type + " ";
        return (parameter.kind == Variable.Kind.HOOK ? "tripwire_hook " : "") + written + parameter.name;
    }
}
