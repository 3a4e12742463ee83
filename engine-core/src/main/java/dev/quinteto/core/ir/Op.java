package dev.quinteto.core.ir;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a public static method as an operation, which both back ends call. For {@code Lists.itemAt} the build
 * generates the constant {@code ListsOps.ITEM_AT}, to be given to {@link CodeBuilder#apply}.
 *
 * <p>Parameters of type {@code Run}, {@code Meter} and {@code Environment} are filled in. The others are operands:
 * {@code long} (or {@code int}, cut from one), {@code double}, {@code boolean}, or a public reference type, to which
 * the operand is cast. The result is void, {@code long}, {@code double}, {@code boolean} or a reference; one that can be
 * null must say {@code @Nullable}. An operation fails by throwing a {@code ScriptError}, which gets its position from
 * the instruction.
 *
 * <p>HotSpot inlines small methods, so put the common case first and the rare ones in a method of their own.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Op {
    /**
     * A class whose public methods of this operation's name are further {@link Specialization}s, shared between
     * languages.
     */
    Class<?> specializationsIn() default void.class;

    /**
     * What the operation does to top-level names. An operation that does not take the {@code Run} can change them only by
     * running host code. The compiler assumes that of any that takes the meter or gives a boolean; others must say
     * {@link Effect#ASKS_HOST}.
     */
    Effect effect() default Effect.ANY;
}
