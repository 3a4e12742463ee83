package dev.quinteto.core.vm.link;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.Namespace;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compiled source, with what its front end assumed of the Bindings. Threads share it. */
public final class Program {
    private static final Object[] NO_CAPTURES = {};

    private final Language language;
    public final Code main;
    private final CodeSize.Totals size;
    private final Map<Global, @Nullable Object> declarations;
    private final Map<String, Boolean> hostNames;
    private final Map<String, Boolean> hostFunctions;

    /** Null if the code is the same with either setting. */
    private final @Nullable Boolean exactDecimals;

    /** Null if the source names no function of the library. */
    private final @Nullable Boolean library;

    Program(
            Language language,
            Code main,
            Map<Global, @Nullable Object> declarations,
            Map<String, Boolean> hostNames,
            Map<String, Boolean> hostFunctions,
            @Nullable Boolean exactDecimals,
            @Nullable Boolean library,
            CodeSize.Totals size) {
        this.size = size;
        this.language = language;
        this.main = main;
        this.declarations = declarations;
        this.hostNames = hostNames;
        this.hostFunctions = hostFunctions;
        this.exactDecimals = exactDecimals;
        this.library = library;
    }

    /** Tells whether some Bindings give the answers that the front end assumed. */
    public boolean fits(Run run, Namespace namespace) {
        if ((exactDecimals != null && exactDecimals != run.hasExactDecimals())
                || (library != null && library != run.settings.library())) {
            return false;
        }
        for (Map.Entry<Global, @Nullable Object> assumed : declarations.entrySet()) {
            if (!Objects.equals(assumed.getValue(), namespace.declaration(run, language, assumed.getKey()))) {
                return false;
            }
        }
        for (Map.Entry<String, Boolean> assumed : hostNames.entrySet()) {
            if (assumed.getValue() != namespace.hostBinds(run, language, assumed.getKey())) {
                return false;
            }
        }
        for (Map.Entry<String, Boolean> assumed : hostFunctions.entrySet()) {
            if (assumed.getValue() != namespace.hostBindsFunction(run, language, assumed.getKey())) {
                return false;
            }
        }
        return true;
    }

    /** Links a program that will never be linked again, so that bytecode can embed its cells. */
    public Closure linkOnce(Run run, Runner runner, Namespace namespace) {
        return link(run, runner, namespace, true);
    }

    /** For a program that can be linked again, to other Bindings. */
    public Closure link(Run run, Runner runner, Namespace namespace) {
        return link(run, runner, namespace, false);
    }

    private Closure link(Run run, Runner runner, Namespace namespace, boolean once) {
        run.retain(size.retainable());
        return new Closure(main, new Environment(runner, language, namespace, main, size, once), NO_CAPTURES);
    }
}
