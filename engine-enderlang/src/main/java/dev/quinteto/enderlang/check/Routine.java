package dev.quinteto.enderlang.check;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.typed.Header;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.syntax.Item;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function or procedure: of this script, whose header and body are checked when first needed, or of an earlier one. */
public final class Routine {
    public final String name;

    /** Null for one of an earlier eval. */
    final Item.@Nullable Routine definition;

    final List<Variable> parameters = new ArrayList<>();

    /** Null until the header is resolved, and if its type has an error. */
    @Nullable
    StaticType result;

    boolean isHeaderResolved;
    boolean isBodyClaimed;
    boolean callsHost;

    @Nullable
    Action body;

    Routine(Item.Routine definition) {
        this.name = definition.name();
        this.definition = definition;
    }

    Routine(String name, Header header) {
        this.name = name;
        this.definition = null;
        for (Header.Parameter parameter : header.parameters()) {
            Variable.Kind kind = parameter.takesPlace() ? Variable.Kind.HOOK : Variable.Kind.PARAMETER;
            parameters.add(new Variable("", kind, false, parameter.type()));
        }
        this.result = header.result();
        this.isHeaderResolved = true;
        this.isBodyClaimed = true;
    }

    public List<Variable> parameters() {
        return parameters;
    }

    public StaticType result() {
        if (result == null) {
            throw new Mistake();
        }
        return result;
    }

    public boolean callsHost() {
        return callsHost;
    }

    public Action body() {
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
