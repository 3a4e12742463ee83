package dev.quinteto.hasya;

import dev.quinteto.core.engine.EngineFactory;
import dev.quinteto.core.vm.Language;
import java.util.List;

/** Makes engines for Hasya, a dynamically typed language with Spanish keywords and indented blocks. */
public final class HasyaEngineFactory extends EngineFactory {
    /** Makes a factory, which loads nothing of the language yet. */
    public HasyaEngineFactory() {
        super("Hasya", List.of("hasya", "Hasya"), List.of("hsy"));
    }

    @Override
    protected Language language() {
        return HasyaLanguage.INSTANCE;
    }

    @Override
    protected String outputStatement(String text) {
        return "mostrar(" + quoted(text) + ")";
    }

    @Override
    protected String program(List<String> statements) {
        return String.join("\n", statements) + "\n";
    }
}
