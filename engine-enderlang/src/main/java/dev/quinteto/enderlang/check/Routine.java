package dev.quinteto.enderlang.check;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.typed.FunctionType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedStatement;
import dev.quinteto.enderlang.syntax.Item;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function or procedure: of this script, whose signature and body are checked when first needed, or of an earlier one. */
public final class Routine implements TypedExpression.Symbol {
    public final String name;

    /** Null for one of an earlier eval. */
    final Item.@Nullable Routine definition;

    final List<Variable> parameters = new ArrayList<>();

    /** Null until the signature is resolved, and if its type has an error. */
    @Nullable
    StaticType result;

    boolean isTypeResolved;
    boolean isBodyClaimed;
    boolean callsHost;

    @Nullable
    TypedStatement body;

    Routine(Item.Routine definition) {
        this.name = definition.name();
        this.definition = definition;
    }

    Routine(String name, FunctionType functionType) {
        this.name = name;
        this.definition = null;
        for (FunctionType.Parameter parameter : functionType.parameters()) {
            Variable.Kind kind = parameter.takesLValue() ? Variable.Kind.HOOK : Variable.Kind.PARAMETER;
            parameters.add(new Variable("", kind, false, parameter.type()));
        }
        this.result = functionType.result();
        this.isTypeResolved = true;
        this.isBodyClaimed = true;
    }

    public List<Variable> parameters() {
        return parameters;
    }

    public StaticType result() {
        if (result == null) {
            throw new ReportedError();
        }
        return result;
    }

    public static Routine of(TypedExpression.Call call) {
        return (Routine) call.routine();
    }

    public boolean callsHost() {
        return callsHost;
    }

    public TypedStatement body() {
        return requireNonNull(body);
    }

    public int position() {
        return requireNonNull(definition).position();
    }

    /** Where the closing brace is. */
    public int end() {
        return requireNonNull(definition).end();
    }
}
