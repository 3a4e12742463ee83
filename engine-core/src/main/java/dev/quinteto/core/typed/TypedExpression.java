package dev.quinteto.core.typed;

import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.library.LibraryFunction;
import java.util.List;

/**
 * A checked expression: its names are resolved, its type is known, and each conversion is a node. The nodes here mean the
 * same in every typed language, and a language can add nodes of its own.
 *
 * <p>A long chain of operators or suffixes makes an equally deep tree, but only along {@link #operands()}. To keep the
 * stack from overflowing, code that walks an expression must follow the operands in a loop, not by recursion.
 */
public interface TypedExpression {
    int position();

    StaticType type();

    /** The subexpressions that are always evaluated, from left to right, before the node itself. */
    default List<TypedExpression> operands() {
        return List.of();
    }

    /** The first operand. */
    default TypedExpression subject() {
        return operands().get(0);
    }

    /** A script value, boxed if it is a scalar; or an object that an operation takes as an operand, such as a type. */
    record Constant(int position, StaticType type, Object value) implements TypedExpression {}

    record Apply(int position, StaticType type, Operation operation, List<TypedExpression> operands)
            implements TypedExpression {
        public Apply(int position, StaticType type, Operation operation, TypedExpression... operands) {
            this(position, type, operation, List.of(operands));
        }
    }

    /** An operator on two longs, doubles, booleans or texts. */
    record Binary(int position, StaticType type, Operator operator, List<TypedExpression> operands)
            implements TypedExpression {}

    /**
     * Converts a value to or from a host value, or else retypes it without changing its representation. The result is
     * no lvalue.
     */
    record Coercion(int position, StaticType type, List<TypedExpression> operands) implements TypedExpression {
        public Coercion(int position, StaticType type, TypedExpression subject) {
            this(position, type, List.of(subject));
        }

        public boolean crossesToOrFromHost() {
            return type.isHost() != subject().type().isHost();
        }
    }

    /** A short-circuit chain of conditions, all joined by "or" or all joined by "and". */
    record Logical(int position, StaticType type, boolean isOr, List<TypedExpression> conditions)
            implements TypedExpression {}

    /** The call of a host function that the Bindings hold under a name. */
    record HostCall(int position, StaticType type, String name, List<TypedExpression> arguments)
            implements TypedExpression {}

    /**
     * The call of a library function. If the script or the host has defined a function of that name when the call runs,
     * that function is called instead. The operands are host values.
     */
    record LibraryUse(int position, StaticType type, LibraryFunction function, List<TypedExpression> operands)
            implements TypedExpression {}

    /** A variable or a routine, as the language's own checker describes it. The core never looks inside a symbol. */
    interface Symbol {}

    /** The value of a variable. */
    record Read(int position, StaticType type, Symbol variable) implements TypedExpression {}

    /** The call of a function that a script declares. */
    record Call(int position, StaticType type, Symbol routine, List<TypedExpression> arguments)
            implements TypedExpression {}

    /**
     * A container that is written out item by item.
     *
     * @param fields for a record, the index of the field that each item initializes; otherwise empty
     */
    record Literal(int position, StaticType type, List<TypedExpression> items, List<Integer> fields)
            implements TypedExpression {}

    /** An element of an array or a host value, or a character of a text. The second operand is the index. */
    record Element(int position, StaticType type, List<TypedExpression> operands) implements TypedExpression {}

    /** A field of the record that is the only operand, by its index in {@link RecordType#fields}. */
    record Field(int position, StaticType type, List<TypedExpression> operands, int field) implements TypedExpression {}

    /** A property of the host value that is the only operand. */
    record HostMember(int position, StaticType type, List<TypedExpression> operands, String name)
            implements TypedExpression {}

    /** The call of a host value's method. The operands are the receiver and then the arguments. */
    record HostMethod(int position, StaticType type, List<TypedExpression> operands, String name)
            implements TypedExpression {}
}
