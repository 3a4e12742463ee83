package dev.quinteto.hasya.runtime;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Resource;
import dev.quinteto.core.vm.run.Run;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Loads modules. The Bindings keep those that have loaded, and the run those that are loading, so a module that fails
 * is forgotten with its run.
 */
public final class Imports {
    public static final String EXTENSION = ".hsy";

    private static final class Loaded implements Measurable {
        final Map<String, HasyaModule> byName = new ConcurrentHashMap<>();

        @Override
        public void measure(Footprint footprint) {
            footprint.addAll(byName.values());
        }
    }

    private static final class Loading implements Resource {
        final Map<String, HasyaModule> byName = new HashMap<>();
    }

    private Imports() {}

    @Op
    public static @Nullable Object find(Environment environment, String name) {
        return loaded(environment).get(name);
    }

    /** Compiles a module, and gives its top level to be called. */
    @Op
    public static Closure begin(Run run, Environment environment, String name) {
        for (Run outer = run; outer != null; outer = outer.parent()) {
            if (loading(outer).containsKey(name)) {
                throw new ScriptError("cannot import {0} while it is still loading", Messages.quote(name));
            }
        }
        Closure topLevel =
                environment.load(run, run.files().readSource(name + EXTENSION), environment.namespace.newModule());
        run.resource(Loading.class, Loading::new).byName.put(name, new HasyaModule(name, topLevel.environment));
        return topLevel;
    }

    @Op
    public static Object finish(Run run, Environment environment, String name) {
        HasyaModule module = requireNonNull(loading(run).remove(name));
        // Another task may have loaded it while this one was paused.
        HasyaModule earlier = loaded(environment).putIfAbsent(name, module);
        return earlier != null ? earlier : module;
    }

    /** Tells whether any module is loading, also under Java code that has called back. */
    static boolean isLoading(Run run) {
        for (Run outer = run; outer != null; outer = outer.parent()) {
            if (!loading(outer).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static Map<String, HasyaModule> loaded(Environment environment) {
        return environment.namespace.root().state(Loaded.class, Loaded::new).byName;
    }

    private static Map<String, HasyaModule> loading(Run run) {
        Loading loading = run.findResource(Loading.class);
        return loading == null ? Map.of() : loading.byName;
    }
}
