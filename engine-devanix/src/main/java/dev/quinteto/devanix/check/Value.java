package dev.quinteto.devanix.check;

import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.devanix.runtime.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked expression: its names are resolved, its type is known, and each conversion is a node of its own. */
public sealed interface Value {
    StaticType type();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R constant(Constant node);

        R load(Load node);

        R access(Access node);

        R unary(Unary node);

        R binary(Binary node);

        R logic(Logic node);

        R call(Call node);

        R hostCall(HostCall node);

        R arrayLiteral(ArrayLiteral node);
    }

    /** The variable that this is, or is a part of; null if it is no place. */
    default @Nullable Variable root() {
        return null;
    }

    /**
     * A literal.
     *
     * @param value boxed, if it is a scalar
     */
    record Constant(StaticType type, Object value) implements Value {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    record Load(int position, Variable variable) implements Value {
        @Override
        public StaticType type() {
            return variable.type;
        }

        @Override
        public Variable root() {
            return variable;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.load(this);
        }
    }

    /** A path into a value, which is not itself such a path. */
    record Access(StaticType type, Value base, List<Step> steps) implements Value {
        public Step last() {
            return steps.get(steps.size() - 1);
        }

        @Override
        public @Nullable Variable root() {
            return last() instanceof Element || last() instanceof Field ? base.root() : null;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.access(this);
        }
    }

    sealed interface Step {
        int position();
    }

    record Element(int position, ArrayType array, Value index) implements Step {}

    record Field(int position, RecordType owner, int index) implements Step {
        public int choice() {
            return owner.fields.get(index).choice();
        }
    }

    record CharOfString(int position, Value index) implements Step {}

    record HostElement(int position, Value key) implements Step {}

    record HostMember(int position, String name) implements Step {}

    record HostMethod(int position, String name, List<Value> arguments) implements Step {}

    enum UnaryOperator {
        NEGATE,
        NOT,
        INT_TO_FLOAT,
        FLOAT_TO_INT,
        INT_TO_CHAR,
        CHAR_TO_INT,
        LENGTH,
        /** From or to a host value, or from a char to a string. */
        CONVERT
    }

    record Unary(StaticType type, int position, UnaryOperator operator, Value operand) implements Value {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unary(this);
        }
    }

    /** Applies each link in turn to the result so far. */
    record Binary(StaticType type, Value first, List<Link> links) implements Value {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.binary(this);
        }
    }

    /**
     * An operator and its right operand.
     *
     * @param operands the type to which both sides are converted
     */
    record Link(int position, Operator operator, Value right, StaticType operands) {
        public StaticType result() {
            return operator.isComparison() ? Types.BOOL : operands;
        }
    }

    /**
     * A chain of "and" or of "or".
     *
     * @param decisive the value of an operand that ends the evaluation: true for "or", false for "and"
     */
    record Logic(boolean decisive, List<Value> operands) implements Value {
        @Override
        public StaticType type() {
            return Types.BOOL;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.logic(this);
        }
    }

    record Call(int position, Routine function, List<Value> arguments) implements Value {
        @Override
        public StaticType type() {
            return function.header.result();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    record HostCall(int position, String name, List<Value> arguments) implements Value {
        @Override
        public StaticType type() {
            return Types.HOST;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.hostCall(this);
        }
    }

    record ArrayLiteral(ArrayType type, int position, List<Value> items) implements Value {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.arrayLiteral(this);
        }
    }
}
