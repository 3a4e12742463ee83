package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.run.IntrinsicsOps;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import java.util.List;

/** Makes the terms that many parts of the checker need. */
final class Terms {
    private Terms() {}

    static Term apply(int position, StaticType result, Operation operation, Term first, Term... others) {
        return new Derived.Apply(position, result, operation, first, List.of(others));
    }

    static Term constant(int position, long value) {
        return new Primary.Constant(position, EMERALD, value);
    }

    static Term constant(int position, boolean value) {
        return new Primary.Constant(position, REDSTONE_TORCH, value);
    }

    static Term text(int position, String value) {
        return new Primary.Constant(position, TEXT, Text.of(value));
    }

    static Term operator(int position, Operator operator) {
        return new Primary.Constant(position, HOST, operator);
    }

    static Term type(int position, StaticType type) {
        return new Primary.TypeOperand(position, type);
    }

    static Term not(int position, Term condition) {
        return apply(position, REDSTONE_TORCH, IntrinsicsOps.NOT, condition);
    }
}
