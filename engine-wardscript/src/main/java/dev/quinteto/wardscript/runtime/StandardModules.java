package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import org.jspecify.annotations.Nullable;

/**
 * The modules that need no file. Each Bindings has its own copy of such a module, in a private cell. Unlike the state of
 * {@link Modules}, a cell does not make the engine keep all that it knows of foreign Bindings.
 */
public final class StandardModules {
    private StandardModules() {}

    /** The private name that holds a standard module; null if there is no such module. */
    public static @Nullable Global global(String name) {
        return switch (name) {
            case "file", "number", "string" -> new Global(Global.Space.PRIVATE, name, null);
            default -> null;
        };
    }

    /** Gives the module of a cell that {@link #global} has named, and makes it at the first import. */
    @Op(effect = Effect.NONE)
    public static Object load(Run run, Cell cell) {
        Object known = cell.peek();
        return known != null ? known : make(run, cell);
    }

    private static Object make(Run run, Cell cell) {
        Node module = switch (cell.name()) {
            case "file" -> FileFunction.module(run);
            case "number" -> NumberFunction.module(run);
            default -> StringFunction.module(run);
        };
        // Threads that import at the same time must get the same module.
        synchronized (cell) {
            Object earlier = cell.peek();
            if (earlier == null) {
                Globals.write(run, cell, module);
            }
            return earlier != null ? earlier : module;
        }
    }
}
