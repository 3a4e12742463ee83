package dev.quinteto;

import dev.quinteto.spi.EngineProvider;
import java.util.Iterator;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Finds a language's factory, also where a plugin server's context class loader does not see it. */
final class EngineFinder {
    /** A broken class path can fail on every call, so the search must end by itself. */
    private static final int MAX_BROKEN_PROVIDERS = 100;

    private final String language;
    private final Set<String> installed = new TreeSet<>();

    private EngineFinder(String language) {
        this.language = language;
    }

    static EngineProvider find(String language) {
        EngineFinder finder = new EngineFinder(language);
        EngineProvider found = finder.search(EngineFinder.class.getClassLoader());
        if (found == null) {
            found = finder.search(callerLoader());
        }
        if (found == null) {
            found = finder.search(Thread.currentThread().getContextClassLoader());
        }
        if (found == null) {
            throw new IllegalArgumentException("no language named '" + language + "' is installed; found "
                    + (finder.installed.isEmpty() ? "none" : String.join(", ", finder.installed)));
        }
        return found;
    }

    private @Nullable EngineProvider search(@Nullable ClassLoader loader) {
        Iterator<ScriptEngineFactory> factories =
                ServiceLoader.load(ScriptEngineFactory.class, loader).iterator();
        for (int broken = 0; broken < MAX_BROKEN_PROVIDERS; ) {
            try {
                if (!factories.hasNext()) {
                    break;
                }
                if (factories.next() instanceof EngineProvider provider) {
                    if (provider.getNames().contains(language)) {
                        return provider;
                    }
                    installed.add(provider.getNames().get(0));
                }
            } catch (ServiceConfigurationError | LinkageError someoneElsesEngine) {
                broken++;
            }
        }
        return null;
    }

    private static @Nullable ClassLoader callerLoader() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(type -> type != EngineFinder.class && type != Quinteto.class)
                        .findFirst())
                .map(Class::getClassLoader)
                .orElse(null);
    }
}
