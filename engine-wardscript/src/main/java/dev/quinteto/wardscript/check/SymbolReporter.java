package dev.quinteto.wardscript.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quinteto.core.symbols.Declaration;
import dev.quinteto.core.symbols.RenameObstacle;
import dev.quinteto.core.symbols.SymbolSink;
import dev.quinteto.wardscript.runtime.BuiltIns;
import dev.quinteto.wardscript.runtime.Modules;
import dev.quinteto.wardscript.syntax.Expr;
import dev.quinteto.wardscript.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells an editor what the {@link Resolver} finds. Only an analysis has a reporter.
 *
 * <p>A function's variable has itself as its key, and a top-level variable its name. A use that could meet more than
 * one variable is reported for the likeliest of them, and then none of them can be renamed.
 */
final class SymbolReporter {
    private record Unsettled(Expr.Name name, Object likeliest, List<Variable> lexical, boolean searchesCallers) {}

    private final SymbolSink sink;
    private final Map<Scope, Expr.Function> functions = new LinkedHashMap<>();
    private final Set<Object> declared = new HashSet<>();
    private final List<Unsettled> unsettled = new ArrayList<>();

    SymbolReporter(SymbolSink sink) {
        this.sink = sink;
        sink.receiverOperator = ":";
    }

    void parameters(Expr.Function function, Scope scope) {
        functions.put(scope, function);
        for (Expr.Name parameter : function.parameters()) {
            Variable variable = scope.get(parameter.name());
            sink.declare(variable, Declaration.Kind.PARAMETER, parameter.name(), parameter.position());
            makeVisible(variable, scope);
        }
    }

    /** Reports a store that makes a variable of its scope, or at the top level any store. */
    void store(Stmt.Store store, Scope scope) {
        String name = store.target().name();
        Variable variable = scope.find(name);
        Object key = variable != null ? variable : name;
        declare(key, Declaration.Kind.VARIABLE, name, store.target().position(), store.value()).isTopLevel =
                variable == null;
        makeVisible(key, scope);
    }

    private void makeVisible(Object key, Scope scope) {
        Expr.Function function = functions.get(scope);
        if (declared.add(key)) {
            sink.makeVisible(
                    key,
                    function == null ? 0 : function.position(),
                    function == null ? SymbolSink.END_OF_SOURCE : function.end());
        }
    }

    /** @param owner the position of the node's literal, or for a later store the member's own */
    void member(int owner, String name, int position, Expr value) {
        Object key = new SymbolSink.Member(owner, name);
        declare(key, Declaration.Kind.FIELD, name, position, value);
        sink.forbidRenaming(key, RenameObstacle.DYNAMIC);
    }

    private Declaration declare(Object key, Declaration.Kind kind, String name, int position, Expr value) {
        if (value instanceof Expr.Function function) {
            Declaration declaration = sink.declare(key, Declaration.Kind.FUNCTION, name, position);
            declaration.parameters =
                    function.parameters().stream().map(Expr.Name::name).toList();
            declaration.end = function.end();
            return declaration;
        }
        Declaration declaration = sink.declare(key, kind, name, position);
        if (value instanceof Expr.Name || value instanceof Expr.Postfix || value instanceof Expr.NodeLiteral) {
            declaration.value = value.position();
        }
        return declaration;
    }

    /** Reports the module of {@code import("name")}. */
    void postfix(Expr.Postfix node) {
        if (!(node.first() instanceof Expr.Name callee && callee.name().equals("import"))) {
            return;
        }
        if (!node.suffixes().isEmpty()
                && node.suffixes().get(0) instanceof Expr.Call call
                && call.arguments().size() == 1
                && call.arguments().get(0) instanceof Expr.StringLiteral literal) {
            String module = new String(literal.bytes().getBytes(ISO_8859_1), UTF_8);
            sink.imports.add(new SymbolSink.Import(literal.position(), module, Modules.fileOf(module), null));
        } else {
            sink.hasComputedImport = true;
        }
    }

    void useAtTopLevel(Expr.Name name) {
        sink.use(name.name(), name.name(), name.position());
    }

