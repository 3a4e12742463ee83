package dev.quinteto.devanix;

import dev.quinteto.core.engine.EngineFactory;
import dev.quinteto.core.vm.Language;
import java.util.List;

/** Makes engines for DeVaNix, the statically typed language of Jennifer Dos Reis and José Alberto Goncalves. */
public final class DevanixEngineFactory extends EngineFactory {
    /** Makes the factory, which loads nothing of the language yet. */
    public DevanixEngineFactory() {
        super("DeVaNix", List.of("devanix", "DeVaNix", "Devanix"), List.of("dvx"));
    }

    @Override
    protected Language language() {
        return DevanixLanguage.INSTANCE;
    }

    @Override
    protected String outputStatement(String text) {
        return "writeln " + quoted(text);
    }

    @Override
    protected String program(List<String> statements) {
        return String.join("\n", statements) + "\n";
    }
}
