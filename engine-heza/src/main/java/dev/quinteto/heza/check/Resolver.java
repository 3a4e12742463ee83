package dev.quinteto.heza.check;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.symbols.SymbolSink;
import dev.quinteto.heza.runtime.BuiltIn;
import dev.quinteto.heza.syntax.Expr;
import dev.quinteto.heza.syntax.Expr.Member;
import dev.quinteto.heza.syntax.Expr.Name;
import dev.quinteto.heza.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides which names are locals or counters, and checks the rules for names, jumps and returns.
 *
 * <p>One pass in text order is enough, as a declaration counts from where it stands to the end of its function. Any
 * other name is left to the run, where a global, the host or the condition flag may have it.
 */
public final class Resolver implements Stmt.Visitor, Expr.Visitor<Expr> {
    private final Diagnostics diagnostics;
    private final Resolution resolution;
    private final SymbolReporter symbols;
    private final boolean inFunction;

    /** Where the function or the source ends. */
    private final int end;

    private final Map<String, Local> locals = new HashMap<>();
    private final Map<String, Local> counters = new HashMap<>();
    private final List<String> loops = new ArrayList<>();
    private final List<String> localNames = new ArrayList<>();

    /** Each function gets a resolver of its own, since it sees nothing of the code round it. */
    private Resolver(
            Diagnostics diagnostics, Resolution resolution, SymbolReporter symbols, Stmt.@Nullable Function function) {
        this.diagnostics = diagnostics;
        this.resolution = resolution;
        this.symbols = symbols;
        this.inFunction = function != null;
        this.end = function != null ? function.end() : SymbolSink.END_OF_SOURCE;
    }

    public static Resolution resolve(List<Stmt> program, Diagnostics diagnostics) {
        Resolution resolution = new Resolution();
        Resolver resolver = new Resolver(diagnostics, resolution, new SymbolReporter(diagnostics.symbols()), null);
        resolver.statements(program);
        resolver.symbols.finish();
        resolution.topLevelCounters = resolver.localNames;
        return resolution;
    }

    private void statements(List<Stmt> statements) {
        for (Stmt statement : statements) {
            statement.accept(this);
        }
    }

    private void expressions(@Nullable List<Expr> expressions) {
        if (expressions != null) {
            for (Expr expression : expressions) {
                expression.accept(this);
            }
        }
    }

    private void expression(@Nullable Expr expression) {
        if (expression instanceof Expr.Binary binary) {
            // Two of these can nest at each level of parentheses, so they are spared the frames of a visit.
            binary(binary);
        } else if (expression != null) {
            expression.accept(this);
        }
    }

    @Override
    public void declare(Stmt.Declare node) {
        for (Stmt.Declarator variable : node.variables()) {
            Name name = variable.name();
            refuseConstant(name, "{0} is a constant, so it cannot be declared");
            if (counters.containsKey(name.name())) {
                report(name, "{0} is the counter of a loop round this statement, so it cannot be declared here");
            }
            expression(variable.value());
            if (!inFunction) {
                resolution.globals.add(name.name());
                symbols.variable(variable, null, end);
                continue;
            }
            Local local = declareLocal(name);
            symbols.variable(variable, local, end);
            if (node.traced()) {
                local.markTraced();
            }
        }
    }

    private Local declareLocal(Name name) {
        Local local = locals.get(name.name());
        if (local == null) {
            local = new Local();
            locals.put(name.name(), local);
            localNames.add(name.name());
        }
        resolution.locals.put(name.position(), local);
        return local;
    }

    @Override
    public void assign(Stmt.Assign node) {
        for (Expr target : node.targets()) {
            if (target instanceof Name name) {
                refuseConstant(name, "{0} is a constant, so it cannot be assigned");
            }
            expression(target);
        }
        expressions(node.values());
    }

    @Override
    public void output(Stmt.Output node) {
        expressions(node.values());
    }

    @Override
    public void input(Stmt.Input node) {
        for (Name variable : node.variables()) {
            refuseConstant(variable, "{0} is a constant, so it cannot be read into");
            expression(variable);
        }
    }

    @Override
    public void clear(Stmt.Clear node) {}

    @Override
    public void conditional(Stmt.Conditional node) {
        expression(node.test());
        symbols.body(node.alias(), null, node.alias().position(), node.end());
        statements(node.body());
    }

