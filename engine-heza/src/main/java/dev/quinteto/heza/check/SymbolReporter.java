package dev.quinteto.heza.check;

import dev.quinteto.core.symbols.Declaration;
import dev.quinteto.core.symbols.RenameObstacle;
import dev.quinteto.core.symbols.SymbolSink;
import dev.quinteto.heza.syntax.Expr;
import dev.quinteto.heza.syntax.Expr.Name;
import dev.quinteto.heza.syntax.Stmt;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells an editor what the {@link Resolver} finds. In an ordinary compilation it does nothing. */
final class SymbolReporter {
    private record Global(String name) {}

    private record FunctionName(String name) {}

    private final @Nullable SymbolSink sink;

    /** The key of each open body by its alias. No two open bodies may share an alias. */
    private final Map<String, Object> aliases = new HashMap<>(0);

    SymbolReporter(@Nullable SymbolSink sink) {
        this.sink = sink;
    }

    /** @param local null for a global */
    void variable(Stmt.Declarator variable, @Nullable Local local, int scopeEnd) {
        if (sink == null) {
            return;
        }
        Name name = variable.name();
        Object key = keyOf(name, local);
        Declaration declaration = sink.declare(key, Declaration.Kind.VARIABLE, name.name(), name.position());
        declaration.isTopLevel = local == null;
        sink.makeVisible(key, local == null ? 0 : name.position(), scopeEnd);
        Expr value = variable.value();
        if (value instanceof Name || value instanceof Expr.Call || value instanceof Expr.Chain) {
            declaration.value = value.position();
        }
    }

    void parameter(Name name, Local local, int scopeEnd) {
        if (sink != null) {
            sink.declare(local, Declaration.Kind.PARAMETER, name.name(), name.position());
            sink.makeVisible(local, name.position(), scopeEnd);
        }
    }

    void function(Stmt.Function node) {
        if (sink == null) {
            return;
        }
        Name name = node.name();
        Object key = new FunctionName(name.name());
        Declaration function = sink.declare(key, Declaration.Kind.FUNCTION, name.name(), name.position());
        function.isTopLevel = true;
        function.end = node.end();
        function.parameters = node.parameters().stream().map(Name::name).toList();
        sink.makeVisible(key, 0, SymbolSink.END_OF_SOURCE);
        sink.use(key, name.name(), node.end());
    }

    /** @param counter null unless the body is that of a for loop, whose alias is a variable too */
    void body(Name alias, @Nullable Local counter, int from, int end) {
        if (sink == null) {
            return;
        }
        Object key = counter != null ? counter : alias;
        aliases.put(alias.name(), key);
        Declaration.Kind kind = counter != null ? Declaration.Kind.VARIABLE : Declaration.Kind.LABEL;
        sink.declare(key, kind, alias.name(), alias.position());
        sink.makeVisible(key, from, end);
        sink.use(key, alias.name(), end);
    }

    void jump(Name alias) {
        if (sink != null) {
            sink.use(aliases.getOrDefault(alias.name(), alias), alias.name(), alias.position());
        }
    }

    void use(Name name, @Nullable Local local) {
        if (sink != null) {
            sink.use(keyOf(name, local), name.name(), name.position());
        }
    }

    /** The text of a history starts with the variable's name. */
    void trace(Name name, @Nullable Local local) {
        if (sink != null) {
            sink.forbidRenaming(keyOf(name, local), RenameObstacle.OBSERVABLE);
        }
    }

    void call(Expr.Call call) {
        if (sink != null) {
            sink.use(new FunctionName(call.function()), call.function(), call.position());
        }
    }

    void finish() {
        if (sink != null) {
            sink.forbidRenaming(new Global(Resolution.CONDITION), RenameObstacle.SPECIAL);
            throw sink.finish();
        }
    }

    private static Object keyOf(Name name, @Nullable Local local) {
        return local != null ? local : new Global(name.name());
    }
}
