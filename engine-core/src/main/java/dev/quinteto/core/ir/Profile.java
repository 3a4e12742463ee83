package dev.quinteto.core.ir;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * How hot a function or a loop is, and what has become of its compilations. Threads update the fields without
 * synchronising: a race only delays or repeats a compilation.
 */
public sealed class Profile permits Code, LoopProfile {
    /** The calls or loop passes that the interpreter has counted. */
    public int hotness;

    /** The compiled form or a weak reference to it, if there is a valid one. Its type belongs to a higher layer. */
    private @Nullable Object compiledCode;

    /** How often compiled code was invalidated because one of its own speculations failed. */
    public int deoptimizations;

    /** How often compiled code was invalidated because that of a function which it calls directly was. */
    public int calleeInvalidations;

    /** Whether the compiler has given up on it. */
    public boolean notCompilable;

    Profile() {}

    public final @Nullable Object compiledCode() {
        Object held = compiledCode;
        return held instanceof WeakReference<?> weak ? weak.get() : held;
    }

    public final boolean holdsCodeWeakly() {
        return compiledCode instanceof WeakReference<?>;
    }

    /**
     * Sets or clears the compiled form.
     *
     * @param weakly true for code that must not keep a plugin's classes loaded. Its own class keeps it until a garbage
     *     collection unloads classes, and it is compiled again if it is still in use then.
     */
    public final void install(@Nullable Object code, boolean weakly) {
        compiledCode = weakly ? new WeakReference<>(code) : code;
    }
}
