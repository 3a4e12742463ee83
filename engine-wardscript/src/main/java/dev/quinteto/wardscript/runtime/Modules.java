package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.Trampoline;
import dev.quinteto.core.vm.run.Resource;
import dev.quinteto.core.vm.run.Run;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The modules that one Bindings has read from files, and its built-in {@code import}. */
public final class Modules implements Native, Measurable {
    /** The variable whose value is the result of importing a module. */
    public static final String VALUE = "$module";

    private static final String EXTENSION = ".ward";
    private static final int ENTRY_BYTES = 96;

    private final Map<String, Object> byName = new ConcurrentHashMap<>();
    private final Map<Path, Object> byFile = new ConcurrentHashMap<>();

    /** Where modules are loaded: that of the last source to use {@code import}, so that they run on its engine. */
    private volatile Environment environment;

    private record Import(Modules modules, String name, Path file) {}

    /** The modules that a run is in the middle of. If it fails or is dropped, this goes and they can run again. */
    private static final class Running implements Resource {
        final Deque<Import> imports = new ArrayDeque<>();
    }

    private Modules(Environment environment) {
        this.environment = environment;
    }

    /** The file that an import of a name reads; null for a standard module. */
    public static @Nullable String fileOf(String name) {
        return StandardModules.global(name) != null ? null : name + EXTENSION;
    }

    static Modules of(Environment environment) {
        Modules modules = environment.namespace.state(Modules.class, () -> new Modules(environment));
        modules.environment = environment;
        return modules;
    }

    @Override
    public String label() {
        return "import";
    }

    @Override
    public Object call(Run run, Arguments arguments) {
        arguments.requireCount(1);
        String name = arguments.textAt(0);
        Global standard = StandardModules.global(name);
        if (standard != null) {
            return StandardModules.load(run, environment.cell(standard));
        }
        Object known = byName.get(name);
        return known != null ? known : importFile(run, name);
    }

    private Object importFile(Run run, String name) {
        Path file = run.files().resolve(name + EXTENSION);
        Object known = byFile.get(file);
        if (known != null) {
            return remember(run, name, known);
        }
        if (isRunning(run, file)) {
            return Nil.VALUE;
        }
        Source source = run.files().readSource(name + EXTENSION);
        run.work(source.text().length());
        Closure main = environment.load(run, source, environment.namespace);
        run.resource(Running.class, Running::new).imports.push(new Import(this, name, file));
        return new Trampoline(main, new Object[0]);
    }

    private boolean isRunning(Run run, Path file) {
        for (Run importer = run; importer != null; importer = importer.parent()) {
            Running running = importer.findResource(Running.class);
            if (running != null) {
                run.work(running.imports.size());
                for (Import other : running.imports) {
                    if (other.modules() == this && other.file().equals(file)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Ends the innermost running module, and gives the result of its import. */
    static Object complete(Run run, @Nullable Object value) {
        Import done = run.resource(Running.class, Running::new).imports.pop();
        if (value == null) {
            throw new ScriptError(
                    "expected {0} to store its value in '$module', but it has no such variable",
                    Messages.quote(done.name() + EXTENSION));
        }
        Object earlier = done.modules().byFile.putIfAbsent(done.file(), value);
        return done.modules().remember(run, done.name(), earlier != null ? earlier : value);
    }

    private Object remember(Meter meter, String name, Object module) {
        meter.allocate(ENTRY_BYTES + name.length());
        Object earlier = byName.putIfAbsent(name, module);
        return earlier != null ? earlier : module;
    }

    @Override
    public void measure(Footprint footprint) {
        for (String name : byName.keySet()) {
            footprint.addBytes(ENTRY_BYTES + (long) name.length());
        }
        footprint.addAll(byName.values());
        footprint.addAll(byFile.values());
        footprint.add(environment);
    }
}
