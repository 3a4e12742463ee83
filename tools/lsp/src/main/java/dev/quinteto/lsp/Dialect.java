package dev.quinteto.lsp;

import dev.quinteto.HostFunction;
import dev.quinteto.Quinteto;
import dev.quinteto.core.engine.Engine;
import dev.quinteto.core.source.Translator;
import dev.quinteto.core.typed.TypedLanguage;
import dev.quinteto.core.vm.run.Runner;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One language as one host offers it, with an engine that only ever checks. */
final class Dialect {
    final String name;
    final Host host;
    final Runner runner;
    final Translator translator;
    final Description builtIns;

    /** Empty if the host is not described. */
    final Description hostNames;

    final Set<String> keywords;

    Dialect(String name, Host host, Locale locale) {
        this.name = name;
        this.host = host;
        this.hostNames = Objects.requireNonNullElse(host.description, Description.EMPTY);
        // A script without a host is most likely for the command line, which has the library.
        boolean hasLibrary = host.description == null || host.description.hasLibrary();
        Engine engine = (Engine)
                Quinteto.builder(name).locale(locale).library(hasLibrary).build();
        // The typed languages ask the Bindings which names exist, and which of those are functions.
        HostFunction standIn = arguments -> null;
        hostNames.names().forEach((bound, entries) -> {
            // A name with a dot could be a setting, and a description must not change those.
            if (!bound.contains(".")) {
                engine.put(bound, entries.get(0).parameters() != null ? standIn : new Object());
            }
        });
        this.runner = engine.runner();
        this.translator = Translator.of(locale, List.of(runner.language, new LspCatalog()));
        Description own = BuiltIns.of(name, locale);
        this.builtIns = hasLibrary ? BuiltIns.withLibrary(own, translator) : own;
        this.keywords = new TreeSet<>(runner.language.words());
        keywords.removeAll(builtIns.names().keySet());
    }

    /** Tells whether names that no function declares are only looked up while the script runs. */
    boolean isDynamic() {
        return !(runner.language instanceof TypedLanguage);
    }

    /** What a name means that a script does not declare. In a call only a function of the host's hides a built-in. */
    @Nullable
    Target findFree(String word, boolean isCalled) {
        List<Description.Entry> ofHost = hostNames.names().get(word);
        List<Description.Entry> builtIn = builtIns.names().get(word);
        if (ofHost != null && (builtIn == null || !isCalled || ofHost.get(0).parameters() != null)) {
            return new Target.Described(hostNames, ofHost);
        }
        return builtIn == null ? null : new Target.Described(builtIns, builtIn);
    }

    boolean knows(String word) {
        return keywords.contains(word) || findFree(word, false) != null;
    }
}
