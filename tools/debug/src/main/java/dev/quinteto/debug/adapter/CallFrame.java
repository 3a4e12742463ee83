package dev.quinteto.debug.adapter;

import dev.quinteto.core.ir.LocalVariable;
import dev.quinteto.core.value.ValueModel.Child;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.FrameNamespace;
import dev.quinteto.core.vm.scope.Namespace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A frame of a stopped script, with the run that it belongs to and the position in the source that it has reached. */
record CallFrame(Run run, Frame frame, int position) {
    /** Where the frame's running instruction is. */
    static int positionOf(Frame frame) {
        return frame.closure.code.instructions[frame.pc].position;
    }

    /** The variables that are in scope, by name: captured variables first, and then the frame's own. */
    Map<String, Local> locals() {
        Map<String, Local> locals = new LinkedHashMap<>();
        for (boolean captured : new boolean[] {true, false}) {
            for (LocalVariable variable : frame.closure.code.debugInfo.locals) {
                if (variable.isCaptured == captured && variable.isInScope(frame.pc)) {
                    Local.of(this, variable).forEach(local -> locals.put(local.name(), local));
                }
            }
        }
        return locals;
    }

    /** The variables of the frame's own top level, which is a module's if the code was imported. */
    List<Child> topLevel() {
        return variablesOf(frame.environment().namespace);
    }

    /** The variables of the Bindings, if the frame is in a module, which sees those too. */
    List<Child> importersTopLevel() {
        Namespace own = frame.environment().namespace;
        return own.root() == own ? List.of() : variablesOf(own.root());
    }

    /** Leaves out the entries that configure the engine, such as {@code javax.script.filename}, which no script can name. */
    private static List<Child> variablesOf(Namespace namespace) {
        return FrameNamespace.variablesOf(namespace).stream()
                .filter(variable -> !variable.name().contains("."))
                .toList();
    }

    /** The variable that a name means here, if it has a value. */
    Optional<Child> lookUp(String name) {
        Optional<Child> local = Optional.ofNullable(locals().get(name)).flatMap(Local::show);
        if (local.isPresent()) {
            return local;
        }
        return Stream.concat(topLevel().stream(), importersTopLevel().stream())
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }
}
