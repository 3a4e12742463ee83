package dev.quinteto.core.source;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a parameter that takes the template of a {@link Message}. The argument must be a string literal, a choice
 * between literals, or another such parameter. That is how the tests find every template, to check its translation.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Template {}
