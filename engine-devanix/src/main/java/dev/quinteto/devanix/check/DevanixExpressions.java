package dev.quinteto.devanix.check;

import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The expressions that DeVaNix adds to those of the core, and its rules for what is an lvalue. */
public final class DevanixExpressions {
    private DevanixExpressions() {}

    /** The length of the host value that is the only operand. */
    public record HostLength(int position, StaticType type, List<TypedExpression> operands)
            implements TypedExpression {}

    /** The call of the function that a variable of the type host holds. The operands are the variable and the arguments. */
    public record IndirectCall(int position, StaticType type, List<TypedExpression> operands)
            implements TypedExpression {}

    /** The choice of a union or a variant part that a field belongs to, or {@link RecordType#NO_CHOICE}. */
    public static int choice(TypedExpression.Field field) {
        return ((RecordType) field.subject().type()).fields.get(field.field()).choice();
    }

    /** Tells whether an expression is an element of an array, or a field. */
    public static boolean isPart(TypedExpression expression) {
        return expression instanceof TypedExpression.Field
                || (expression instanceof TypedExpression.Element
                        && expression.subject().type() instanceof ArrayType);
    }

    /** The variable that an expression is, or is a part of; null if it is no lvalue. */
    public static @Nullable Variable owner(TypedExpression expression) {
        TypedExpression whole = expression;
        while (isPart(whole)) {
            whole = whole.subject();
        }
        return whole instanceof TypedExpression.Read read ? Variable.of(read) : null;
    }
}
