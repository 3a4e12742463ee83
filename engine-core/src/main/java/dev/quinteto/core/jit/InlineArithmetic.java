package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.number.Unboxed;
import dev.quinteto.core.typed.Arithmetic;
import dev.quinteto.core.typed.Comparisons;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Writes the core's simplest operations on numbers as JVM instructions. HotSpot would inline their methods too, but only
 * until it has inlined 8,000 bytes into a function, and each addition after that would be a call.
 */
final class InlineArithmetic implements Opcodes {
    /** The two jumps that can follow a comparison. */
    record Jump(int ifTrue, int ifFalse) {}

    private InlineArithmetic() {}

    /** Writes a method's work on the operands that are on the stack. Gives false, and writes nothing, if it must be called. */
    static boolean tryWrite(Bytecode out, Operation.Implementation method) {
        Class<?> operands = operandType(method);
        if (operands == double.class) {
            int opcode = switch (method.name()) {
                case "add", "addDoubles" -> DADD;
                case "subtract", "subtractDoubles" -> DSUB;
                case "multiply", "multiplyDoubles" -> DMUL;
                case "divideDoubles" -> DDIV;
                default -> NOP;
            };
            if (opcode != NOP) {
                out.visitInsn(opcode);
            }
            return opcode != NOP;
        }
        boolean isExact =
                operands == long.class && List.of("add", "subtract", "multiply").contains(method.name());
        if (isExact) {
            // HotSpot has these as intrinsics, which do not count as inlined.
            out.callStatic("java/lang/Math", method.name() + "Exact", "(JJ)J");
        }
        return isExact;
    }

    /** The jumps that test a method's result after {@link #writeComparison}; null if the method is no such comparison. */
    static @Nullable Jump jumpFor(Operation.Implementation method) {
        return operandType(method) == null
                ? null
                : switch (method.name()) {
                    case "equal", "longsEqual", "doublesEqual" -> new Jump(IFEQ, IFNE);
                    case "notEqual", "longsDiffer", "doublesDiffer" -> new Jump(IFNE, IFEQ);
                    case "less", "longLess", "doubleLess" -> new Jump(IFLT, IFGE);
                    case "lessOrEqual", "longAtMost", "doubleAtMost" -> new Jump(IFLE, IFGT);
                    case "greater" -> new Jump(IFGT, IFLE);
                    case "greaterOrEqual" -> new Jump(IFGE, IFLT);
                    default -> null;
                };
    }

    /** Compares the two numbers that are on the stack, so that a NaN fails every test but that for inequality. */
    static void writeComparison(Bytecode out, Representation operands, Jump jump) {
        boolean testsGreater = jump.ifTrue() == IFGT || jump.ifTrue() == IFGE;
        out.visitInsn(operands == Representation.LONG ? LCMP : testsGreater ? DCMPL : DCMPG);
    }

    /** The type of both operands of one of the core's own methods on numbers; null for any other method. */
    private static @Nullable Class<?> operandType(Operation.Implementation method) {
        Class<?> owner = method.owner();
        MethodType type = method.type();
        return (owner == Unboxed.class || owner == Arithmetic.class || owner == Comparisons.class)
                        && type.parameterCount() == 2
                        && type.parameterType(0) == type.parameterType(1)
                ? type.parameterType(0)
                : null;
    }
}
