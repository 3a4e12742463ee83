package dev.quinteto.devanix.check;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.typed.FunctionType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedStatement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, or the top level of a source. Checking its body fills in the rest. */
public final class Routine implements TypedExpression.Symbol {
    public final String name;
    public final int position;
    public final FunctionType functionType;

    /** Where a top-level function is kept; null for an inner function, and for the top level. */
    public final @Nullable Global global;

    /** How many functions lie round it, the top level included. */
    public final int depth;

    public final List<Variable> parameters = new ArrayList<>();
    public final List<Routine> innerFunctions = new ArrayList<>();

    /** Its variables that inner functions use. */
    public final List<Variable> captured = new ArrayList<>();

    /** The function of each call in its body, in text order. */
    final List<Routine> callees = new ArrayList<>();

    /** The variable of each use that its body makes of a global of this source. */
    final List<Variable> globalsUsed = new ArrayList<>();

    boolean callsHost;

    private TypedStatement.@Nullable Block body;

    Routine(String name, int position, FunctionType functionType, @Nullable Global global, int depth) {
        this.name = name;
        this.position = position;
        this.functionType = functionType;
        this.global = global;
        this.depth = depth;
    }

    public static Routine of(TypedExpression.Call call) {
        return (Routine) call.routine();
    }

    public boolean callsHost() {
        return callsHost;
    }

    public TypedStatement.Block body() {
        return requireNonNull(body);
    }

    void define(TypedStatement.Block checkedBody) {
        body = checkedBody;
    }
}
