package dev.quinteto.devanix.check;

import dev.quinteto.core.symbols.Declaration;
import dev.quinteto.core.symbols.RenameObstacle;
import dev.quinteto.core.symbols.SymbolSink;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.devanix.runtime.Types;
import dev.quinteto.devanix.syntax.Expr;
import dev.quinteto.devanix.syntax.Initialiser;
import dev.quinteto.devanix.syntax.Stmt;
import dev.quinteto.devanix.syntax.TypeExpr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells an editor what the {@link Checker} finds. In an ordinary compilation it does nothing. */
final class SymbolReporter {
    private final @Nullable SymbolSink sink;

    /** The blocks of the open scopes, innermost first; the top level has none. */
    private final Deque<Stmt.Block> blocks = new ArrayDeque<>(0);

    /** The declarations of the variables, until their initialisers are reported. */
    private final Map<Variable, Declaration> variables = new HashMap<>(0);

    /** A {@link NamedType} that contains itself equals any other such type, so a type's key is its declaration. */
    private final IdentityHashMap<NamedType, Declaration> types = new IdentityHashMap<>(0);

    private final List<Object> fields = new ArrayList<>(0);
    private boolean hostSeesFields;

    SymbolReporter(@Nullable SymbolSink sink) {
        this.sink = sink;
    }

    void open(Stmt.Block block) {
        if (sink != null) {
            blocks.push(block);
        }
    }

    void close() {
        blocks.poll();
    }

    void variable(Expr.Name name, Variable variable) {
        if (sink != null) {
            Declaration.Kind kind =
                    variable.kind == Variable.Kind.PARAMETER ? Declaration.Kind.PARAMETER : Declaration.Kind.VARIABLE;
            Declaration declaration = declare(sink, variable, kind, name.text(), name.position(), name.position());
            declaration.type = variable.type == Types.INVALID ? null : variable.type;
            variables.put(variable, declaration);
        }
    }

    void initialiser(Variable variable, @Nullable Initialiser initialiser) {
        if (initialiser instanceof Initialiser.Single single) {
            value(variable, single.value());
        }
    }

    /** Reports the value of a variable, or what a loop's variable goes through. */
    void value(Variable variable, Expr value) {
        Declaration declaration = sink == null ? null : variables.remove(variable);
        if (declaration != null
                && (value instanceof Expr.Name || value instanceof Expr.Call || value instanceof Expr.Postfix)) {
            declaration.value = value.position();
            declaration.holdsElement = variable.kind == Variable.Kind.LOOP;
        }
    }

    void function(Stmt.Function node, Routine function) {
        if (sink == null) {
            return;
        }
        Declaration declaration =
                declare(sink, function, Declaration.Kind.FUNCTION, node.name(), node.position(), scopeStart());
        declaration.end = node.body().end();
        declaration.type = function.functionType.result() == Types.INVALID ? null : function.functionType.result();
        List<String> labels = new ArrayList<>();
        for (Stmt.Parameter parameter : node.parameters()) {
            String mark = switch (parameter.mark()) {
                case NONE -> "";
                case REFERENCE -> "$";
                case READ_ONLY -> "$$";
            };
            labels.add(
                    mark + function.functionType.parameters().get(labels.size()).type() + " "
                            + parameter.name().text());
        }
        declaration.parameters = labels;
        if (declaration.isTopLevel && node.name().equals("main")) {
            sink.forbidRenaming(function, RenameObstacle.SPECIAL);
        }
    }

    void type(Stmt.TypeDeclaration node, NamedType type) {
        if (sink != null) {
            Declaration declaration =
                    declare(sink, new Object(), Declaration.Kind.TYPE, node.name(), node.position(), scopeStart());
            declaration.end = node.end();
            types.put(type, declaration);
        }
    }

    void fields(Stmt.TypeDeclaration node, RecordType type) {
        if (sink == null) {
            return;
        }
        List<Stmt.Declarator> written = new ArrayList<>(node.fixed());
        Stmt.Choices choices = node.choices();
        if (choices != null) {
            choices.all().forEach(choice -> written.addAll(choice.fields()));
        }
        for (Stmt.Declarator field : written) {
            String name = field.name().text();
            Object key = new SymbolSink.Member(type, name);
            sink.declare(key, Declaration.Kind.FIELD, name, field.name().position()).type =
                    type.fields.get(type.indexOf(name)).type();
            fields.add(key);
        }
    }

    void label(Expr.@Nullable Name label, Loop loop) {
        if (sink != null && label != null) {
            declare(sink, loop, Declaration.Kind.LABEL, label.text(), label.position(), scopeStart());
        }
    }

    /** @param meaning a variable, a routine or a loop; null if the source does not declare the name */
    void use(@Nullable Object meaning, String name, int position) {
        if (sink != null && meaning != null) {
            sink.use(meaning, name, position);
        } else if (sink != null) {
            sink.useFree(name, position);
        }
    }

    void useType(@Nullable NamedType type, TypeExpr written) {
        Declaration declaration = sink == null ? null : types.get(type);
        if (declaration != null) {
            use(declaration.key, written.name(), written.position());
        }
    }

    void useField(RecordType type, Expr.Member member) {
        if (sink != null) {
            sink.use(new SymbolSink.Member(type, member.name()), member.name(), member.position());
        }
    }

    /** Notes a value that passes to or from the host, where a box or a union is a map with its fields' names as keys. */
    void crossesToHost(StaticType type) {
        if (sink != null) {
            StaticType element = type;
            while (element instanceof ArrayType array) {
                element = array.element;
            }
            hostSeesFields |= element instanceof RecordType;
        }
    }

    void finish() {
        if (sink == null) {
            return;
        }
        for (Object field : hostSeesFields ? fields : List.of()) {
            sink.forbidRenaming(field, RenameObstacle.OBSERVABLE);
        }
        throw sink.finish();
    }

    private Declaration declare(
            SymbolSink symbols, Object key, Declaration.Kind kind, String name, int position, int visibleFrom) {
        Declaration declaration = symbols.declare(key, kind, name, position);
        declaration.isTopLevel = blocks.isEmpty();
        symbols.makeVisible(
                key,
                visibleFrom,
                blocks.isEmpty() ? SymbolSink.END_OF_SOURCE : blocks.element().end());
        return declaration;
    }

    private int scopeStart() {
        return blocks.isEmpty() ? 0 : blocks.element().position();
    }
}
