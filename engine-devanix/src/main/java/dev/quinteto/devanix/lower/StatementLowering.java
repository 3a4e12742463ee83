package dev.quinteto.devanix.lower;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.ElementsOps;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.ScalarType;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedStatement;
import dev.quinteto.core.typed.TypedStatementLowering;
import dev.quinteto.devanix.check.DevanixExpressions;
import dev.quinteto.devanix.check.DevanixStatement;
import dev.quinteto.devanix.check.Loop;
import dev.quinteto.devanix.check.Variable;
import dev.quinteto.devanix.runtime.ContainersOps;
import dev.quinteto.devanix.runtime.InputReaderOps;
import dev.quinteto.devanix.runtime.PrinterOps;
import dev.quinteto.devanix.runtime.RangesOps;
import dev.quinteto.devanix.runtime.Types;
import dev.quinteto.devanix.syntax.TypeExpr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Emits the statements of one function. */
final class StatementLowering extends TypedStatementLowering<ExpressionLowering> implements DevanixStatement.Visitor {
    private final VariableLowering variables;

    StatementLowering(VariableLowering variables, ExpressionLowering expressions) {
        super(expressions);
        this.variables = variables;
    }

    @Override
    protected void emitExtension(TypedStatement statement) {
        code.beginStatement(statement.position());
        int scope = code.debugInfo.openBlock();
        ((DevanixStatement) statement).accept(this);
        if (statement instanceof DevanixStatement.ForRange || statement instanceof DevanixStatement.ForEach) {
            code.debugInfo.closeBlock(scope);
        }
        code.endStatement();
    }

    @Override
    public void predeclare(DevanixStatement.Predeclare node) {
        for (Variable variable : node.variables()) {
            if (variable.isCaptured()) {
                variables.declare(variable, TypedCode.zero(code.at(node.blockPosition()), variable.type, List.of()));
            }
        }
    }

    @Override
    public void declare(DevanixStatement.Declare node) {
        Map<Integer, Register> sizes = new HashMap<>();
        for (DevanixStatement.Size size : node.sizes()) {
            Register length = expressions.value(size.length());
            if (!(size.length() instanceof TypedExpression.Constant)) {
                code.at(size.position()).perform(ContainersOps.REQUIRE_SIZE, length);
            }
            sizes.put(size.position(), length);
        }
        List<Register> waiting = new ArrayList<>();
        for (DevanixStatement.Item item : node.items()) {
            Register value = initialValue(item, sizes);
            if (node.parallel()) {
                waiting.add(value);
            } else {
                variables.declare(item.variable(), value);
            }
        }
        for (int i = 0; i < waiting.size(); i++) {
            variables.declare(node.items().get(i).variable(), waiting.get(i));
        }
    }

    private Register initialValue(DevanixStatement.Item item, Map<Integer, Register> sizes) {
        List<TypeExpr.Dimension> dimensions = item.type().dimensions();
        if (item.initial() == null) {
            List<Register> lengths = new ArrayList<>();
            for (TypeExpr.Dimension dimension : dimensions) {
                lengths.add(requireNonNull(sizes.get(dimension.position())));
            }
            return TypedCode.zero(code.at(item.position()), item.variable().type, lengths);
        }
        Register value = expressions.owned(item.initial());
        code.at(item.position());
        for (int level = 0; level < dimensions.size(); level++) {
            Register length = sizes.get(dimensions.get(level).position());
            if (length != null) {
                code.perform(ContainersOps.REQUIRE_LENGTH, value, code.constant(level), length);
            }
        }
        return value;
    }

    @Override
    public void assign(DevanixStatement.Assign node) {
        List<TypedExpression> targets = node.targets();
        if (targets.size() == 1) {
            TypedExpression value = node.values().get(0);
            Register computed = changesNothing(targets.get(0)) ? expressions.value(value) : expressions.owned(value);
            expressions.store(targets.get(0), computed, node.position());
            return;
        }
        List<Register> computed = new ArrayList<>();
        for (TypedExpression value : node.values()) {
            computed.add(code.copy(expressions.owned(value)));
        }
        for (int i = 0; i < targets.size(); i++) {
            expressions.store(targets.get(i), computed.get(i), node.position());
        }
    }

