package dev.quinteto.devanix.lower;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.ElementsOps;
import dev.quinteto.core.typed.Location;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.ScalarType;
import dev.quinteto.core.typed.Term;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.devanix.check.Action;
import dev.quinteto.devanix.check.Loop;
import dev.quinteto.devanix.check.OwnTerm;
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
import org.jspecify.annotations.Nullable;

/** Emits the statements of one function. */
final class StatementLowering implements Action.Visitor {
    private record Exits(Label next, Label end) {}

    private final CodeBuilder code;
    private final VariableLowering variables;
    private final ExpressionLowering expressions;

    private final Map<Loop, Exits> loops = new HashMap<>();

    StatementLowering(CodeBuilder code, VariableLowering variables, ExpressionLowering expressions) {
        this.code = code;
        this.variables = variables;
        this.expressions = expressions;
    }

    void actions(List<Action> actions) {
        for (Action action : actions) {
            if (action instanceof Action.Block block) {
                block(block);
            } else {
                code.beginStatement(action.position());
                action.accept(this);
                code.endStatement();
            }
        }
    }

    @Override
    public void block(Action.Block node) {
        for (Variable variable : node.declaredAfterCalls()) {
            if (variable.isCaptured()) {
                variables.declare(variable, TypedCode.zero(code.at(node.position()), variable.type, List.of()));
            }
        }
        actions(node.actions());
    }

    @Override
    public void declare(Action.Declare node) {
        Map<Integer, Register> sizes = new HashMap<>();
        for (Action.Size size : node.sizes()) {
            Register length = expressions.value(size.length());
            if (!(size.length() instanceof Term.Constant)) {
                code.at(size.position()).perform(ContainersOps.REQUIRE_SIZE, length);
            }
            sizes.put(size.position(), length);
        }
        List<Register> waiting = new ArrayList<>();
        for (Action.Item item : node.items()) {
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

    private Register initialValue(Action.Item item, Map<Integer, Register> sizes) {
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
    public void assign(Action.Assign node) {
        List<Term> targets = node.targets();
        if (targets.size() == 1) {
            Term value = node.values().get(0);
            Register computed = changesNothing(targets.get(0)) ? expressions.value(value) : expressions.owned(value);
            expressions.store(targets.get(0), computed, node.position());
            return;
        }
        List<Register> computed = new ArrayList<>();
        for (Term value : node.values()) {
            computed.add(code.copy(expressions.owned(value)));
        }
        for (int i = 0; i < targets.size(); i++) {
            expressions.store(targets.get(i), computed.get(i), node.position());
        }
    }

    /** Tells whether finding a target surely leaves the assigned value as it is, so that it needs no copy. */
    private static boolean changesNothing(Term target) {
        Deque<Term> unvisited = new ArrayDeque<>(List.of(target));
        while (!unvisited.isEmpty()) {
            Term term = unvisited.pop();
            unvisited.addAll(term.operands());
            boolean harmless = term instanceof OwnTerm.Field field
                    ? field.choice() == RecordType.NO_CHOICE
                    : term instanceof OwnTerm.Element
                            || term instanceof OwnTerm.Read
                            || term instanceof Term.Binary
                            || term instanceof Term.Constant;
            if (!harmless) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void evaluate(Action.Evaluate node) {
        expressions.value(node.value());
    }

    @Override
    public void ifStatement(Action.If node) {
        Label end = new Label();
        for (int i = 0; i < node.arms().size(); i++) {
            Action.Arm arm = node.arms().get(i);
            Label skip = new Label();
            code.beginStatement(arm.position());
            expressions.branch(arm.condition(), false, skip);
            code.endStatement();
            block(arm.body());
            if (i < node.arms().size() - 1 || node.otherwise() != null) {
                code.jump(end);
            }
            code.place(skip);
        }
        if (node.otherwise() != null) {
            block(node.otherwise());
        }
        code.place(end);
    }

    @Override
    public void whileLoop(Action.While node) {
        Label end = new Label();
        Label test = code.here();
        expressions.branch(node.condition(), false, end);
        body(node.loop(), node.body(), end, node.position());
        code.jump(test);
        code.place(end);
    }

    /** Emits the body of a loop, and after it the spot where {@code next} goes on. */
    private void body(Loop loop, Action.Block body, Label end, int position) {
        Label next = new Label();
        loops.put(loop, new Exits(next, end));
        block(body);
        code.at(position).place(next);
    }

    @Override
    public void rangeLoop(Action.ForRange node) {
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
        code.jump(round);
        code.place(end);
    }

    @Override
    public void eachLoop(Action.ForEach node) {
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
            variables.bindElement(node.variable(), Location.ofElement(code, array, subject, index));
        } else {
            variables.declare(node.variable(), code.apply(TextsOps.CODE_POINT_AT, subject, index));
        }
        body(node.loop(), node.body(), end, node.position());
        code.assign(index, code.apply(RangesOps.ADVANCE, index, code.constant(1)));
        code.jump(test);
        code.place(end);
    }

    private void hostLoop(Action.ForEach node, Register subject) {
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
        code.jump(test);
        code.place(end);
    }

    @Override
    public void jump(Action.Jump node) {
        Exits exits = requireNonNull(loops.get(node.loop()));
        code.jump(node.leaves() ? exits.end() : exits.next());
    }

    @Override
    public void returnStatement(Action.Return node) {
        Term value = node.value();
        if (value == null) {
            code.returnValue(code.nil());
        } else {
            code.returnValue(
                    endsWithTheCall(OwnTerm.owner(value)) ? expressions.value(value) : expressions.owned(value));
        }
    }

    /** Such a variable can give its storage away. */
    private boolean endsWithTheCall(@Nullable Variable variable) {
        return variable != null && variable.kind == Variable.Kind.DECLARED && variable.depth == variables.routine.depth;
    }

    @Override
    public void write(Action.Write node) {
        for (Term item : node.items()) {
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
    public void read(Action.Read node) {
        for (Term target : node.targets()) {
            Register value = code.at(node.position()).apply(InputReaderOps.READ, code.reference(target.type()));
            expressions.store(target, code.as(target.type().register, value), node.position());
        }
    }
}
