package dev.quinteto.core.ir;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method as a faster form of an {@link Op} of the same class, with {@code long}, {@code double} or
 * {@code boolean} in place of some of its {@code Object} operands or of its result. These stand for {@code Long},
 * {@code Double} and {@code Boolean}. The compiler picks a specialization where it knows the operands to be such and the
 * interpreter has seen such results, and so keeps numbers unboxed. Front ends never name one.
 *
 * <p>A specialization must do just what the operation does: the same result, errors and charges. Where it cannot, as on
 * overflow, it throws {@link GuardFailure}, or an {@code ArithmeticException} from {@code Math.addExact} and its kin, and it
 * must declare that in a {@code throws} clause. The interpreter then takes over, and the code is compiled anew
 * without
 * that speculation. A deoptimization is slow, so guards are for what is rare.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Specialization {
    /** The operation's method name, if this method's own differs. */
    String value() default "";
}
