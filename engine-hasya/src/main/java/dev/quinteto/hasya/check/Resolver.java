package dev.quinteto.hasya.check;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Messages;
import dev.quinteto.hasya.syntax.Expr;
import dev.quinteto.hasya.syntax.Stmt;
import dev.quinteto.hasya.syntax.TokenType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds each function's variables, and reports the errors that the grammar lets through.
 *
 * <p>A name is local if the body binds it anywhere, even after a use, so one walk only collects what each body binds
 * and reads. Afterwards each name that a function reads is traced to the function that owns it, if any.
 */
public final class Resolver implements Stmt.Visitor {
    private static final int CAPTURES_PER_CHARGE = 1_024;

    private final Diagnostics diagnostics;
    private final SymbolReporter symbols;
    private final Map<Integer, Scope> functions = new LinkedHashMap<>();
    private Scope scope = new Scope(null);
    private boolean inLoop;
    private int captures;

    private Resolver(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.symbols = new SymbolReporter(diagnostics.symbols());
    }

    public static Resolution resolve(List<Stmt> program, Diagnostics diagnostics) {
        Resolver resolver = new Resolver(diagnostics);
        resolver.statements(program);
        resolver.symbols.finish();
        for (Scope function : resolver.functions.values()) {
            resolver.capture(function);
        }
        return new Resolution(resolver.scope, resolver.functions);
    }

    private void capture(Scope function) {
        for (String name : function.read) {
            Scope owner = function.ownerOf(name);
            if (owner != null && owner != function) {
                owner.shared.add(name);
                for (Scope inner = function; inner != null && inner != owner; inner = inner.outer) {
                    if (inner.captured.add(name) && ++captures % CAPTURES_PER_CHARGE == 0) {
                        diagnostics.chargeGrowth();
                    }
                }
            }
        }
    }

    private void statements(List<Stmt> statements) {
        for (Stmt statement : statements) {
            statement.accept(this);
        }
    }

    private void block(Stmt.@Nullable Block block) {
        if (block != null) {
            statements(block.statements());
        }
    }

    private void loop(Stmt.Block block, Stmt.@Nullable Block otherwise) {
        boolean wasInLoop = inLoop;
        inLoop = true;
        block(block);
        inLoop = wasInLoop;
        block(otherwise);
    }

    private boolean inFunction() {
        return scope.outer != null;
    }

    private void read(@Nullable Expr expression) {
        if (expression == null || !(inFunction() || symbols.isActive())) {
            return;
        }
        symbols.read(scope, expression);
        if (expression instanceof Expr.Name name) {
            scope.read.add(name.name());
        }
        for (Expr operand : expression.operands()) {
            read(operand);
        }
    }

    private void bind(String name) {
        if (inFunction()) {
            scope.bound.add(name);
        }
    }

    /** @param value null unless the target gets the whole value of this expression */
    private void target(Expr target, @Nullable Expr value) {
        if (target instanceof Expr.Name name) {
            bind(name.name());
            symbols.variable(scope, name, value);
        } else {
            read(target);
        }
    }

    @Override
    public void expression(Stmt.Expression node) {
        read(node.value());
    }

    @Override
    public void assign(Stmt.Assign node) {
        read(node.value());
        for (List<Expr> group : node.groups()) {
            for (Expr target : group) {
                target(target, group.size() == 1 ? node.value() : null);
            }
        }
    }

    @Override
    public void augment(Stmt.Augment node) {
        if (node.target() instanceof Expr.Name name) {
            bind(name.name());
            symbols.read(scope, name);
        } else {
            read(node.target());
        }
        read(node.value());
    }

    @Override
    public void ifChain(Stmt.If node) {
        for (Stmt.Branch branch : node.branches()) {
            read(branch.condition());
            block(branch.block());
        }
        block(node.otherwise());
    }

    @Override
    public void match(Stmt.Match node) {
        for (Expr subject : node.subjects()) {
            read(subject);
        }
        for (Stmt.Case option : node.cases()) {
            List<Expr> patterns = option.patterns();
            boolean matchesAll = patterns.size() == 1 && Stmt.Case.isWildcard(patterns.get(0));
            if (!matchesAll && patterns.size() != node.subjects().size()) {
                diagnostics.error(
                        option.block().header(),
                        node.subjects().size() == 1
                                ? "expected {0} pattern, one for each subject of the 'capta', but found {1}"
                                : "expected {0} patterns, one for each subject of the 'capta', but found {1}",
                        node.subjects().size(),
                        patterns.size());
            }
            for (Expr pattern : patterns) {
                if (!Stmt.Case.isWildcard(pattern)) {
                    read(pattern);
                }
            }
            block(option.block());
        }
    }

    @Override
    public void whileLoop(Stmt.While node) {
        read(node.condition());
        loop(node.block(), node.otherwise());
    }

    @Override
    public void forLoop(Stmt.For node) {
        read(node.sequence());
        for (Expr.Name name : node.names()) {
            bind(name.name());
            symbols.loopVariable(scope, name, node);
        }
        loop(node.block(), node.otherwise());
    }

    @Override
    public void def(Stmt.Def node) {
        bind(node.name());
        Scope outer = scope;
        Scope function = new Scope(outer);
        functions.put(node.position(), function);
        symbols.function(outer, node, function);
        for (Stmt.Parameter parameter : node.parameters()) {
            read(parameter.defaultValue());
            function.bound.add(parameter.name());
            if (!function.parameters.add(parameter.name())) {
                diagnostics.error(
                        parameter.position(), "there is already a parameter {0}", Messages.quote(parameter.name()));
            }
        }
        boolean wasInLoop = inLoop;
        inLoop = false;
        scope = function;
        block(node.block());
        function.bound.removeAll(function.globals);
        scope = outer;
        inLoop = wasInLoop;
    }

    @Override
    public void returnValue(Stmt.Return node) {
        if (!inFunction()) {
            diagnostics.error(node.position(), "found 'retorno' outside a function");
        }
        read(node.value());
    }

    @Override
    public void goTo(Stmt.Goto node) {
        scope.jumps = true;
        read(node.line());
    }

    @Override
    public void keyword(Stmt.Keyword node) {
        if (node.word() == TokenType.CONTINUAR && !inLoop) {
            diagnostics.error(node.position(), "found 'continuar' outside a loop");
        }
    }

    @Override
    public void globals(Stmt.Globals node) {
        for (Expr.Name name : node.names()) {
            scope.globals.add(name.name());
            symbols.read(scope, name);
            if (scope.parameters.contains(name.name())) {
                diagnostics.error(
                        name.position(), "{0} is a parameter, so it cannot be 'global'", Messages.quote(name.name()));
            }
        }
    }

    @Override
    public void importNames(Stmt.Import node) {
        for (Stmt.Alias alias : node.names()) {
            bind(alias.as().name());
        }
        symbols.imports(scope, node);
    }
}
