package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.vm.run.Run;

/** A function of the language that is written in Java: a built-in, or a member of a standard module. */
sealed interface Native permits BuiltIn, ExitCode, FileFunction, Modules, NumberFunction, StringFunction {
    /** Does as {@code instanceof}, which is slow on Java 17 where it fails for an interface. */
    static boolean isInstance(Object value) {
        return value instanceof Enum<?>
                ? value instanceof Native
                : value instanceof ExitCode || value instanceof Modules;
    }

    /** Its name in scripts. */
    String label();

    /** Gives the result, or a {@code Trampoline} to the code that gives it. */
    Object call(Run run, Arguments arguments);
}
