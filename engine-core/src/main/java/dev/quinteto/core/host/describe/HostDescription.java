package dev.quinteto.core.host.describe;

import static java.util.Objects.requireNonNull;

import dev.quinteto.HostAccess;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.host.ExportedFunction;
import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.describe.DescriptionJson.Entry;
import dev.quinteto.core.host.reflect.HostType;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * Describes what an engine's Bindings offer to scripts, in the format that {@code docs/editors.md} documents. It looks
 * only at the classes of the bound objects, and follows the declared types of their members.
 */
public final class HostDescription extends Job {
    public static final String FILE_NAME = "quinteto-host.json";
    public static final int VERSION = 1;

    private HostDescription() {}

    /** Gives the JSON text. */
    public static String of(Runner runner) {
        try {
            return (String) requireNonNull(runner.execute(new HostDescription()));
        } catch (QuintetoException e) {
            throw new IllegalStateException(e.diagnostic().message(), e);
        }
    }

    @Override
    protected Object perform(Run run) {
        DescribedTypes types = new DescribedTypes(run.hostAccess);
        List<Entry> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int scope : new TreeSet<>(run.context.getScopes())) {
            Bindings bindings = run.context.getBindings(scope);
            for (String name : bindings == null ? List.<String>of() : new TreeSet<>(bindings.keySet())) {
                // Settings and the attributes of JSR-223 have dots in their names, which no script can write.
                if (!name.contains(".") && seen.add(name)) {
                    names.addAll(describe(types, name, requireNonNull(bindings).get(name)));
                }
            }
        }
        return DescriptionJson.of(run.settings.library(), names, types.describeAll());
    }

    private static List<Entry> describe(DescribedTypes types, String name, @Nullable Object value) {
        if (value == null) {
            return List.of(new Entry(name, null, DescribedTypes.ANY, ""));
        }
        if (value instanceof ExportedFunction exported) {
            Class<?> owner = exported.owner.getClass();
            return types.overloads(new HostType(owner), Target.of(owner), exported.name, HostAccess.EXPORTED).stream()
                    .map(overload -> new Entry(name, overload.parameters(), overload.type(), overload.help()))
                    .toList();
        }
        if (value instanceof Closure function) {
            List<String> parameters = Collections.nCopies(function.code.parameters.length, DescribedTypes.ANY);
            return List.of(new Entry(name, parameters, DescribedTypes.ANY, ""));
        }
        if (HostFunctions.takesAnyArguments(value)) {
            return List.of(new Entry(name, List.of(DescribedTypes.ANY + "..."), DescribedTypes.ANY, ""));
        }
        Method function = new HostType(value.getClass()).functionMethod;
        return List.of(
                function != null
                        ? types.function(name, Target.of(value.getClass()), function, "")
                        : new Entry(name, null, types.nameOfBound(value.getClass()), ""));
    }
}
