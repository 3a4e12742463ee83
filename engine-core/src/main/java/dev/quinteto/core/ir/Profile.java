package dev.quinteto.core.ir;

import dev.quinteto.core.jit.CompilationUnit;
import org.jspecify.annotations.Nullable;

/** How hot a function or a loop is, and its bytecode if it has any. Races here only delay or repeat a compilation. */
public sealed class Profile permits Code, LoopProfile {
    /** Calls and loop passes in the interpreter. */
    public int heat;

    public @Nullable CompilationUnit unit;

    /** How many units have been thrown away for wrong guesses. */
    public int discarded;

    /** How many have been thrown away because that of a function which they call was. */
    public int outdated;

    /** Whether it has proved too big to compile. */
    public boolean refused;

    Profile() {}
}
