package dev.quinteto.core.ir;

import dev.quinteto.core.ir.Register.Role;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.value.Nil;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the IR of one function. Operands are boxed or unboxed as their place needs, and every backward jump is made to
 * cost a step, so no front end can build a loop that the limits do not see.
 *
 * <p>A variable's register is read when the instruction that uses it runs. If code between the
 * read in the source and that instruction can assign the variable, take a {@link #copy} first.
 */
public final class CodeBuilder {
    /** Straight code costs a step now and then too, which bounds the time that one step can stand for. */
    private static final int INSTRUCTIONS_PER_STEP = 1_024;

    final CodeContext context;
    final String name;
    final int start;
    final Type resultType;

    @Nullable
    Signature signature;

    @Nullable
    Object details;

    private final Registers registers = new Registers();
    private final List<Instruction> instructions = new ArrayList<>();
    public final DebugInfoBuilder debugInfo = new DebugInfoBuilder(instructions);
    private final List<Register> parameters = new ArrayList<>();
    private final DefiniteAssignment surelySet = new DefiniteAssignment();
    private int position;
    private int lastLabelPc = -1;

    /** @param start where the function is declared; {@link Source#NO_POSITION} keeps it out of stack traces */
    public CodeBuilder(CodeContext context, String name, int start, Type resultType) {
        this.context = context;
        this.name = name;
        this.start = start;
        this.resultType = resultType;
        this.position = start;
    }

    /** Marks the function as statically typed: only {@link #callTyped} passes it arguments unconverted. */
    public void signature(Signature conversions) {
        signature = conversions;
    }

    /** Sets {@link Code#details}, which must be immutable. */
    public void details(Object languageData) {
        details = languageData;
    }

    /** Ends the function. If its end can be reached, a reference function returns {@link Nil} there. */
    public Code build() {
        if (resultType == Type.REFERENCE) {
            returnValue(nil());
        } else {
            add(new Instruction.Unreachable(position));
        }
        Code code = new Code(
                this,
                instructions.toArray(new Instruction[0]),
                parameters.toArray(new Register[0]),
                registers.layout());
        context.noteBuilt(code);
        return code;
    }

    // Registers

    /** Adds the next parameter, which is a variable. Do so before any instruction. */
    public Register parameter(Type type) {
        Register register = variable(type);
        parameters.add(register);
        surelySet.assign(register, true);
        return register;
    }

    public Register variable(Type type) {
        return registers.variable(type);
    }

    /** A register that is free again at the end of the innermost open statement. It starts with any value. */
    public Register temporary(Type type) {
        return registers.temporary(type);
    }

    public Register constant(long value) {
        return registers.constant(Type.LONG, value);
    }

    public Register constant(double value) {
        return registers.constant(Type.DOUBLE, value);
    }

    public Register constant(boolean value) {
        return registers.constant(Type.BOOLEAN, value);
    }

    /** A constant object. All threads and Bindings share it, so it must hold no script state. */
    public Register reference(Object value) {
        return registers.constant(Type.REFERENCE, value);
    }

    public Register nil() {
        return reference(Nil.VALUE);
    }

    /** The {@code Cell} of a top-level name, for the operations of {@code Globals}. */
    public Register cell(Global global) {
        return registers.bound(Role.CELL, context.indexOf(global));
    }

    /** One of the values given to {@link #closure} when the running closure was made. */
    public Register captured(int index) {
        return registers.bound(Role.CAPTURE, index);
    }

    /** The running closure. */
    public Register self() {
        return registers.bound(Role.SELF, 0);
    }

    // Positions

    /** Sets where errors of the instructions that follow are reported. */
    public CodeBuilder at(int sourcePosition) {
        position = sourcePosition;
        return this;
    }

    /** Opens a statement: sets the position, lets tools instrument it, and opens a scope for temporaries. */
    public void beginStatement(int sourcePosition) {
        position = sourcePosition;
        registers.openScope();
        debugInfo.startStatement(sourcePosition);
        context.instrumentStatement(this, sourcePosition);
    }

    public void endStatement() {
        registers.closeScope();
    }

    // Values

    /** Calls an operation, and gives its result in a new temporary. */
    public Register apply(Operation operation, Register... operands) {
        if (!operation.hasResult()) {
            throw new IllegalArgumentException(operation + " has no result");
        }
        return addWithResult(application(operation, operands), operation.resultType());
    }

    /** Calls an operation for its effect. */
    public void perform(Operation operation, Register... operands) {
        if (operation.hasResult()) {
            apply(operation, operands);
        } else {
            add(application(operation, operands));
        }
    }

    /** Calls an operation that always throws. */
    public void fail(Operation operation, Register... operands) {
        perform(operation, operands);
        add(new Instruction.Unreachable(position));
    }

    /** Fails with a RUNTIME error. */
    public void fail(Message message) {
        fail(IntrinsicsOps.FAIL, reference(message));
    }

    public void move(Register to, Register from) {
        requireWritable(to);
        Instruction move = new Instruction.Move(position, from.role == Role.CONSTANT ? as(to.type, from) : from);
        move.storeIn(to);
        add(move);
        surelySet.assign(to, isSurelySet(from));
    }

    /** Does as {@link #move}, for a value that is not used again; that mostly saves the instruction. */
    public void assign(Register to, Register lastUse) {
        requireWritable(to);
        int count = instructions.size();
        if (lastUse.role == Role.TEMPORARY
                && lastUse.type == to.type
                && count > Math.max(0, lastLabelPc)
                && instructions.get(count - 1).result == lastUse) {
            instructions.get(count - 1).storeIn(to);
            surelySet.assign(to, isSurelySet(lastUse));
        } else {
            move(to, lastUse);
        }
    }

    /** The value that a register has now, safe from later assignments. */
    public Register copy(Register register) {
        if (register.role != Role.VARIABLE) {
            return register;
        }
        Register copy = temporary(register.type);
        move(copy, register);
        return copy;
    }

    /** Boxes or unboxes a value, unless it has that type already. Unboxing is not checked. */
    public Register as(Type type, Register value) {
        if (value.type == type) {
            return value;
        }
        if (value.type != Type.REFERENCE && type != Type.REFERENCE) {
            throw new IllegalArgumentException("expected " + type + " but got " + value.type);
        }
        if (value.constant != null) {
            return registers.constant(type, value.constant);
        }
        return addWithResult(new Instruction.Move(position, value), type);
    }

    /** A new {@code Object[]} of the items. */
    public Register pack(List<Register> items) {
        return addWithResult(new Instruction.Pack(position, items.toArray(new Register[0])), Type.REFERENCE);
    }

    /** A new {@code Closure} of a function of the same source, in which the captures are {@link #captured}. */
    public Register closure(Code code, List<Register> captures) {
        return apply(context.closureOperation(), reference(code), pack(captures));
    }

    /**
     * Calls any value, with values of the language. A closure of this or another language is entered without a Java
     * frame, so a task can pause in it; anything else goes to {@code Language.call}.
     */
    public Register call(Register callee, List<Register> arguments) {
        return addWithResult(invocation(false, callee, arguments), Type.REFERENCE);
    }

    /** Calls a closure whose parameters and result are known to have just these types. */
    public Register callTyped(Register closure, List<Register> arguments, Type result) {
        return addWithResult(invocation(true, closure, arguments), result);
    }

    public void returnValue(Register value) {
        add(new Instruction.Return(position, as(resultType, value)));
    }

    // Jumps

    public void place(Label label) {
        if (label.pc != Label.UNPLACED) {
            throw new IllegalStateException("a label is placed twice");
        }
        label.pc = instructions.size();
        label.nextStatement = debugInfo.statementCount();
        lastLabelPc = label.pc;
        surelySet.arriveAt(label);
    }

    /** A new label, placed here. */
    public Label here() {
        Label label = new Label();
        place(label);
        return label;
    }

    /** Jumps. To a label that is placed already this is a loop pass, which costs a step at the current position. */
    public void jump(Label target) {
        surelySet.leaveFor(target);
        if (target.pc == Label.UNPLACED) {
            add(new Instruction.Jump(position, target));
            return;
        }
        LoopProfile loop = target.loop == null ? new LoopProfile(target.pc) : target.loop;
        target.loop = loop;
        add(new Instruction.BackEdge(position, target, loop));
        loop.last = instructions.size() - 1;
    }

    /**
     * Jumps back to the start of a loop statement. A debugger shows that as a visit to the current position, the loop's
     * head.
     */
    public void repeatLoop(Label start) {
        debugInfo.startStatement(position);
        jump(start);
    }

    public void jumpIf(Register condition, Label target) {
        branch(condition, true, target);
    }

    public void jumpUnless(Register condition, Label target) {
        branch(condition, false, target);
    }

    /** Jumps forward if a reference is not null. */
    public void jumpIfSet(Register reference, Label target) {
        if (target.pc != Label.UNPLACED) {
            throw new IllegalArgumentException("this jump must go forward");
        }
        Register tested = as(Type.REFERENCE, reference);
        boolean wasSet = isSurelySet(tested);
        surelySet.assign(tested, true);
        surelySet.leaveFor(target);
        surelySet.assign(tested, wasSet);
        add(new Instruction.IfSet(position, tested, target));
    }

    /** Jumps to the label that a long selects, counting from 0. */
    public void jumpTable(Register selector, List<Label> labels, Label otherwise) {
        List<Label> all = new ArrayList<>(labels);
        all.add(otherwise);
        Map<Label, Label> detours = new HashMap<>();
        List<Label> behind = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Label target = all.get(i);
            if (target.pc != Label.UNPLACED) {
                if (detours.putIfAbsent(target, new Label()) == null) {
                    behind.add(target);
                }
                all.set(i, detours.getOrDefault(target, target));
            }
            surelySet.leaveFor(all.get(i));
        }
        add(new Instruction.Switch(position, as(Type.LONG, selector), all));
        for (Label target : behind) {
            place(detours.getOrDefault(target, target));
            jump(target);
        }
    }

    /** Must come first in a function that can jump into the middle of a loop, or back to anything but a loop's start. */
    public void allowAnyJumps() {
        surelySet.trustOnlyParameters();
    }

    /** Tells whether a register cannot be null here. The analysis is conservative: false may also mean "not known". */
    public boolean isSurelySet(Register register) {
        return surelySet.contains(register);
    }

    // Structures

    public void ifThen(Register condition, Runnable body) {
        Label end = new Label();
        jumpUnless(condition, end);
        body.run();
        place(end);
    }

    public void ifThenElse(Register condition, Runnable body, Runnable otherwise) {
        Label other = new Label();
        Label end = new Label();
        jumpUnless(condition, other);
        body.run();
        jump(end);
        place(other);
        otherwise.run();
        place(end);
    }

    /** A loop with its test first and no other way out. */
    public void whileLoop(Supplier<Register> condition, Runnable body) {
        int loopPosition = position;
        Label test = here();
        Label end = new Label();
        jumpUnless(condition.get(), end);
        body.run();
        at(loopPosition).jump(test);
        place(end);
    }

    private void branch(Register condition, boolean when, Label target) {
        if (target.pc == Label.UNPLACED) {
            Register test = as(Type.BOOLEAN, condition);
            surelySet.leaveFor(target);
            add(new Instruction.Branch(position, test, when, target));
        } else {
            Label past = new Label();
            branch(condition, !when, past);
            jump(target);
            place(past);
        }
    }

    private Instruction application(Operation operation, Register[] operands) {
        if (operands.length != operation.operandCount()) {
            throw new IllegalArgumentException(operation + " got " + operands.length + " operands");
        }
        Register[] fitted = new Register[operands.length];
        for (int i = 0; i < fitted.length; i++) {
            fitted[i] = as(operation.operandType(i), operands[i]);
        }
        return new Instruction.Apply(position, operation, fitted);
    }

    private Instruction invocation(boolean typed, Register callee, List<Register> arguments) {
        Register[] operands = new Register[arguments.size() + 1];
        operands[0] = as(Type.REFERENCE, callee);
        for (int i = 0; i < arguments.size(); i++) {
            operands[i + 1] = typed ? arguments.get(i) : as(Type.REFERENCE, arguments.get(i));
        }
        return new Instruction.Invoke(position, typed, operands);
    }

    private Register addWithResult(Instruction instruction, Type type) {
        Register result = temporary(type);
        instruction.storeIn(result);
        add(instruction);
        surelySet.assign(result, !(instruction instanceof Instruction.Apply apply && apply.operation.mayGiveNull()));
        return result;
    }

    private void add(Instruction instruction) {
        if (instructions.size() % INSTRUCTIONS_PER_STEP == INSTRUCTIONS_PER_STEP - 1) {
            instructions.add(new Instruction.Apply(position, IntrinsicsOps.STEP, new Register[0]));
            context.chargeGrowth();
        }
        instructions.add(instruction);
        if (!instruction.fallsThrough()) {
            surelySet.becomeUnreachable();
        }
    }

    private static void requireWritable(Register register) {
        if (!register.isWritable()) {
            throw new IllegalArgumentException("a " + register.role + " cannot be written");
        }
    }
}
