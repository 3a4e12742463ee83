package dev.quinteto.wardscript.check;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.symbols.SymbolSink;
import dev.quinteto.wardscript.syntax.Expr;
import dev.quinteto.wardscript.syntax.Stmt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Narrows down where each name can be found. It reports no errors, since a variable exists only from its first store,
 * and so any read may turn out to search further out, and at last among the callers.
 *
 * <p>One walk collects the variables of each function, and notes for each use of a name which of them exist there. With
 * all variables known, each use is then followed outward until it meets one that surely exists. The names of those that
 * meet none are all that can be looked for among callers, so only variables of these names are exposed to callees, and
 * only if they can exist during a call.
 *
 * <p>No expression changes which variables exist, so their parts and the functions among them can be walked in any
 * order. They wait their turn, and only blocks take Java stack.
 */
public final class Resolver implements Stmt.Visitor, Expr.Visitor<List<Expr>> {
    private static final int WORK_PER_CHARGE = 1 << 16;

    /** One short name can have a variable in each of 200 scopes, so keeping them must count toward the limits. */
    private static final int WORK_PER_FURTHER_VARIABLE = 64;

    private record Use(Expr.Name name, Scope scope, Flow flow, boolean isStore) {}

    private final Diagnostics diagnostics;
    private final boolean isModule;
    private final @Nullable SymbolReporter symbols;
    private final Resolution resolution = new Resolution();
    private final List<Use> uses = new ArrayList<>();
    private final List<Expr> waitingParts = new ArrayList<>();
    private final Deque<Expr.Function> waitingFunctions = new ArrayDeque<>(0);
    private Scope scope = resolution.root;
    private Flow flow = Flow.START;

    /** Where the {@code exit}s of the innermost loop or function meet. */
    private Flow exits = Flow.UNREACHABLE;

    /** Whether the innermost loop can run other script code. */
    private boolean loopCalls;

    private int work;

    private Resolver(Diagnostics diagnostics, boolean isModule) {
        this.diagnostics = diagnostics;
        this.isModule = isModule;
        SymbolSink sink = diagnostics.symbols();
        this.symbols = sink == null ? null : new SymbolReporter(sink);
    }

    public static Resolution resolve(List<Stmt> source, Diagnostics diagnostics, boolean isModule) {
        Resolver resolver = new Resolver(diagnostics, isModule);
        resolver.block(source);
        while (!resolver.waitingFunctions.isEmpty()) {
            resolver.body(resolver.waitingFunctions.remove());
        }
        if (!resolver.uses.isEmpty()) {
            resolver.followUses();
        }
        if (resolver.symbols != null) {
            throw resolver.symbols.finish(source);
        }
        return resolver.resolution;
    }

    private void followUses() {
        Set<String> soughtInCallers = new HashSet<>();
        Set<String> storedInCallers = new HashSet<>();
        for (Use use : uses) {
            Lookup lookup = follow(use);
            resolution.lookups.put(use.name, lookup);
            if (symbols != null) {
                symbols.use(use.name, use.scope, use.flow, lookup);
            }
            if (!lookup.isSettled() && use.scope != resolution.root) {
                soughtInCallers.add(use.name.name());
                if (use.isStore) {
                    storedInCallers.add(use.name.name());
                }
            }
        }
        for (Scope function : resolution.scopes.values()) {
            for (Variable variable : function.variables()) {
                variable.exposed = soughtInCallers.contains(variable.name) && function.duringCalls.mayHave(variable);
                variable.storedByCallees = variable.exposed && storedInCallers.contains(variable.name);
            }
        }
    }

    private Lookup follow(Use use) {
        List<Variable> found = new ArrayList<>(1);
        Flow known = use.flow;
        for (Scope searched = use.scope; searched != null; known = searched.parentFlow, searched = searched.parent) {
            countWork(1);
            Variable variable = searched.find(use.name.name());
            if (variable != null && !(searched == use.scope && use.name.isNonlocal())) {
                countWork(found.isEmpty() ? 0 : WORK_PER_FURTHER_VARIABLE);
                found.add(variable);
                variable.captured |= searched != use.scope;
                variable.stored |= use.isStore;
                if (known.surelyHas(variable)) {
                    return new Lookup(found, true);
                }
            }
        }
        return found.isEmpty() ? Lookup.TOP_LEVEL : new Lookup(found, false);
    }

    private void countWork(int amount) {
        work += amount;
        if (work >= WORK_PER_CHARGE) {
            work = 0;
            diagnostics.chargeGrowth();
        }
    }

    private boolean hasVariables() {
        return isModule || scope != resolution.root;
    }

    // Statements

    private void body(Expr.Function function) {
        scope = resolution.scope(function);
        flow = Flow.START;
        exits = Flow.UNREACHABLE;
        for (Expr.Name parameter : function.parameters()) {
            flow = flow.with(scope.declare(parameter.name(), true));
        }
        if (symbols != null) {
            symbols.parameters(function, scope);
        }
        block(function.body());
        flow = flow.join(exits);
        visit(function.result());
    }