    /** @param flow which of the function's variables exist at the use */
    void use(Expr.Name name, Scope scope, Flow flow, Lookup lookup) {
        List<Variable> lexical = lookup.variables();
        if (lookup.isSettled() && lexical.size() == 1) {
            sink.use(lexical.get(0), name.name(), name.position());
            return;
        }
        Variable own = scope.find(name.name());
        boolean skipsOwn = own != null && lexical.contains(own) && !own.parameter && !flow.mayHave(own);
        if (own != null && skipsOwn) {
            // The function has not stored the name yet, so this use finds a namesake, which may be the host's.
            sink.forbidRenaming(own, RenameObstacle.DYNAMIC);
        }
        int first = skipsOwn ? 1 : 0;
        Object likeliest = first < lexical.size()
                ? lexical.get(first)
                : own != null && skipsOwn && !declared.contains(name.name()) && !BuiltIns.has(name.name())
                        ? own
                        : name.name();
        unsettled.add(new Unsettled(name, likeliest, lexical, !lookup.isSettled()));
    }

    SymbolSink.Finished finish(List<Stmt> source) {
        Map<String, Integer> sureFrom = whereTopLevelNamesSurelyExist(source);
        Map<String, List<Variable>> exposed = new HashMap<>();
        for (Scope function : functions.keySet()) {
            for (Variable variable : function.variables()) {
                if (variable.exposed) {
                    exposed.computeIfAbsent(variable.name, name -> new ArrayList<>())
                            .add(variable);
                }
            }
        }
        Set<String> soughtInCallers = new HashSet<>();
        for (Unsettled use : unsettled) {
            String name = use.name.name();
            boolean mayPassTopLevel =
                    !BuiltIns.has(name) && use.name.position() < sureFrom.getOrDefault(name, Integer.MAX_VALUE);
            List<Variable> ofCallers =
                    use.searchesCallers && mayPassTopLevel ? exposed.getOrDefault(name, List.of()) : List.of();
            if (report(use, ofCallers) && !ofCallers.isEmpty() && soughtInCallers.add(name)) {
                ofCallers.forEach(variable -> sink.forbidRenaming(variable, RenameObstacle.DYNAMIC));
            }
        }
        sink.moduleValue = Modules.VALUE;
        sink.forbidRenaming(Modules.VALUE, RenameObstacle.SPECIAL);
        return sink.finish();
    }

    /** Reports a use, and tells whether it could meet more than one variable. */
    private boolean report(Unsettled use, List<Variable> ofCallers) {
        String name = use.name.name();
        boolean mayBeOutside = use.searchesCallers && (declared.contains(name) || BuiltIns.has(name));
        boolean isOnlyInCallers = use.lexical.isEmpty() && !mayBeOutside && !ofCallers.isEmpty();
        Object key = isOnlyInCallers ? ofCallers.get(0) : use.likeliest;
        sink.use(key, name, use.name.position());
        boolean isDynamic = use.lexical.size() + (mayBeOutside ? 1 : 0) > 1 || !use.lexical.containsAll(ofCallers);
        if (isDynamic) {
            use.lexical.forEach(variable -> sink.forbidRenaming(variable, RenameObstacle.DYNAMIC));
        }
        if (isDynamic && mayBeOutside) {
            sink.forbidRenaming(name, RenameObstacle.DYNAMIC);
        }
        return isDynamic;
    }

    /** For each name that the top level stores unconditionally, the position from which code only runs after that store. */
    private static Map<String, Integer> whereTopLevelNamesSurelyExist(List<Stmt> source) {
        Map<String, Integer> sureFrom = new HashMap<>();
        for (int i = 0; i < source.size(); i++) {
            if (source.get(i) instanceof Stmt.Store store) {
                int next = i + 1 < source.size() ? source.get(i + 1).position() : Integer.MAX_VALUE;
                sureFrom.putIfAbsent(
                        store.target().name(), store.value() instanceof Expr.Function ? store.position() : next);
            }
        }
        return sureFrom;
    }
}
