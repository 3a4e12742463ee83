package dev.quinteto;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a public instance method or field as meant for scripts; methods that override it are marked too.
 * {@link QuintetoEngine#export} makes functions of such methods, and under {@link HostAccess#EXPORTED} scripts see
 * no other members.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface Export {
    /** The name that scripts use; by default the member's own. */
    String value() default "";

    /** A line of plain text for scripts' authors, which {@link QuintetoEngine#describeHost} passes on to editors. */
    String help() default "";
}
