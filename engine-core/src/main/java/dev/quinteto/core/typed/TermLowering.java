package dev.quinteto.core.typed;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.IntrinsicsOps;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.vm.scope.GlobalsOps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Emits the terms of one function. Operands and conditions wait on a stack of their own, and not on Java's, so one level of
 * a source's nesting costs the same few frames however many precedences it holds.
 */
public abstract class TermLowering {
    private enum Task {
        /** Leave a term's value on the stack of values. */
        EVALUATE,
        /** The same, when its operands are there. */
        EMIT,
        /** Go to the label if a condition comes out as {@code when}. */
        BRANCH,
        /** The same, when its value is there. */
        JUMP,
        SET_TRUE,
        PLACE_LABEL
    }

    private record Step(
            Task task, Term term, boolean when, @Nullable Label label) {}

    protected final CodeBuilder code;

    private final Deque<Step> steps = new ArrayDeque<>();
    private final List<Register> values = new ArrayList<>();

    protected TermLowering(CodeBuilder code) {
        this.code = code;
    }

    /** Emits a term of the language's own, given the values of its operands. */
    protected abstract Register emitOwn(Term term, List<Register> operands);

    /** A type as the running code has it, which is never {@linkplain StaticType#isProvisional provisional}. */
    protected StaticType fixed(int position, StaticType type) {
        return type;
    }

    /**
     * The callee for a function's call of itself. Looking for a later version would slow plain recursion by some 8%, so
     * only a function that calls the host does, which can have an eval redefine it meanwhile, or pause it.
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

    /** A container is not copied. */
    public final Register value(Term term) {
        perform(new Step(Task.EVALUATE, term, false, null));
        return values.remove(values.size() - 1);
    }

    /** Jumps forward if a condition comes out as {@code when}, without making a value of the logic in it. */
    public final void branch(Term condition, boolean when, Label destination) {
        perform(new Step(Task.BRANCH, condition, when, destination));
    }

    private void perform(Step first) {
        int outerSteps = steps.size();
        steps.push(first);
        while (steps.size() > outerSteps) {
            Step step = steps.pop();
            if (step.task() == Task.EMIT) {
                values.add(emit(step.term(), takeOperands(step.term())));
            } else if (step.task() == Task.EVALUATE) {
                planValue(step.term());
            } else {
                control(step);
            }
        }
    }

    private List<Register> takeOperands(Term term) {
        Register[] operands = new Register[term.operands().size()];
        for (int i = operands.length - 1; i >= 0; i--) {
            operands[i] = values.remove(values.size() - 1);
        }
        code.at(term.position());
        return Arrays.asList(operands);
    }

    private void planValue(Term term) {
        if (term instanceof Term.Logical) {
            Register result = code.at(term.position()).temporary(Type.BOOLEAN);
            Label end = new Label();
            code.move(result, code.constant(false));
            values.add(result);
            steps.push(new Step(Task.PLACE_LABEL, term, false, end));
            steps.push(new Step(Task.SET_TRUE, term, false, end));
            steps.push(new Step(Task.BRANCH, term, false, end));
            return;
        }
        steps.push(new Step(Task.EMIT, term, false, null));
        for (int i = term.operands().size() - 1; i >= 0; i--) {
            steps.push(new Step(Task.EVALUATE, term.operands().get(i), false, null));
        }
    }

    private void control(Step step) {
        Label label = requireNonNull(step.label());
        if (step.task() == Task.BRANCH) {
            planBranch(step.term(), step.when(), label);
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

    private void planBranch(Term condition, boolean when, Label destination) {
        if (condition instanceof Term.As as && !as.crossesToOrFromHost()) {
            steps.push(new Step(Task.BRANCH, condition.subject(), when, destination));
        } else if (condition instanceof Term.Apply apply && apply.operation() == IntrinsicsOps.NOT) {
            steps.push(new Step(Task.BRANCH, condition.subject(), !when, destination));
        } else if (condition instanceof Term.Logical logical) {
            Label past = new Label();
            Label decided = logical.decisive() == when ? destination : past;
            int last = logical.conditions().size() - 1;
            steps.push(new Step(Task.PLACE_LABEL, condition, false, past));
            steps.push(new Step(Task.BRANCH, logical.conditions().get(last), when, destination));
            for (int i = last - 1; i >= 0; i--) {
                steps.push(new Step(Task.BRANCH, logical.conditions().get(i), logical.decisive(), decided));
            }
        } else if (!(condition instanceof Term.Constant constant)) {
            steps.push(new Step(Task.JUMP, condition, when, destination));
            planValue(condition);
        } else if (constant.value().equals(when)) {
            code.jump(destination);
        }
    }

    private Register emit(Term term, List<Register> operands) {
        if (term instanceof Term.Constant constant) {
            return constant(constant);
        }
        if (term instanceof Term.Apply apply) {
            return apply(apply, operands.toArray(new Register[0]));
        }
        if (term instanceof Term.Binary binary) {
            return binary.operator().emit(code, operands.get(0), operands.get(1));
        }
        if (term instanceof Term.As as) {
            return convert(as, operands.get(0));
        }
        return term instanceof Term.HostCall call ? hostCall(call) : emitOwn(term, operands);
    }

    private Register constant(Term.Constant node) {
        Object value = node.value();
        Type type = node.type().register;
        if (type == Type.REFERENCE) {
            return code.reference(value instanceof StaticType named ? fixed(node.position(), named) : value);
        }
        if (type == Type.BOOLEAN) {
            return code.constant((boolean) value);
        }
        return type == Type.LONG ? code.constant((long) value) : code.constant((double) value);
    }

    private Register apply(Term.Apply node, Register[] operands) {
        if (node.operation().hasResult()) {
            return code.as(node.type().register, code.apply(node.operation(), operands));
        }
        code.perform(node.operation(), operands);
        return code.nil();
    }

    private Register convert(Term.As node, Register value) {
        if (!node.crossesToOrFromHost()) {
            return value;
        }
        return Term.As.isHost(node.type())
                ? TypedCode.toHost(code, fixed(node.position(), node.subject().type()), value)
                : TypedCode.fromHost(code, fixed(node.position(), node.type()), value);
    }

    private Register hostCall(Term.HostCall node) {
        Register callee = code.apply(GlobalsOps.READ, code.cell(Global.variable(node.name())));
        List<Register> arguments = new ArrayList<>();
        for (Term argument : node.arguments()) {
            arguments.add(value(argument));
        }
        return code.at(node.position()).call(callee, arguments);
    }
}
