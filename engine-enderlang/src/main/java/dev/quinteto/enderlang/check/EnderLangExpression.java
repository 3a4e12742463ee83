package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.HOST;

import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The expressions that EnderLang adds to those of the core. The type of any expression can still have open parts, which
 * {@link Inference#resolved} closes once the whole script is checked.
 */
public sealed interface EnderLangExpression extends TypedExpression {
    /** Visits this expression, given the values of its operands. */
    <R> R accept(Visitor<R> visitor, List<R> values);

    interface Visitor<R> {

        R held(Held node);

        R store(Store node);

        R pack(List<R> items);

        R hostCommand(HostCommand node, R receiver, List<R> arguments);
    }

    /** Stands for an expression whose error has been reported. Asking for its type silently gives up on its user too. */
    record Erroneous(int position) implements TypedExpression {
        @Override
        public StaticType type() {
            throw new ReportedError();
        }
    }

    /** The old value of the target of a {@link Store}, or the subject of a jukebox in the test of a label. */
    record Held(int position, StaticType type) implements EnderLangExpression {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.held(this);
        }
    }

    record Store(int position, StaticType type, StoreKind kind, TypedExpression lvalue, TypedExpression value)
            implements EnderLangExpression {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.store(this);
        }
    }

    /** Any number of operands, as one. */
    record Pack(int position, StaticType type, List<TypedExpression> operands) implements EnderLangExpression {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.pack(values);
        }
    }

    /**
     * A member of a host value, written as a whole statement. It calls the method of that name if there is one. Otherwise it
     * reads the member, and then the member's element if there is an argument. The first operand is the receiver.
     */
    record HostCommand(int position, StaticType type, List<TypedExpression> operands, String name)
            implements EnderLangExpression {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.hostCommand(this, values.get(0), values.subList(1, values.size()));
        }
    }

    enum StoreKind {
        ASSIGN,
        /** The value is computed from the old one, as for the two that follow. */
        UPDATE,
        GIVE_NEW_VALUE,
        GIVE_OLD_VALUE
    }

    /** Tells whether an expression is an element, character or field of one of the script's own values. */
    static boolean isPart(TypedExpression expression) {
        return expression instanceof TypedExpression.Field
                || (expression instanceof TypedExpression.Element
                        && expression.subject().type() != HOST);
    }

    /** Tells whether an expression can be assigned to. */
    static boolean isLValue(TypedExpression expression) {
        TypedExpression whole = expression;
        while (isPart(whole)) {
            whole = whole.subject();
        }
        return whole instanceof TypedExpression.Read read
                ? !Variable.of(read).constant
                : whole instanceof TypedExpression.Element || whole instanceof TypedExpression.HostMember;
    }

    /** The variable whose value an expression is, or is a part of; null if the value is made anew, and so needs no copy. */
    static @Nullable Variable owner(TypedExpression expression) {
        TypedExpression whole = expression;
        while (isPart(whole)
                || (whole instanceof TypedExpression.Coercion coercion && !coercion.crossesToOrFromHost())) {
            whole = whole.subject();
        }
        return whole instanceof TypedExpression.Read read ? Variable.of(read) : null;
    }
}
