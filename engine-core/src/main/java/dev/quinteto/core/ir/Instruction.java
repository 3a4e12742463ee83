package dev.quinteto.core.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The IR. It knows registers, jumps and calls; all that a language means is in the operations that it applies.
 *
 * <p>Fields are open because the interpreter's loop reads them. Once a function is built, only its profiles, which
 * guide the compiler, change, and no result depends on those.
 */
public abstract sealed class Instruction {
    private static final Register[] NO_OPERANDS = {};

    public final int position;
    public final Register[] operands;
    public @Nullable Register result;
    public int resultSlot;

    /** Whether the result is a reference, whose type is recorded in {@link #typeProfile}. */
    public boolean isProfiled;

    /** The {@link TypeProfile} of the result. */
    public int typeProfile;

    /** Whether a guard has failed here, so that the next compilation does not speculate again. */
    public boolean guardFailed;

    /** Its index in the code. */
    public int pc;

    /** The instruction that runs next if this one does not jump. Plain jumps in between are skipped. */
    public Instruction next = this;

    /** The instruction that runs next if this one jumps. An operation jumps if its result is true, or a set reference. */
    public Instruction taken = this;

    private Instruction(int position, Register... operands) {
        this.position = position;
        this.operands = operands;
    }

    /** Threads the code: links each instruction to its successors, and fuses an operation with a branch on its result. */
    static void link(Instruction[] code) {
        for (int pc = code.length - 1; pc >= 0; pc--) {
            Instruction instruction = code[pc];
            instruction.pc = pc;
            if (instruction.fallsThrough()) {
                instruction.next = code[pc + 1].arrival();
            }
            if (instruction instanceof Apply apply) {
                apply.fuseWithBranch();
            } else if (instruction instanceof Jump || instruction instanceof Branch || instruction instanceof IfSet) {
                instruction.taken = code[instruction.targets().get(0).pc].arrival();
            }
        }
    }

    private Instruction arrival() {
        return this instanceof Jump ? taken : this;
    }

    final void storeIn(Register register) {
        result = register;
        resultSlot = register.slot;
        isProfiled = register.type == Type.REFERENCE;
    }

    public final void observe(@Nullable Object value) {
        int type = TypeProfile.of(value);
        // Writing only on a change lets threads share the cache line.
        if ((typeProfile & type) == 0) {
            typeProfile |= type;
        }
    }

    /** Where it can jump. */
    public List<Label> targets() {
        return List.of();
    }

    /** Whether the next instruction can follow it. */
    public boolean fallsThrough() {
        return true;
    }

    /** Calls an operation. */
    public static final class Apply extends Instruction {
        public final Operation operation;
        public final int first;
        public final int second;
        public final int third;

        Apply(int position, Operation operation, Register[] operands) {
            super(position, operands);
            this.operation = operation;
            this.first = slot(0);
            this.second = slot(1);
            this.third = slot(2);
        }

        private void fuseWithBranch() {
            Instruction test = next;
            taken = test;
            if ((test instanceof Branch || test instanceof IfSet) && test.operands[0] == result) {
                boolean inverts = test instanceof Branch branch && !branch.when;
                taken = inverts ? test.next : test.taken;
                next = inverts ? test.taken : test.next;
            }
        }

        public int slot(int operand) {
            return operand < operands.length ? operands[operand].slot : 0;
        }
    }

    /** Copies a value, boxing or unboxing it if the types differ. */
    public static final class Move extends Instruction {
        public final Register from;

        Move(int position, Register from) {
            super(position, from);
            this.from = from;
        }
    }

    /** Puts its operands in a new {@code Object[]}. */
    public static final class Pack extends Instruction {
        Pack(int position, Register[] items) {
            super(position, items);
        }
    }

    /** Calls its first operand with the others. */
    public static final class Invoke extends Instruction {

        /** Whether the front end has checked that the callee is a closure that takes just these types. */
        public final boolean typed;

        public final CallProfile callees = new CallProfile();

        Invoke(int position, boolean typed, Register[] operands) {
            super(position, operands);
            this.typed = typed;
        }
    }

    /** Jumps forward if a boolean is as given. */
    public static final class Branch extends Instruction {
        public final int condition;
        public final boolean when;
        public final Label target;

        Branch(int position, Register condition, boolean when, Label target) {
            super(position, condition);
            this.condition = condition.slot;
            this.when = when;
            this.target = target;
        }

        @Override
        public List<Label> targets() {
            return List.of(target);
        }
    }

    /** Jumps forward if a reference is not null. */
    public static final class IfSet extends Instruction {
        public final int tested;
        public final Label target;

        IfSet(int position, Register tested, Label target) {
            super(position, tested);
            this.tested = tested.slot;
            this.target = target;
        }

        @Override
        public List<Label> targets() {
            return List.of(target);
        }
    }

    /** An instruction that never goes on with the next one. */
    public abstract static sealed class Transfer extends Instruction {
        private Transfer(int position, Register... operands) {
            super(position, operands);
        }

        @Override
        public final boolean fallsThrough() {
            return false;
        }
    }

    /** Jumps forward. */
    public static final class Jump extends Transfer {
        public final Label target;

        Jump(int position, Label target) {
            super(position, NO_OPERANDS);
            this.target = target;
        }

        @Override
        public List<Label> targets() {
            return List.of(target);
        }
    }

    /**
     * The only backward jump. It costs a step. Here a task can pause, and on-stack replacement can move a loop to
     * bytecode.
     */
    public static final class BackEdge extends Transfer {
        public final Label target;
        public final LoopProfile loop;

        BackEdge(int position, Label target, LoopProfile loop) {
            super(position, NO_OPERANDS);
            this.target = target;
            this.loop = loop;
        }

        @Override
        public List<Label> targets() {
            return List.of(target);
        }
    }

    /** Jumps forward to the label that a long selects, or to the last one if it selects none. */
    public static final class Switch extends Transfer {
        private final List<Label> labels;

        Switch(int position, Register selector, List<Label> labels) {
            super(position, selector);
            this.labels = List.copyOf(labels);
        }

        public Label select(long selector) {
            return labels.get(selector >= 0 && selector < labels.size() ? (int) selector : labels.size() - 1);
        }

        @Override
        public List<Label> targets() {
            return labels;
        }
    }

    /** Ends the call with a value. */
    public static final class Return extends Transfer {
        public final Register value;

        Return(int position, Register value) {
            super(position, value);
            this.value = value;
        }
    }

    /** Follows an operation that always throws. */
    public static final class Unreachable extends Transfer {
        Unreachable(int position) {
            super(position, NO_OPERANDS);
        }
    }
}
