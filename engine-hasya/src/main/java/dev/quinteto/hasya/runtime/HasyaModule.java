package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A file that has been imported. Java sees it as an opaque object, on which it can invoke methods. */
public final class HasyaModule implements ScriptView, Measurable {
    final String name;
    private final Environment environment;

    /** The members found so far, since linking a name takes a lock. */
    private final Map<String, Cell> members = new ConcurrentHashMap<>();

    HasyaModule(String name, Environment environment) {
        this.name = name;
        this.environment = environment;
    }

    /** The value of one of its own top-level names, and never of the host's. */
    public @Nullable Object find(String member) {
        return cell(member).peek();
    }

    Map<String, Object> variables() {
        Map<String, Object> variables = new HashMap<>();
        for (String member : environment.namespace.names()) {
            Object value = find(member);
            if (value != null) {
                variables.put(member, value);
            }
        }
        return variables;
    }

    Object read(String member) {
        Object value = find(member);
        if (value == null) {
            throw new ScriptError(Spelling.suggest(
                    Message.of("the module {0} has no member {1}", Messages.quote(name), Messages.quote(member)),
                    member,
                    environment.namespace.names()));
        }
        return value;
    }

    void write(Run run, String member, Object value) {
        Globals.write(run, cell(member), value);
    }

    private Cell cell(String member) {
        Cell cell = members.get(member);
        if (cell == null) {
            cell = environment.cell(Global.variable(member));
            if (cell.peek() != null) {
                members.put(member, cell);
            }
        }
        return cell;
    }

    @Override
    public String toString() {
        return "<módulo " + name + ">";
    }

    /** The names that have a value, in order. */
    List<String> memberNames() {
        return environment.namespace.names().stream()
                .filter(member -> find(member) != null)
                .sorted()
                .toList();
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.add(environment);
    }
}
