package dev.quinteto.core.ir;

/** A stand-in for the core's type of this name; see {@code OperationProcessorTest}. */
public @interface Specialization {
    String value() default "";
}