    /** Tells whether finding a target surely leaves the assigned value as it is, so that it needs no copy. */
    private static boolean changesNothing(TypedExpression target) {
        Deque<TypedExpression> unvisited = new ArrayDeque<>(List.of(target));
        while (!unvisited.isEmpty()) {
            TypedExpression expression = unvisited.pop();
            unvisited.addAll(expression.operands());
            boolean harmless = expression instanceof TypedExpression.Field field
                    ? DevanixExpressions.choice(field) == RecordType.NO_CHOICE
                    : expression instanceof TypedExpression.Element
                            || expression instanceof TypedExpression.Read
                            || expression instanceof TypedExpression.Binary
                            || expression instanceof TypedExpression.Constant;
            if (!harmless) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected void ifStatement(TypedStatement.If node) {
        // Coverage counts the whole statement, and then each condition that is tested.
        code.beginStatement(node.position());
        super.ifStatement(node);
        code.endStatement();
    }

    @Override
    public void whileLoop(DevanixStatement.While node) {
        Label end = new Label();
        Label test = code.here();
        expressions.branch(node.condition(), false, end);
        body(node.loop(), node.body(), end, node.position());
        code.repeatLoop(test);
        code.place(end);
    }

    /** Emits the body of a loop. What follows the body, such as the back edge, is at the position of the loop. */
    private void body(Loop loop, TypedStatement body, Label end, int position) {
        loopBody(loop, body, end);
        code.at(position);
    }

    @Override
    public void rangeLoop(DevanixStatement.ForRange node) {
        Register counter = code.variable(Type.LONG);
        code.assign(counter, expressions.value(node.low()));
        Register high = code.copy(expressions.value(node.high()));
        Register step = node.step() == null ? code.constant(1) : code.copy(expressions.value(node.step()));
        code.at(node.position());
        if (node.step() != null) {
            code.perform(RangesOps.REQUIRE_STEP, step);
        }
        Label end = new Label();
        code.jumpUnless(Operator.AT_MOST.emit(code, counter, high), end);
        Label round = code.here();
        variables.bindValue(node.variable(), counter);
        body(node.loop(), node.body(), end, node.position());
        code.jumpUnless(
                node.step() == null
                        ? Operator.LESS.emit(code, counter, high)
                        : code.apply(RangesOps.CAN_ADVANCE, counter, step, high),
                end);
        code.assign(counter, code.apply(RangesOps.ADVANCE, counter, step));
        code.repeatLoop(round);
        code.place(end);
    }

    @Override
    public void eachLoop(DevanixStatement.ForEach node) {
        Register subject = code.copy(expressions.value(node.subject()));
        code.at(node.position());
        if (node.subject().type() == Types.HOST) {
            hostLoop(node, subject);
            return;
        }
        Register length =
                code.apply(node.subject().type() == Types.STRING ? TextsOps.LENGTH : ElementsOps.LENGTH, subject);
        Register index = code.variable(Type.LONG);
        code.move(index, code.constant(0));
        Label end = new Label();
        Label test = code.here();
        code.jumpUnless(Operator.LESS.emit(code, index, length), end);
        if (node.subject().type() instanceof ArrayType array) {
            variables.bindElement(node.variable(), array, subject, index);
        } else {
            variables.declare(node.variable(), code.apply(TextsOps.CODE_POINT_AT, subject, index));
        }
        body(node.loop(), node.body(), end, node.position());
        code.assign(index, code.apply(RangesOps.ADVANCE, index, code.constant(1)));
        code.repeatLoop(test);
        code.place(end);
    }

    private void hostLoop(DevanixStatement.ForEach node, Register subject) {
        Register iterator = expressions.hostIterator(subject);
        Label end = new Label();
        Label found = new Label();
        Label test = code.here();
        Register element = expressions.hostNext(iterator);
        code.jumpIfSet(element, found);
        code.jump(end);
        code.place(found);
        variables.declare(node.variable(), element);
        body(node.loop(), node.body(), end, node.position());
        code.repeatLoop(test);
        code.place(end);
    }

    @Override
    protected boolean canElideCopy(TypedExpression result) {
        Variable variable = DevanixExpressions.owner(result);
        return variable != null && variable.kind == Variable.Kind.DECLARED && variable.depth == variables.routine.depth;
    }

    @Override
    public void write(DevanixStatement.Write node) {
        for (TypedExpression item : node.items()) {
            Register value = expressions.value(item);
            Operation print = switch (((ScalarType) item.type()).kind) {
                case INTEGER -> PrinterOps.WRITE_INT;
                case FLOAT -> PrinterOps.WRITE_FLOAT;
                case BOOLEAN -> PrinterOps.WRITE_BOOL;
                case CHARACTER -> PrinterOps.WRITE_CHAR;
                case TEXT -> PrinterOps.WRITE_STRING;
                case HOST -> PrinterOps.WRITE_HOST;
            };
            code.at(node.position()).perform(print, value);
        }
        if (node.endsLine()) {
            code.perform(PrinterOps.END_LINE);
        }
    }

    @Override
    public void read(DevanixStatement.Read node) {
        for (TypedExpression target : node.targets()) {
            Register value = code.at(node.position()).apply(InputReaderOps.READ, code.reference(target.type()));
            expressions.store(target, code.as(target.type().register, value), node.position());
        }
    }
}
