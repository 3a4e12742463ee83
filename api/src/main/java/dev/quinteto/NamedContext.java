package dev.quinteto;

import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;

/** Shares another context's Bindings and streams, and names the script without storing the name in those Bindings. */
final class NamedContext extends SimpleScriptContext {
    private final String scriptName;

    NamedContext(ScriptContext shared, String scriptName) {
        this.scriptName = scriptName;
        engineScope = shared.getBindings(ENGINE_SCOPE);
        globalScope = shared.getBindings(GLOBAL_SCOPE);
        reader = shared.getReader();
        writer = shared.getWriter();
        errorWriter = shared.getErrorWriter();
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return name.equals(ScriptEngine.FILENAME) ? scriptName : super.getAttribute(name);
    }
}
