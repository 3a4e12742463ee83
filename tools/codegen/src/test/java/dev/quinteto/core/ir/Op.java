package dev.quinteto.core.ir;

/** A stand-in for the core's type of this name; see {@code OperationProcessorTest}. */
public @interface Op {
    Class<?> specializationsIn() default void.class;

    Effect effect() default Effect.ANY;
}
