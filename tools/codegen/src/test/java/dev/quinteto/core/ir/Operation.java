package dev.quinteto.core.ir;

import dev.quinteto.core.limits.Meter;
import java.lang.invoke.MethodType;
import java.util.List;

/** A stand-in for the core's type of this name; see {@code OperationProcessorTest}. */
public abstract class Operation {
    public record Implementation(Class<?> owner, String name, MethodType type, boolean hasGuards) {}

    public final String types;
    public final boolean mayGiveNull;
    public final Effect effect;
    protected final int id;

    protected Operation(int id, String types, boolean mayGiveNull, Effect effect) {
        this.id = id;
        this.types = types;
        this.mayGiveNull = mayGiveNull;
        this.effect = effect;
    }

    public abstract Instruction apply(Meter meter, RegisterFile registers, Instruction.Apply at);

    public abstract List<Implementation> implementations();
}
