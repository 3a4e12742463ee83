package dev.quinteto.core.ir;

/** A stand-in for the core's type of this name; see {@code OperationProcessorTest}. */
public class Instruction {
    public Instruction next;
    public Instruction taken;

    /** Operand n is in slot n + 1, so that code which confuses an operand's index with its slot fails. */
    public static final class Apply extends Instruction {
        public final int first = slot(0);
        public final int second = slot(1);
        public final int third = slot(2);

        public int slot(int operand) {
            return operand + 1;
        }
    }
}
