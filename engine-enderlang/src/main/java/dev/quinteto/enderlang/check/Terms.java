package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;

import dev.quinteto.core.ir.IntrinsicsOps;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.Term;

/** Makes the terms that many parts of the checker need. */
final class Terms {
    private Terms() {}

    static Term constant(int position, long value) {
        return new Term.Constant(position, EMERALD, value);
    }

    static Term constant(int position, boolean value) {
        return new Term.Constant(position, REDSTONE_TORCH, value);
    }

    static Term operator(int position, Operator operator) {
        return new Term.Constant(position, HOST, operator);
    }

    static Term type(int position, StaticType type) {
        return new Term.Constant(position, HOST, type);
    }

    static Term not(int position, Term condition) {
        return new Term.Apply(position, REDSTONE_TORCH, IntrinsicsOps.NOT, condition);
    }
}