    private void block(List<Stmt> statements) {
        for (Stmt statement : statements) {
            statement.accept(this);
        }
    }

    @Override
    public void evaluate(Stmt.Evaluate node) {
        visit(node.expression());
    }

    @Override
    public void store(Stmt.Store node) {
        boolean declares = hasVariables() && !node.target().isNonlocal();
        // Nothing can call a function before it has been stored, so it can count on its own name.
        if (declares && node.value() instanceof Expr.Function) {
            declare(node.target());
        }
        visit(node.value());
        if (declares) {
            declare(node.target());
        } else if (hasVariables()) {
            uses.add(new Use(node.target(), scope, flow, true));
        }
        if (symbols != null && (declares || !hasVariables())) {
            symbols.store(node, scope);
        }
    }

    private void declare(Expr.Name target) {
        Variable variable = scope.declare(target.name(), false);
        variable.stored = true;
        flow = flow.with(variable);
    }

    @Override
    public void memberStore(Stmt.MemberStore node) {
        if (symbols != null) {
            Expr.Member member = node.member();
            symbols.member(member.position(), member.name(), member.position(), node.value());
        }
        visit(node.owner());
        visit(node.value());
        noteCall();
    }

    @Override
    public void conditional(Stmt.If node) {
        Flow before = flow;
        Flow after = Flow.UNREACHABLE;
        for (Stmt.Arm arm : node.arms()) {
            visit(arm.condition());
            block(arm.body());
            after = after.join(flow);
            flow = before;
        }
        block(node.otherwise());
        flow = after.join(flow);
    }

    @Override
    public void loop(Stmt.Loop node) {
        Flow outerExits = exits;
        boolean outerCalls = loopCalls;
        exits = Flow.UNREACHABLE;
        loopCalls = false;
        block(node.body());
        // What one pass stores may exist throughout the next.
        if (loopCalls) {
            noteCall();
        }
        flow = new Flow(exits.surely(), exits.maybe() | flow.maybe());
        exits = outerExits;
        loopCalls |= outerCalls;
    }

    @Override
    public void exit(Stmt.Exit node) {
        exits = exits.join(flow);
        flow = Flow.UNREACHABLE;
    }

    private void noteCall() {
        scope.duringCalls = scope.duringCalls.join(flow);
        loopCalls = true;
    }

    // Expressions: each gives its parts

    private void visit(Expr expression) {
        waitingParts.add(expression);
        while (!waitingParts.isEmpty()) {
            countWork(1);
            waitingParts.addAll(waitingParts.remove(waitingParts.size() - 1).accept(this));
        }
    }

    @Override
    public List<Expr> byteLiteral(Expr.ByteLiteral node) {
        return List.of();
    }

    @Override
    public List<Expr> stringLiteral(Expr.StringLiteral node) {
        return List.of();
    }

    @Override
    public List<Expr> listLiteral(Expr.ListLiteral node) {
        return node.items();
    }

    @Override
    public List<Expr> nodeLiteral(Expr.NodeLiteral node) {
        List<Expr> parts = new ArrayList<>();
        for (Expr.Pair member : node.members()) {
            parts.add(member.value());
            if (symbols != null) {
                symbols.member(node.position(), member.name(), member.position(), member.value());
            }
        }
        return parts;
    }

    @Override
    public List<Expr> name(Expr.Name node) {
        if (hasVariables()) {
            uses.add(new Use(node, scope, flow, false));
        } else if (symbols != null) {
            symbols.useAtTopLevel(node);
        }
        return List.of();
    }

    @Override
    public List<Expr> function(Expr.Function node) {
        resolution.scopes.put(node, new Scope(scope, flow));
        waitingFunctions.add(node);
        return List.of();
    }

    @Override
    public List<Expr> not(Expr.Not node) {
        return List.of(node.operand());
    }

    @Override
    public List<Expr> once(Expr.Once node) {
        resolution.onceCount++;
        return List.of(node.operand());
    }

    @Override
    public List<Expr> binary(Expr.Binary node) {
        List<Expr> parts = new ArrayList<>();
        parts.add(node.first());
        for (Expr.Term term : node.terms()) {
            parts.add(term.operand());
        }
        return parts;
    }

    /** Even a member can run other script code: a host's getter may call back. */
    @Override
    public List<Expr> postfix(Expr.Postfix node) {
        if (symbols != null) {
            symbols.postfix(node);
        }
        noteCall();
        List<Expr> parts = new ArrayList<>();
        parts.add(node.first());
        for (Expr.Suffix suffix : node.suffixes()) {
            parts.addAll(suffix.arguments());
        }
        return parts;
    }
}
