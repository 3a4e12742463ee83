package dev.quinteto.core.typed;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.host.Members;
import dev.quinteto.core.host.MembersOps;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.IntrinsicsOps;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.scope.GlobalsOps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Emits the IR for the expressions of one function. Pending operands and conditions are kept on an explicit work stack,
 * so a level of nesting in the source costs the same few Java frames however many operators that level holds.
 */
public abstract class TypedExpressionLowering {
    private enum Task {
        /** Leave an expression's value on the stack of values. */
        EVALUATE,
        /** Emit the node itself, once its operands' values are on the stack. */
        EMIT,
        /** Go to the label if a condition comes out as {@code when}. */
        BRANCH,
        /** Emit the jump of a {@code BRANCH}, once the condition's value is on the stack. */
        JUMP,
        SET_TRUE,
        PLACE_LABEL
    }

    private record Step(
            Task task,
            TypedExpression expression,
            boolean when,
            @Nullable Label label) {}

    protected final CodeBuilder code;
    protected final Language language;

    private final Deque<Step> steps = new ArrayDeque<>();
    private final List<Register> values = new ArrayList<>();

    protected TypedExpressionLowering(CodeBuilder code, Language language) {
        this.code = code;
        this.language = language;
    }

    /** Emits a node that the language adds to those of {@link TypedExpression}, given the values of its operands. */
    protected abstract Register emitExtension(TypedExpression expression, List<Register> operands);

    protected abstract Register read(TypedExpression.Read node);

    protected abstract Register call(TypedExpression.Call node);

    protected abstract Register hostElement(Register subject, Register index);

    /** Emits an expression whose value is to be stored, and copies a container that a variable still holds. */
    public abstract Register owned(TypedExpression expression);

    /** Replaces the {@linkplain StaticType#isProvisional provisional} parts of a type with the types that were inferred. */
    protected StaticType resolved(int position, StaticType type) {
        return type;
    }

    protected final StaticType typeOf(TypedExpression expression) {
        return resolved(expression.position(), expression.type());
    }

    /**
     * Emits the callee of a recursive call. A function can be redefined while it runs only if the function calls the
     * host, which may run an eval or pause the task. So only such a function looks up its latest definition; the lookup
     * would slow plain recursion by some 8%.
     */
    protected final Register self(Global function, boolean callsHost) {
        if (!callsHost) {
            return code.self();
        }
        Register callee = code.apply(GlobalsOps.FIND, code.cell(function));
        Label found = new Label();
        code.jumpIfSet(callee, found);
        code.move(callee, code.self());
        code.place(found);
        return callee;
    }

    /** Emits an expression. A container is not copied, so a variable may share the result; compare {@link #owned}. */
    public final Register value(TypedExpression expression) {
        perform(new Step(Task.EVALUATE, expression, false, null));
        return values.remove(values.size() - 1);
    }

    /** Jumps forward if a condition comes out as {@code when}, without computing a boolean for its "and", "or" and "not". */
    public final void branch(TypedExpression condition, boolean when, Label destination) {
        perform(new Step(Task.BRANCH, condition, when, destination));
    }

    private void perform(Step first) {
        int outerSteps = steps.size();
        steps.push(first);
        while (steps.size() > outerSteps) {
            Step step = steps.pop();
            if (step.task() == Task.EMIT) {
                values.add(emit(step.expression(), takeOperands(step.expression())));
            } else if (step.task() == Task.EVALUATE) {
                planValue(step.expression());
            } else {
                control(step);
            }
        }
    }

    private List<Register> takeOperands(TypedExpression expression) {
        Register[] operands = new Register[expression.operands().size()];
        for (int i = operands.length - 1; i >= 0; i--) {
            operands[i] = values.remove(values.size() - 1);
        }
        code.at(expression.position());
        return Arrays.asList(operands);
    }

    private void planValue(TypedExpression expression) {
        if (expression instanceof TypedExpression.Logical) {
            Register result = code.at(expression.position()).temporary(Type.BOOLEAN);
            Label end = new Label();
            code.move(result, code.constant(false));
            values.add(result);
            steps.push(new Step(Task.PLACE_LABEL, expression, false, end));
            steps.push(new Step(Task.SET_TRUE, expression, false, end));
            steps.push(new Step(Task.BRANCH, expression, false, end));
            return;
        }
        steps.push(new Step(Task.EMIT, expression, false, null));
        for (int i = expression.operands().size() - 1; i >= 0; i--) {
            steps.push(new Step(Task.EVALUATE, expression.operands().get(i), false, null));
        }
    }

    private void control(Step step) {
        Label label = requireNonNull(step.label());
        if (step.task() == Task.BRANCH) {
            planBranch(step.expression(), step.when(), label);
        } else if (step.task() == Task.PLACE_LABEL) {
            code.place(label);
        } else if (step.task() == Task.SET_TRUE) {
            code.move(values.get(values.size() - 1), code.constant(true));
        } else if (step.when()) {
            code.jumpIf(values.remove(values.size() - 1), label);
        } else {
            code.jumpUnless(values.remove(values.size() - 1), label);
        }
    }

