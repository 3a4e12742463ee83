package dev.quinteto.core.typed;

import dev.quinteto.core.ir.Operation;
import java.util.List;

/**
 * A checked expression: its names are resolved, its type is known, and each conversion is a node. The kinds here mean the
 * same in every typed language, which adds its own for variables, calls and parts.
 *
 * <p>A chain of operators or suffixes is as deep here as it is long, but only along {@link #operands()}. Whoever walks a
 * term follows those in a loop.
 */
public interface Term {
    int position();

    StaticType type();

    /** What is always evaluated, from left to right, before anything else of this term. */
    default List<Term> operands() {
        return List.of();
    }

    /** The first operand. */
    default Term subject() {
        return operands().get(0);
    }

    /** A value, boxed if it is a scalar; or something else that an operation needs to know, such as a type. */
    record Constant(int position, StaticType type, Object value) implements Term {}

    record Apply(int position, StaticType type, Operation operation, List<Term> operands) implements Term {
        public Apply(int position, StaticType type, Operation operation, Term... operands) {
            this(position, type, operation, List.of(operands));
        }
    }

    /** An operator on two longs, doubles, booleans or texts. */
    record Binary(int position, StaticType type, Operator operator, List<Term> operands) implements Term {}

    /** The same value, which is no longer a place, under a type that holds it alike; or its way to or from the host. */
    record As(int position, StaticType type, List<Term> operands) implements Term {
        public As(int position, StaticType type, Term subject) {
            this(position, type, List.of(subject));
        }

        public boolean crossesToOrFromHost() {
            return isHost(type) != isHost(subject().type());
        }

        static boolean isHost(StaticType type) {
            return type instanceof ScalarType scalar && scalar.kind == ScalarType.Kind.HOST;
        }
    }

    /** A chain of "or" if true is decisive, else of "and". */
    record Logical(int position, StaticType type, boolean decisive, List<Term> conditions) implements Term {}

    /** The call of what the Bindings hold under a name. */
    record HostCall(int position, StaticType type, String name, List<Term> arguments) implements Term {}
}
