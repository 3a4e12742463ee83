package dev.quinteto.core.ir;

import dev.quinteto.core.limits.Meter;
import java.lang.invoke.MethodType;
import java.util.List;

/** An {@link Op} method, as the IR refers to it. The build generates the subclasses. */
public abstract class Operation {
    /**
     * A static method that carries out an operation. Classes are named by literals and never in strings, so that they
     * survive relocation and minimizing.
     *
     * @param hasGuards whether it declares that it can throw a {@link GuardFailure} or an {@code ArithmeticException}
     */
    public record Implementation(Class<?> owner, String name, MethodType type, boolean hasGuards) {}

    public final Effect effect;

    /** Tells the operations of one generated class apart. */
    protected final int id;

    private final String types;
    private final boolean mayGiveNull;

    /**
     * Makes one of the constants of a generated class.
     *
     * @param types a descriptor letter for the result, then one for each operand
     */
    protected Operation(int id, String types, boolean mayGiveNull, Effect effect) {
        this.id = id;
        this.types = types;
        this.mayGiveNull = mayGiveNull;
        this.effect = effect;
    }

    /**
     * Calls the method with an instruction's operands, stores its result, and gives the instruction that runs next. An
     * operation of a higher layer casts the meter to the run, and the registers to the frame, if it needs those.
     */
    public abstract Instruction apply(Meter meter, RegisterFile registers, Instruction.Apply at);

    /** The general method, followed by its {@link Specialization}s. Asking loads the classes that they mention. */
    public abstract List<Implementation> implementations();

    public final boolean hasResult() {
        return types.charAt(0) != 'V';
    }

    public final Type resultType() {
        return Type.ofDescriptor(types.charAt(0));
    }

    final int operandCount() {
        return types.length() - 1;
    }

    public final Type operandType(int index) {
        return Type.ofDescriptor(types.charAt(index + 1));
    }

    final boolean mayGiveNull() {
        return mayGiveNull;
    }

    @Override
    public final String toString() {
        Implementation general = implementations().get(0);
        return general.owner().getSimpleName() + "." + general.name();
    }
}
