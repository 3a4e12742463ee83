package dev.quinteto.hasya.check;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.symbols.Declaration;
import dev.quinteto.core.symbols.RenameObstacle;
import dev.quinteto.core.symbols.SymbolSink;
import dev.quinteto.hasya.runtime.Imports;
import dev.quinteto.hasya.syntax.Expr;
import dev.quinteto.hasya.syntax.Stmt;
import dev.quinteto.hasya.syntax.Suffix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells an editor what the {@link Resolver} finds. In an ordinary compilation it does nothing. Which variable a name
 * means is only known once the whole source has been walked, so the reports wait until {@link #finish}.
 */
final class SymbolReporter {
    /** @param owner null for a top-level name */
    private record Variable(@Nullable Scope owner, String name) {}

    private record Binding(Scope scope, Expr.Name name, Declaration.Kind kind, Consumer<Declaration> details) {}

    private record Read(Scope scope, Expr.Name name) {}

    /** @param callee null unless the call is of a bare name */
    private record NamedArgument(Scope scope, Expr.@Nullable Name callee, Expr.Name name) {}

    private final @Nullable SymbolSink sink;
    private final List<Binding> bindings = new ArrayList<>(0);
    private final List<Read> reads = new ArrayList<>(0);
    private final List<NamedArgument> namedArguments = new ArrayList<>(0);
    private final Map<Scope, Stmt.Def> functions = new HashMap<>(0);

    SymbolReporter(@Nullable SymbolSink sink) {
        this.sink = sink;
    }

    boolean isActive() {
        return sink != null;
    }

    /** Reports the names that stand directly in an expression, and not those in its operands. */
    void read(Scope scope, Expr expression) {
        if (sink == null) {
            return;
        }
        if (expression instanceof Expr.Name name) {
            reads.add(new Read(scope, name));
        } else if (expression instanceof Expr.Postfix chain) {
            Expr.Name callee = chain.first() instanceof Expr.Name name ? name : null;
            for (Suffix suffix : chain.suffixes()) {
                if (suffix instanceof Suffix.Call call) {
                    for (Expr.Name name : call.names()) {
                        namedArguments.add(new NamedArgument(scope, call.method() == null ? callee : null, name));
                    }
                }
                callee = null;
            }
        }
    }

    /** @param value null unless the name gets the whole value of this expression */
    void variable(Scope scope, Expr.Name name, @Nullable Expr value) {
        if (sink != null) {
            bindings.add(new Binding(scope, name, Declaration.Kind.VARIABLE, variable -> {
                if (value != null && isPathOrLiteral(value)) {
                    variable.value = value.position();
                }
            }));
        }
    }

    void loopVariable(Scope scope, Expr.Name name, Stmt.For loop) {
        if (sink != null) {
            bindings.add(new Binding(scope, name, Declaration.Kind.VARIABLE, variable -> {
                if (loop.names().size() == 1 && isPathOrLiteral(loop.sequence())) {
                    variable.value = loop.sequence().position();
                    variable.holdsElement = true;
                }
            }));
        }
    }

    void function(Scope outer, Stmt.Def node, Scope own) {
        if (sink == null) {
            return;
        }
        functions.put(own, node);
        List<String> parameters = new ArrayList<>();
        for (Stmt.Parameter parameter : node.parameters()) {
            parameters.add(parameter.defaultValue() == null ? parameter.name() : "[" + parameter.name() + "]");
            Expr.Name name = new Expr.Name(parameter.position(), parameter.name());
            bindings.add(new Binding(own, name, Declaration.Kind.PARAMETER, declaration -> {}));
        }
        Expr.Name name = new Expr.Name(node.namePosition(), node.name());
        bindings.add(new Binding(outer, name, Declaration.Kind.FUNCTION, function -> {
            function.parameters = parameters;
            function.end = lastPosition(node);
        }));
    }

    void imports(Scope scope, Stmt.Import node) {
        if (sink == null) {
            return;
        }
        Expr.Name from = node.from();
        if (from != null) {
            sink.imports.add(importOf(from, from, null));
        }
        for (Stmt.Alias alias : node.names()) {
            Expr.Name name = alias.name();
            sink.imports.add(from == null ? importOf(name, name, null) : importOf(name, from, name.name()));
            Declaration.Kind kind = from == null ? Declaration.Kind.MODULE : Declaration.Kind.VARIABLE;
            bindings.add(new Binding(scope, alias.as(), kind, imported -> imported.importedAt = name.position()));
        }
    }

    private static SymbolSink.Import importOf(Expr.Name token, Expr.Name module, @Nullable String member) {
        return new SymbolSink.Import(token.position(), module.name(), module.name() + Imports.EXTENSION, member);
    }

    void finish() {
        if (sink == null) {
            return;
        }
        Map<Variable, Integer> bindingCounts = new HashMap<>();
        Map<Variable, Scope> definitions = new HashMap<>();
        for (Binding binding : bindings) {
            Variable variable = meaning(binding.scope, binding.name.name());
            declare(sink, binding, variable, bindingCounts.merge(variable, 1, Integer::sum) == 1);
        }
        functions.forEach((own, node) -> definitions.put(meaning(requireNonNull(own.outer), node.name()), own));
        for (Read read : reads) {
            sink.use(meaning(read.scope, read.name.name()), read.name.name(), read.name.position());
        }
        for (NamedArgument argument : namedArguments) {
            Variable callee = argument.callee == null ? null : meaning(argument.scope, argument.callee.name());
            Scope function = bindingCounts.getOrDefault(callee, 0) == 1 ? definitions.get(callee) : null;
            String name = argument.name.name();
            if (function != null && function.parameters.contains(name)) {
                sink.use(new Variable(function, name), name, argument.name.position());
            } else {
                sink.namedArguments.add(name);
            }
        }
        throw sink.finish();
    }

    private void declare(SymbolSink symbols, Binding binding, Variable variable, boolean isFirst) {
        Declaration declaration = symbols.declare(variable, binding.kind, variable.name, binding.name.position());
        declaration.isTopLevel = variable.owner == null;
        binding.details.accept(declaration);
        if (declaration.importedAt == declaration.position) {
            symbols.forbidRenaming(variable, RenameObstacle.IMPORTED);
        }
        Stmt.Def owner = functions.get(variable.owner);
        if (isFirst && owner == null) {
            symbols.makeVisible(variable, 0, SymbolSink.END_OF_SOURCE);
        } else if (isFirst && owner != null) {
            symbols.makeVisible(variable, owner.namePosition(), lastPosition(owner));
        }
    }

    private static boolean isPathOrLiteral(Expr value) {
        if (value instanceof Expr.Items list) {
            // A list without brackets starts with its first item, and would be taken for that item.
            return list.operands().isEmpty() || list.operands().get(0).position() > list.position();
        }
        return value instanceof Expr.Name || value instanceof Expr.Postfix || value instanceof Expr.Constant;
    }

    private static int lastPosition(Stmt.Def function) {
        return function.block().end() - 1;
    }

    private static Variable meaning(Scope scope, String name) {
        return new Variable(scope.ownerOf(name), name);
    }
}
