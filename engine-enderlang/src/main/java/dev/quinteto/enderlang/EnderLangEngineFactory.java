package dev.quinteto.enderlang;

import dev.quinteto.core.engine.EngineFactory;
import dev.quinteto.core.vm.Language;
import java.util.List;

/** Makes engines for EnderLang, the statically typed language of Samir Cabrera and Luis Urbina. */
public final class EnderLangEngineFactory extends EngineFactory {
    /** Makes a factory; this loads nothing of the language. */
    public EnderLangEngineFactory() {
        super("EnderLang", List.of("enderlang", "EnderLang"), List.of("edlg"));
    }

    @Override
    protected Language language() {
        return EnderLangLanguage.INSTANCE;
    }

    @Override
    protected String outputStatement(String text) {
        return "villager_offer(" + quoted(text) + ")";
    }

    /** A semicolon on a line of its own is safe from a line comment, and harmless after another. */
    @Override
    protected String program(List<String> statements) {
        return String.join("\n;\n", statements) + "\n";
    }
}
