package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;

import dev.quinteto.core.ir.IntrinsicsOps;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;

/** Makes the expressions that many parts of the checker need. */
final class TypedExpressions {
    private TypedExpressions() {}

    static TypedExpression constant(int position, long value) {
        return new TypedExpression.Constant(position, EMERALD, value);
    }

    static TypedExpression constant(int position, boolean value) {
        return new TypedExpression.Constant(position, REDSTONE_TORCH, value);
    }

    static TypedExpression operator(int position, Operator operator) {
        return new TypedExpression.Constant(position, HOST, operator);
    }

    static TypedExpression type(int position, StaticType type) {
        return new TypedExpression.Constant(position, HOST, type);
    }

    static TypedExpression not(int position, TypedExpression condition) {
        return new TypedExpression.Apply(position, REDSTONE_TORCH, IntrinsicsOps.NOT, condition);
    }
}
