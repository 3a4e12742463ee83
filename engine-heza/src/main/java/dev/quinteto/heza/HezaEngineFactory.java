package dev.quinteto.heza;

import dev.quinteto.core.engine.EngineFactory;
import dev.quinteto.core.vm.Language;
import java.util.List;

/** Makes engines for Heza, which is known by the name {@code heza} and the extension {@code hz}. */
public final class HezaEngineFactory extends EngineFactory {
    /** Loads nothing of the language yet. */
    public HezaEngineFactory() {
        super("Heza", List.of("heza", "Heza"), List.of("hz", "HZ"));
    }

    @Override
    protected Language language() {
        return HezaLanguage.INSTANCE;
    }

    /** Heza has no way to spell a CR, so any line end in the text is printed as LF. */
    @Override
    protected String outputStatement(String text) {
        return "out->\"" + text.replace("\"", "\"\"") + "\", LINE";
    }

    @Override
    protected String program(List<String> statements) {
        return String.join("\n", statements);
    }
}