    private void planBranch(TypedExpression condition, boolean when, Label destination) {
        if (condition instanceof TypedExpression.Coercion coercion && !coercion.crossesToOrFromHost()) {
            steps.push(new Step(Task.BRANCH, condition.subject(), when, destination));
        } else if (condition instanceof TypedExpression.Apply apply && apply.operation() == IntrinsicsOps.NOT) {
            steps.push(new Step(Task.BRANCH, condition.subject(), !when, destination));
        } else if (condition instanceof TypedExpression.Logical logical) {
            Label past = new Label();
            Label decided = logical.isOr() == when ? destination : past;
            int last = logical.conditions().size() - 1;
            steps.push(new Step(Task.PLACE_LABEL, condition, false, past));
            steps.push(new Step(Task.BRANCH, logical.conditions().get(last), when, destination));
            for (int i = last - 1; i >= 0; i--) {
                steps.push(new Step(Task.BRANCH, logical.conditions().get(i), logical.isOr(), decided));
            }
        } else if (!(condition instanceof TypedExpression.Constant constant)) {
            steps.push(new Step(Task.JUMP, condition, when, destination));
            planValue(condition);
        } else if (constant.value().equals(when)) {
            code.jump(destination);
        }
    }

    private Register emit(TypedExpression expression, List<Register> operands) {
        if (expression instanceof TypedExpression.Constant constant) {
            return constant(constant);
        }
        if (expression instanceof TypedExpression.Apply apply) {
            return apply(apply, operands.toArray(new Register[0]));
        }
        if (expression instanceof TypedExpression.Binary binary) {
            return binary.operator().emit(code, operands.get(0), operands.get(1));
        }
        if (expression instanceof TypedExpression.Coercion coercion) {
            return convert(coercion, operands.get(0));
        }
        if (expression instanceof TypedExpression.Read read) {
            return read(read);
        }
        if (expression instanceof TypedExpression.Call call) {
            return call(call);
        }
        if (expression instanceof TypedExpression.Literal literal) {
            return literal(literal);
        }
        if (expression instanceof TypedExpression.Element element) {
            return element(element, operands.get(0), operands.get(1));
        }
        if (expression instanceof TypedExpression.Field field) {
            return field(field, operands.get(0));
        }
        if (expression instanceof TypedExpression.HostMember member) {
            return code.apply(MembersOps.READ, inlineCache(member), operands.get(0));
        }
        if (expression instanceof TypedExpression.HostMethod method) {
            return hostMethod(method, operands.get(0), operands.subList(1, operands.size()));
        }
        if (expression instanceof TypedExpression.LibraryUse use) {
            return LibraryTyping.emit(code, use, operands);
        }
        return expression instanceof TypedExpression.HostCall call
                ? hostCall(call)
                : emitExtension(expression, operands);
    }

    private Register constant(TypedExpression.Constant node) {
        Object value = node.value();
        Type type = node.type().register;
        if (type == Type.REFERENCE) {
            return code.reference(value instanceof StaticType named ? resolved(node.position(), named) : value);
        }
        if (type == Type.BOOLEAN) {
            return code.constant((boolean) value);
        }
        return type == Type.LONG ? code.constant((long) value) : code.constant((double) value);
    }

    private Register apply(TypedExpression.Apply node, Register[] operands) {
        if (node.operation().hasResult()) {
            return code.as(node.type().register, code.apply(node.operation(), operands));
        }
        code.perform(node.operation(), operands);
        return code.nil();
    }

    private Register convert(TypedExpression.Coercion node, Register value) {
        if (!node.crossesToOrFromHost()) {
            return value;
        }
        return node.type().isHost()
                ? TypedCode.toHost(
                        code, resolved(node.position(), node.subject().type()), value)
                : TypedCode.fromHost(code, resolved(node.position(), node.type()), value);
    }

    private Register literal(TypedExpression.Literal node) {
        StaticType type = typeOf(node);
        Register container = type instanceof ArrayType array
                ? TypedCode.blankArray(code, array, code.constant(node.items().size()))
                : TypedCode.zero(code, type, List.of());
        for (int i = 0; i < node.items().size(); i++) {
            // A scope for each item lets the next item reuse its temporaries, however long the literal is.
            code.beginStatement(Source.NO_POSITION);
            storeItem(node, type, container, i, owned(node.items().get(i)));
            code.endStatement();
        }
        return container;
    }

    /** Stores the item at an index of a literal in the new array or record. The type is already {@link #resolved}. */
    protected void storeItem(
            TypedExpression.Literal node, StaticType type, Register container, int index, Register item) {
        StorageLocation location = type instanceof ArrayType array
                ? StorageLocation.ofElement(code, array, container, code.constant(index))
                : StorageLocation.ofField(
                        code, (RecordType) type, container, node.fields().get(index));
        location.write(item);
    }

    private Register element(TypedExpression.Element node, Register subject, Register index) {
        if (node.subject().type() instanceof ScalarType scalar && scalar.kind == ScalarType.Kind.TEXT) {
            return code.apply(TextsOps.CODE_POINT_AT, subject, index);
        }
        return typeOf(node.subject()) instanceof ArrayType array
                ? StorageLocation.ofElement(code, array, subject, index).read()
                : hostElement(subject, index);
    }

    protected Register field(TypedExpression.Field node, Register record) {
        return locateField(node, record).read();
    }

    protected final StorageLocation locateField(TypedExpression.Field node, Register record) {
        return StorageLocation.ofField(code, (RecordType) typeOf(node.subject()), record, node.field());
    }

    /** A new inline cache for one read or one write of a member. */
    protected final Register inlineCache(TypedExpression.HostMember member) {
        return code.reference(new InlineCache(language, member.name()));
    }

    protected Register hostMethod(TypedExpression.HostMethod node, Register receiver, List<Register> arguments) {
        return Members.emitCall(code, language, node.name(), receiver, arguments);
    }

    private Register hostCall(TypedExpression.HostCall node) {
        Register callee = code.apply(GlobalsOps.READ, code.cell(Global.variable(node.name())));
        List<Register> arguments = new ArrayList<>();
        for (TypedExpression argument : node.arguments()) {
            arguments.add(value(argument));
        }
        return code.at(node.position()).call(callee, arguments);
    }
}
