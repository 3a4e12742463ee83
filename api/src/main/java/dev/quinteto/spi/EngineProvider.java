package dev.quinteto.spi;

import dev.quinteto.QuintetoEngine;
import java.nio.file.Path;
import java.util.Locale;
import javax.script.ScriptEngineFactory;

/** How the builder reaches an engine that it cannot depend on. Not for hosts. */
public interface EngineProvider extends ScriptEngineFactory {
    QuintetoEngine getScriptEngine(EngineOptions options);

    /** Tells whether a file's name ends in one of the language's extensions, in upper or lower case. */
    default boolean hasExtensionOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (String extension : getExtensions()) {
            if (name.endsWith("." + extension.toLowerCase(Locale.ROOT))) {
                return true;
            }
        }
        return false;
    }
}
