package dev.quinteto.core.ir;

import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;
import java.util.List;

/** An {@link Op} method, as the IR refers to it. The build generates the subclasses. */
public abstract class Operation {
    private static final String CLASS_SUFFIX = "Ops";

    public final Effect effect;

    protected final int id;
    private final String types;
    private final String signatures;
    private final boolean mayGiveNull;

    /**
     * @param types a descriptor letter for the result, then one for each operand
     * @param signatures the {@link #methods}, with spaces between
     */
    protected Operation(int id, String types, String signatures, boolean mayGiveNull, Effect effect) {
        this.signatures = signatures;
        this.id = id;
        this.types = types;
        this.mayGiveNull = mayGiveNull;
        this.effect = effect;
    }

    /** Calls the method with an instruction's operands, stores its result, and gives what runs next. */
    public abstract Instruction apply(Run run, Frame frame, Instruction.Apply at);

    /**
     * Name and descriptor of the method, then of its variants. One that can miss starts with "!"; one of another class
     * has that class's internal name and a dot before its own.
     */
    public final List<String> methods() {
        return List.of(signatures.split(" "));
    }

    /** The binary name of the method's class. */
    public final String owner() {
        String generated = getClass().getName();
        return generated.substring(0, generated.length() - CLASS_SUFFIX.length());
    }

    public final boolean hasResult() {
        return types.charAt(0) != 'V';
    }

    public final Type resultType() {
        return Type.ofDescriptor(types.charAt(0));
    }

    public final int operandCount() {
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
        return owner() + "." + methods().get(0);
    }
}