    @Override
    public void whileLoop(Stmt.While node) {
        expression(node.test());
        symbols.body(node.alias(), null, node.alias().position(), node.end());
        loopBody(node.alias(), node.body());
    }

    @Override
    public void forLoop(Stmt.For node) {
        Name alias = node.alias();
        expression(node.start());
        expression(node.limit());
        Local counter = new Local();
        counters.put(alias.name(), counter);
        localNames.add(alias.name());
        resolution.locals.put(alias.position(), counter);
        symbols.body(alias, counter, node.step().position(), node.end());
        expression(node.step());
        refuseConstant(alias, "{0} is a constant, so it cannot be the counter of a loop");
        if (locals.containsKey(alias.name()) || resolution.declaresGlobal(alias.name())) {
            report(alias, "{0} is a variable already, so it cannot be the counter of a loop");
        }
        loopBody(alias, node.body());
        counters.remove(alias.name());
    }

    private void loopBody(Name alias, List<Stmt> body) {
        loops.add(alias.name());
        statements(body);
        loops.remove(loops.size() - 1);
    }

    @Override
    public void jump(Stmt.Jump node) {
        Name alias = node.alias();
        symbols.jump(alias);
        if (!loops.contains(alias.name())) {
            Message complaint = Message.of(
                    inFunction
                            ? "expected the alias of a loop round this statement in its function, but found {0}"
                            : "expected the alias of a loop round this statement, but found {0}",
                    Messages.quote(alias.name()));
            diagnostics.error(alias.position(), Spelling.suggest(complaint, alias.name(), loops));
        }
    }

    @Override
    public void function(Stmt.Function node) {
        if (BuiltIn.named(node.name().name()) != null || node.name().name().equals(Member.REVERSE)) {
            report(node.name(), "{0} is built in, so no function can have that name");
        }
        symbols.function(node);
        Resolver inner = new Resolver(diagnostics, resolution, symbols, node);
        for (Name parameter : node.parameters()) {
            refuseConstant(parameter, "{0} is a constant, so it cannot be a parameter");
            if (inner.locals.containsKey(parameter.name())) {
                report(parameter, "{0} is a parameter of this function already");
            }
            symbols.parameter(parameter, inner.declareLocal(parameter), node.end());
        }
        inner.statements(node.body());
        resolution.localNames.put(node.position(), inner.localNames);
    }

    @Override
    public void returnValue(Stmt.Return node) {
        if (!inFunction) {
            diagnostics.error(node.position(), "'->' returns from a function, but stands outside any 'block'");
        }
        expression(node.value());
    }

    @Override
    public void evaluate(Stmt.Evaluate node) {
        expression(node.value());
    }

    @Override
    public Expr literal(Expr.Literal node) {
        return node;
    }

    @Override
    public Expr name(Name node) {
        Local local = counters.getOrDefault(node.name(), locals.get(node.name()));
        symbols.use(node, local);
        if (local != null) {
            resolution.locals.put(node.position(), local);
        }
        return node;
    }

    @Override
    public Expr trace(Expr.Trace node) {
        resolution.tracesCondition |= node.variable().name().equals(Resolution.CONDITION);
        name(node.variable());
        symbols.trace(node.variable(), resolution.local(node.variable()));
        return node;
    }

    @Override
    public Expr group(Expr.Group node) {
        return node.inner().accept(this);
    }

    @Override
    public Expr unary(Expr.Unary node) {
        return node.operand().accept(this);
    }

    @Override
    public Expr binary(Expr.Binary node) {
        expression(node.first());
        for (Expr.Operand operand : node.rest()) {
            expression(operand.value());
        }
        return node;
    }

    @Override
    public Expr call(Expr.Call node) {
        symbols.call(node);
        expressions(node.arguments());
        return node;
    }

    @Override
    public Expr chain(Expr.Chain node) {
        if (node.head() instanceof Name name) {
            refuseConstant(name, "{0} is a constant, so it cannot be followed by '.'");
        }
        expression(node.head());
        for (Member member : node.members()) {
            expressions(member.arguments());
        }
        return node;
    }

    private void refuseConstant(Name name, @Template String complaint) {
        if (Resolution.constant(name.name()) != null) {
            report(name, complaint);
        }
    }

    private void report(Name name, @Template String complaint) {
        diagnostics.error(name.position(), complaint, Messages.quote(name.name()));
    }
}
