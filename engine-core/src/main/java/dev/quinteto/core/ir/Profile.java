package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/**
 * How hot a function or a loop is, and what has become of its compilations. Threads update the fields without
 * synchronising: a race only delays or repeats a compilation.
 */
public sealed class Profile permits Code, LoopProfile {
    /** The calls or loop passes that the interpreter has counted. */
    public int hotness;

    /** The compiled form, if there is a valid one. Its type belongs to a higher layer. */
    public @Nullable Object compiledCode;

    /** How often compiled code was invalidated because one of its own speculations failed. */
    public int deoptimizations;

    /** How often compiled code was invalidated because that of a function which it calls directly was. */
    public int calleeInvalidations;

    /** Whether the compiler has given up on it. */
    public boolean notCompilable;

    Profile() {}
}
