package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.error.Signal;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import dev.quinteto.core.vm.scope.Namespace;

/** The top-level variable that holds the exit code, and the built-in {@code finish} of one Bindings. */
public final class ExitCode implements Native {
    static final String NAME = "exit_code";

    private final Cell cell;

    private ExitCode(Cell cell) {
        this.cell = cell;
    }

    static Object finish(Environment environment) {
        return environment.namespace.state(ExitCode.class, () -> new ExitCode(environment.cell(Global.variable(NAME))));
    }

    /** The code after a run. Every call from Java asks, so a name that nobody uses must cost next to nothing. */
    public static int of(Run run, Environment environment) {
        Namespace namespace = environment.namespace;
        if (!namespace.isInUse(NAME) || !namespace.holds(run, environment.language, NAME)) {
            return 0;
        }
        Object value = Names.findIfItFits(run, environment.cell(Global.variable(NAME)));
        return value instanceof Long code ? code.intValue() : 0;
    }

    @Override
    public String label() {
        return "finish";
    }

    @Override
    public Object call(Run run, Arguments arguments) {
        if (arguments.count() > 1) {
            throw new ScriptError("'finish' takes at most 1 argument, but got {0}", arguments.count());
        }
        if (arguments.count() == 1) {
            Globals.write(run, cell, Bytes.of(arguments.byteAt(0)));
        }
        throw new Signal.Halt();
    }
}
