package dev.quinteto.harness;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.engine.Engine;
import dev.quinteto.core.engine.EngineFactory;
import dev.quinteto.core.library.LibraryFunction;
import dev.quinteto.core.vm.run.Runner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.SortedSet;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** The languages that are installed. Each goes by the first of its names. */
public final class Languages {
    private final List<EngineFactory> factories = new ArrayList<>();

    public Languages() {
        for (ScriptEngineFactory factory : ServiceLoader.load(ScriptEngineFactory.class)) {
            if (factory instanceof EngineFactory ours) {
                factories.add(ours);
            }
        }
    }

    /** The keywords and built-in names of an engine's language. */
    public static List<String> words(QuintetoEngine engine) {
        Runner runner = ((Engine) engine).runner();
        List<String> words = new ArrayList<>(runner.language.words());
        if (runner.hasLibrary()) {
            words.addAll(LibraryFunction.spellings());
        }
        return words;
    }

    /** What can follow a dot after a top-level name and any members of it. No code runs. */
    public static SortedSet<String> members(QuintetoEngine engine, List<String> path) throws QuintetoException {
        return MemberCompletion.after(((Engine) engine).runner(), path);
    }

    /** The language that has a name, in any case; null if there is none. */
    public @Nullable String named(String name) {
        for (ScriptEngineFactory factory : factories) {
            if (factory.getNames().contains(name.toLowerCase(Locale.ROOT))) {
                return factory.getNames().get(0);
            }
        }
        return null;
    }

    /** The language that a file's extension stands for, in any case; null if there is none. */
    public @Nullable String of(Path file) {
        for (EngineFactory factory : factories) {
            if (factory.hasExtensionOf(file)) {
                return factory.getNames().get(0);
            }
        }
        return null;
    }

    /** The version that all engines share. At least one must be installed. */
    public String version() {
        return factories.get(0).getEngineVersion();
    }

    /** Gives "hasya (.hsy), heza (.hz)". */
    @Override
    public String toString() {
        List<String> all = new ArrayList<>();
        for (ScriptEngineFactory factory : factories) {
            all.add(factory.getNames().get(0) + " (." + factory.getExtensions().get(0) + ")");
        }
        all.sort(null);
        return all.isEmpty() ? "none" : String.join(", ", all);
    }
}
