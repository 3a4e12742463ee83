package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.vm.run.Run;

/** A function of the language that is written in Java: a built-in, or a member of a standard module. */
interface Native {
    /** Its name in scripts. */
    String label();

    /** Gives the result, or a {@code Trampoline} to the code that gives it. */
    Object call(Run run, Arguments arguments);
}
