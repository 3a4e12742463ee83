package dev.quinteto.spi;

import dev.quinteto.QuintetoEngine;
import javax.script.ScriptEngineFactory;

/** How the builder reaches an engine that it cannot depend on. Not for hosts. */
public interface EngineProvider extends ScriptEngineFactory {
    QuintetoEngine getScriptEngine(EngineOptions options);
}
