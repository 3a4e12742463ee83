package dev.quinteto;

import dev.quinteto.spi.EngineProvider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/**
 * Finds a language's factory, also where a plugin server's context class loader does not see it. The command line
 * starts through here, so the usual way uses no lambda, which would be slow to link.
 */
abstract class EngineFinder {
    /** A broken class path can fail on every call, so a scan must end by itself. */
    private static final int MAX_BROKEN_PROVIDERS = 100;

    /**
     * The factories that this class's own loader sees, which live as long as that loader anyway. Those of other
     * loaders are looked for each time, since remembering them would keep a plugin from being unloaded.
     */
    private static final List<EngineProvider> BESIDE_THE_API =
            List.copyOf(scan(EngineFinder.class.getClassLoader(), new LinkedHashMap<>()));

    static EngineProvider byName(String language) {
        return new EngineFinder() {
            @Override
            boolean accepts(EngineProvider provider) {
                return provider.getNames().contains(language);
            }

            @Override
            String wanted() {
                return "named '" + language + "'";
            }

            @Override
            String describe(EngineProvider provider) {
                return provider.getNames().get(0);
            }
        }.find();
    }

    static EngineProvider byExtension(Path file) {
        return new EngineFinder() {
            @Override
            boolean accepts(EngineProvider provider) {
                return provider.hasExtensionOf(file);
            }

            @Override
            String wanted() {
                return "for the extension of '" + file + "'";
            }

            @Override
            String describe(EngineProvider provider) {
                return provider.getNames().get(0) + " (."
                        + provider.getExtensions().get(0) + ")";
            }
        }.find();
    }

    abstract boolean accepts(EngineProvider provider);

    /** Completes "no language ... is installed". */
    abstract String wanted();

    /** How the error lists a language that is installed. */
    abstract String describe(EngineProvider provider);

    final EngineProvider find() {
        for (EngineProvider provider : BESIDE_THE_API) {
            if (accepts(provider)) {
                return provider;
            }
        }
        List<EngineProvider> others = new ArrayList<>();
        Map<String, Throwable> failures = new LinkedHashMap<>();
        for (ClassLoader loader : loaders()) {
            for (EngineProvider provider : scan(loader, failures)) {
                if (accepts(provider)) {
                    return provider;
                }
                others.add(provider);
            }
        }
        throw notFound(others, failures);
    }

    /** Our own loader is scanned again, for the reasons of its failures and for any jar that it has gained. */
    private static Set<@Nullable ClassLoader> loaders() {
        Set<@Nullable ClassLoader> loaders = new LinkedHashSet<>();
        loaders.add(EngineFinder.class.getClassLoader());
        loaders.add(callerLoader());
        loaders.add(Thread.currentThread().getContextClassLoader());
        return loaders;
    }

    private static @Nullable ClassLoader callerLoader() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(type -> type != EngineFinder.class && type != Quinteto.class)
                        .findFirst())
                .map(Class::getClassLoader)
                .orElse(null);
    }

    /**
     * Makes our factories, and none of another vendor's.
     *
     * @param failures gains the error of each provider that cannot be loaded, under its text
     */
    private static List<EngineProvider> scan(@Nullable ClassLoader loader, Map<String, Throwable> failures) {
        List<EngineProvider> found = new ArrayList<>();
        Iterator<ServiceLoader.Provider<ScriptEngineFactory>> listed =
                ServiceLoader.load(ScriptEngineFactory.class, loader).stream().iterator();
        for (int broken = 0; broken < MAX_BROKEN_PROVIDERS; ) {
            try {
                if (!listed.hasNext()) {
                    break;
                }
                ServiceLoader.Provider<ScriptEngineFactory> next = listed.next();
                if (EngineProvider.class.isAssignableFrom(next.type())) {
                    found.add((EngineProvider) next.get());
                }
            } catch (ServiceConfigurationError | LinkageError e) {
                failures.putIfAbsent(e.getCause() == null ? e.toString() : e + ", caused by " + e.getCause(), e);
                broken++;
            }
        }
        return found;
    }

    private IllegalArgumentException notFound(List<EngineProvider> others, Map<String, Throwable> failures) {
        Set<String> installed = new TreeSet<>();
        boolean mayBeMerged = others.isEmpty();
        for (EngineProvider other : others) {
            installed.add(describe(other));
            mayBeMerged |= other.getClass().getProtectionDomain() == EngineFinder.class.getProtectionDomain();
        }
        StringBuilder message = new StringBuilder("no language " + wanted() + " is installed; found ")
                .append(installed.isEmpty() ? "none" : String.join(", ", installed));
        if (!failures.isEmpty()) {
            message.append(". Some script engines failed to load: ").append(String.join("; ", failures.keySet()));
        }
        if (mayBeMerged) {
            message.append(". Depend on the language's quinteto-engine jar. If you merge jars into one, also merge"
                    + " their META-INF/services files: use ServicesResourceTransformer with Maven's shade plugin, or"
                    + " mergeServiceFiles() with Gradle's Shadow");
        }
        return new IllegalArgumentException(
                message.toString(), failures.values().stream().findFirst().orElse(null));
    }
}
