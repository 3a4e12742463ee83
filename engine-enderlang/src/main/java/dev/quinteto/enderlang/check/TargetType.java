package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.typed.StaticType;
import org.jspecify.annotations.Nullable;

/**
 * What the position of an expression asks of it.
 *
 * @param type the target proper
 * @param forCasts the target of {@code dispenser} and {@code smithing_table}, which also reaches into operands
 * @param floating whether arithmetic treats emeralds as gold_nuggets, as in the argument of {@code cauldron}
 * @param isStoredTo whether it is the left side of {@code =}, where an element does not count as used
 */
record TargetType(@Nullable StaticType type, @Nullable StaticType forCasts, boolean floating, boolean isStoredTo) {
    static final TargetType NONE = new TargetType(null, null, false, false);
    static final TargetType FLOATING = new TargetType(GOLD_NUGGET, GOLD_NUGGET, true, false);
    static final TargetType STORED_TO = new TargetType(null, null, false, true);

    /** An open type is no target. */
    static TargetType of(@Nullable StaticType type) {
        return type == null || type instanceof TypeVariable ? NONE : new TargetType(type, type, false, false);
    }

    /**
     * What reaches an operand of an arithmetic operator or a sign.
     *
     * @param onlyJoins whether all the operators on the way are a binary {@code +}
     */
    TargetType forOperand(boolean onlyJoins) {
        boolean reaches = forCasts == EMERALD || forCasts == GOLD_NUGGET || (forCasts == TEXT && onlyJoins);
        return new TargetType(null, reaches ? forCasts : null, floating, false);
    }
}
