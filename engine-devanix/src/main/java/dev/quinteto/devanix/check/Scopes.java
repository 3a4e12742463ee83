package dev.quinteto.devanix.check;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.typed.FunctionType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.devanix.syntax.Expr;
import dev.quinteto.devanix.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What names mean at the point that the checker has reached. Outside the top level lies what earlier evals have kept. */
final class Scopes {
    private static final int TOP_LEVEL = 1;

    final NameSpace<Variable> variables = new NameSpace<>();
    final NameSpace<Routine> functions = new NameSpace<>();
    final NameSpace<NamedType> types = new NameSpace<>();
    final SymbolReporter symbols;

    /** The functions round the point, by their depth. */
    private final List<Routine> routines = new ArrayList<>();

    /** The variables of earlier evals that this source uses. */
    private final Set<String> keptInUse = new HashSet<>();

    private final Compilation compilation;
    private int level = TOP_LEVEL;

    Scopes(Compilation compilation) {
        this.compilation = compilation;
        this.symbols = new SymbolReporter(compilation.diagnostics().symbols());
    }

    /** Opens a scope that lasts to the end of a block. */
    void open(Stmt.Block block) {
        symbols.open(block);
        level++;
    }

    void close() {
        symbols.close();
        variables.close(level);
        functions.close(level);
        types.close(level);
        level--;
    }

    void enter(Routine routine) {
        routines.add(routine);
    }

    void leave() {
        routines.remove(routines.size() - 1);
    }

    Routine routine() {
        return routines.get(routines.size() - 1);
    }

    boolean atTopLevel() {
        return level == TOP_LEVEL;
    }

    Variable declareVariable(Expr.Name name, StaticType type, Variable.Kind kind, boolean readOnly) {
        Global global = atTopLevel() ? new Global(Global.Space.VARIABLE, name.text(), type) : null;
        Variable variable = new Variable(name.text(), type, kind, global, routine().depth, readOnly);
        variable.callsBefore = routines.get(0).callees.size();
        symbols.variable(name, variable);
        if (!variables.declare(name.text(), variable, level)) {
            reportRepeated("the variable {0} is already declared in this scope", name.text(), name.position());
        }
        return variable;
    }

    Routine declareFunction(Stmt.Function node, FunctionType functionType) {
        String name = node.name();
        int position = node.position();
        Global global = atTopLevel() ? new Global(Global.Space.FUNCTION, name, functionType) : null;
        Routine function = new Routine(name, position, functionType, global, routines.size());
        routine().innerFunctions.add(function);
        symbols.function(node, function);
        if (!functions.declare(name, function, level)) {
            reportRepeated("the function {0} is already declared in this scope", name, position);
        }
        return function;
    }

    void declareType(Stmt.TypeDeclaration node, NamedType type) {
        types.declare(node.name(), type, level);
        symbols.type(node, type);
    }

    void reportRepeated(@Template String complaint, String name, int position) {
        compilation.diagnostics().error(position, complaint, Messages.quote(name));
    }

    /** Finds a script's variable, and notes it if the use is an inner function's. */
    @Nullable
    Variable useVariable(String name) {
        Variable variable = variables.find(name);
        if (variable == null && compilation.declared(Global.Space.VARIABLE, name) instanceof StaticType type) {
            keptInUse.add(name);
            Global kept = new Global(Global.Space.VARIABLE, name, type);
            return new Variable(name, type, Variable.Kind.DECLARED, kept, 0, false);
        }
        if (variable != null && variable.depth < routine().depth) {
            if (variable.global == null) {
                variable.capture(routines.get(variable.depth));
            } else {
                routine().globalsUsed.add(variable);
            }
        }
        return variable;
    }

    /**
     * The globals that a function can use before their declaration has run, found by following each call of the top level.
     * One whose earlier namesake this source uses is left out, as the two share their storage.
     */
    List<Variable> usedEarly() {
        Set<Variable> early = new LinkedHashSet<>();
        Set<Routine> reached = new HashSet<>();
        List<Routine> calls = routines.get(0).callees;
        for (int call = 0; call < calls.size(); call++) {
            List<Routine> unexplored = new ArrayList<>(List.of(calls.get(call)));
            while (!unexplored.isEmpty()) {
                Routine function = unexplored.remove(unexplored.size() - 1);
                if (!reached.add(function)) {
                    continue;
                }
                unexplored.addAll(function.callees);
                for (Variable global : function.globalsUsed) {
                    if (call < global.callsBefore && !keptInUse.contains(global.name)) {
                        early.add(global);
                    }
                }
            }
        }
        return List.copyOf(early);
    }

    @Nullable
    Routine findFunction(String name) {
        Routine function = functions.find(name);
        if (function == null
                && compilation.declared(Global.Space.FUNCTION, name) instanceof FunctionType functionType) {
            return new Routine(
                    name, Source.NO_POSITION, functionType, new Global(Global.Space.FUNCTION, name, functionType), 1);
        }
        return function;
    }

    @Nullable
    NamedType findType(String name) {
        NamedType type = types.find(name);
        return type == null && compilation.declared(Global.Space.PRIVATE, name) instanceof NamedType kept ? kept : type;
    }
}
