package dev.quinteto.heza.lower;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Storage;
import dev.quinteto.core.number.Numerals;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.heza.runtime.ConsoleBuiltInsOps;
import dev.quinteto.heza.runtime.InputsOps;
import dev.quinteto.heza.runtime.PrinterOps;
import dev.quinteto.heza.runtime.Ranges;
import dev.quinteto.heza.runtime.RangesOps;
import dev.quinteto.heza.runtime.ValuesOps;
import dev.quinteto.heza.syntax.Expr;
import dev.quinteto.heza.syntax.Expr.Name;
import dev.quinteto.heza.syntax.Stmt;
import dev.quinteto.heza.syntax.TokenType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Emits the statements of one function. */
final class StatementLowering implements Stmt.Visitor {
    private final Lowering lowering;
    private final CodeBuilder code;
    private final VariableLowering variables;
    private final ExpressionLowering expressions;
    private final Map<String, Exits> loops = new HashMap<>();

    /** Where {@code endlap} and {@code endnow} go. */
    private record Exits(Label endOfPass, Label endOfLoop) {}

    StatementLowering(Lowering lowering, CodeBuilder code, VariableLowering variables) {
        this.lowering = lowering;
        this.code = code;
        this.variables = variables;
        this.expressions = new ExpressionLowering(code, lowering, variables);
    }

    void statements(List<Stmt> statements) {
        for (Stmt statement : statements) {
            code.beginStatement(statement.position());
            statement.accept(this);
            code.endStatement();
        }
    }

    private Register valueOrNone(@Nullable Expr expression) {
        return expression == null ? code.nil() : expressions.value(expression);
    }

    @Override
    public void declare(Stmt.Declare node) {
        for (Stmt.Declarator variable : node.variables()) {
            variables.declare(variable.name(), valueOrNone(variable.value()), node.traced());
        }
    }

    @Override
    public void assign(Stmt.Assign node) {
        List<Register> values = new ArrayList<>();
        for (Expr expression : node.values()) {
            Register value = expressions.value(expression);
            // A local among the later values may be an earlier target.
            values.add(values.isEmpty() ? value : code.copy(value));
        }
        for (int i = 0; i < values.size(); i++) {
            Expr target = node.targets().get(i);
            if (target instanceof Name name) {
                variables.assign(name, values.get(i));
            } else {
                expressions.assignProperty((Expr.Chain) target, values.get(i));
            }
        }
    }

    @Override
    public void output(Stmt.Output node) {
        for (Expr expression : node.values()) {
            Register value = expressions.value(expression);
            code.at(expression.position()).perform(PrinterOps.PRINT, value);
        }
    }

    @Override
    public void input(Stmt.Input node) {
        for (Name variable : node.variables()) {
            // The variable must exist before any input is taken.
            variables.read(variable);
            variables.assign(variable, code.apply(InputsOps.READ, code.reference(variable.name())));
        }
    }

    @Override
    public void clear(Stmt.Clear node) {
        code.perform(ConsoleBuiltInsOps.CLEAR);
    }

    @Override
    public void conditional(Stmt.Conditional node) {
        Expr test = node.test();
        Register truth = test == null ? variables.flagIsFalse() : expressions.truth(test);
        Label end = new Label();
        code.at(node.position());
        variables.setFlag(truth);
        code.jumpUnless(truth, end);
        statements(node.body());
        code.place(end);
    }

    @Override
    public void whileLoop(Stmt.While node) {
        Label test = code.here();
        Exits exits = new Exits(new Label(), new Label());
        code.jumpUnless(expressions.truth(node.test()), exits.endOfLoop());
        loopBody(node.alias(), node.body(), exits);
        code.at(node.position()).repeatLoop(test);
        code.place(exits.endOfLoop());
    }

    @Override
    public void forLoop(Stmt.For node) {
        Register start = expressions.value(node.start());
        Register end = expressions.value(node.limit());
        Register counter = variables.counter(node.alias());
        code.at(node.position());
        code.assign(counter, number(start, "expected a number for the start of the loop, but found {0}"));
        Register limit = number(end, "expected a number for the limit of the loop, but found {0}");
        Register up = (start.constant instanceof Long first && limit.constant instanceof Long last)
                ? code.constant(first <= last)
                : code.apply(RangesOps.IS_WITHIN, counter, limit, code.constant(true));
        Register fixedStride = isSafeConstant(node.step()) ? stride(node, up) : null;
        int scope = code.debugInfo.openBlock();
        code.debugInfo.declare(node.alias().name(), Storage.of(counter), null);

        Label test = code.here();
        Exits exits = new Exits(new Label(), new Label());
        code.jumpUnless(code.apply(RangesOps.IS_WITHIN, counter, limit, up), exits.endOfLoop());
        loopBody(node.alias(), node.body(), exits);
        Register stride = fixedStride != null ? fixedStride : stride(node, up);
        code.assign(counter, code.at(node.position()).apply(RangesOps.ADVANCE, counter, stride));
        code.repeatLoop(test);
        code.debugInfo.closeBlock(scope);
        code.place(exits.endOfLoop());
    }

    private Register number(Register value, @Template String complaint) {
        return value.constant instanceof Number
                ? value
                : code.apply(ValuesOps.REQUIRE_NUMBER, value, code.reference(Message.of(complaint)));
    }

    private Register stride(Stmt.For node, Register up) {
        Register step = expressions.value(node.step());
        if (step.constant instanceof Long size && size != 0 && up.constant instanceof Boolean rises) {
            return code.constant(Ranges.stride(size.longValue(), rises.booleanValue()));
        }
        return code.at(node.position()).apply(RangesOps.STRIDE, step, up);
    }

    /** Tells whether a step can be worked out before the loop. Zero cannot: it only fails after the first pass. */
    private static boolean isSafeConstant(Expr step) {
        Expr magnitude = step instanceof Expr.Unary unary && unary.operator() != TokenType.NOT ? unary.operand() : step;
        return magnitude instanceof Expr.Literal literal
                && (literal.kind() == TokenType.INTEGER || literal.kind() == TokenType.DECIMAL)
                && !Numerals.isLongLiteral(literal.text())
                && Double.parseDouble(literal.text()) != 0;
    }

    private void loopBody(Name alias, List<Stmt> body, Exits exits) {
        loops.put(alias.name(), exits);
        statements(body);
        code.place(exits.endOfPass());
    }

    @Override
    public void jump(Stmt.Jump node) {
        Exits exits = requireNonNull(loops.get(node.alias().name()));
        code.jump(node.leaves() ? exits.endOfLoop() : exits.endOfPass());
    }

    @Override
    public void function(Stmt.Function node) {
        Register function = code.closure(lowering.function(node), List.of());
        code.perform(
                GlobalsOps.DECLARE, CallLowering.functionCell(code, node.name().name()), function);
    }

    @Override
    public void returnValue(Stmt.Return node) {
        code.returnValue(valueOrNone(node.value()));
    }

    @Override
    public void evaluate(Stmt.Evaluate node) {
        Register value = expressions.value(node.value());
        if (node.isResult()) {
            code.returnValue(value);
        }
    }
}
