package dev.quinteto.core.run;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.scope.Global;
import dev.quinteto.core.scope.Namespace;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compiled source, with what its front end assumed of the Bindings. It is immutable and shared. */
final class Program {
    private static final Object[] NO_CAPTURES = {};

    private final Language language;
    private final Code main;
    private final Map<Global, @Nullable Object> declarations;
    private final Map<String, Boolean> hostNames;
    private final Map<String, Boolean> hostFunctions;

    Program(
            Language language,
            Code main,
            Map<Global, @Nullable Object> declarations,
            Map<String, Boolean> hostNames,
            Map<String, Boolean> hostFunctions) {
        this.language = language;
        this.main = main;
        this.declarations = declarations;
        this.hostNames = hostNames;
        this.hostFunctions = hostFunctions;
    }

    boolean fits(Run run, Namespace namespace) {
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

    /** @param once whether this program will never be linked again */
    Closure link(Runner runner, Namespace namespace, boolean once) {
        return new Closure(main, new Environment(runner, language, namespace, main, once), NO_CAPTURES);
    }
}
