package dev.quinteto.core.vm.scope;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.vm.io.StandardStreams;
import dev.quinteto.spi.EngineOptions;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** The default context. The JDK's own allocates some 25 kB of stream buffers, many times the rest of an engine. */
public final class Context implements ScriptContext {
    private static final List<Integer> SCOPES = List.of(ENGINE_SCOPE, GLOBAL_SCOPE);

    private volatile Bindings engineScope;
    private volatile @Nullable Bindings globalScope;
    private volatile @Nullable Reader reader;
    private volatile @Nullable Writer writer;
    private volatile @Nullable Writer errorWriter;

    public Context(EngineOptions options) {
        engineScope = new ScriptBindings();
        reader = options.input() != null ? options.input() : StandardStreams.input();
        writer = options.output() != null ? options.output() : StandardStreams.output();
        errorWriter = options.errorOutput() != null ? options.errorOutput() : StandardStreams.errorOutput();
    }

    /** A context like another, but for its engine scope. */
    public Context(ScriptContext model, Bindings bindings) {
        engineScope = requireNonNull(bindings, "bindings");
        globalScope = model.getBindings(GLOBAL_SCOPE);
        reader = model.getReader();
        writer = model.getWriter();
        errorWriter = model.getErrorWriter();
    }

    @Override
    public void setBindings(@Nullable Bindings bindings, int scope) {
        switch (scope) {
            case ENGINE_SCOPE -> {
                engineScope = requireNonNull(bindings, "the engine scope cannot be null");
            }
            case GLOBAL_SCOPE -> {
                globalScope = bindings;
            }
            default -> throw noSuchScope(scope);
        }
    }

    @Override
    public @Nullable Bindings getBindings(int scope) {
        return switch (scope) {
            case ENGINE_SCOPE -> engineScope;
            case GLOBAL_SCOPE -> globalScope;
            default -> throw noSuchScope(scope);
        };
    }

    @Override
    public void setAttribute(String name, @Nullable Object value, int scope) {
        Bindings bindings = scopeFor(name, scope);
        if (bindings != null) {
            bindings.put(name, value);
        }
    }

    @Override
    public @Nullable Object getAttribute(String name, int scope) {
        Bindings bindings = scopeFor(name, scope);
        return bindings == null ? null : bindings.get(name);
    }

    @Override
    public @Nullable Object removeAttribute(String name, int scope) {
        Bindings bindings = scopeFor(name, scope);
        return bindings == null ? null : bindings.remove(name);
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        int scope = getAttributesScope(name);
        return scope < 0 ? null : getAttribute(name, scope);
    }

    @Override
    public int getAttributesScope(String name) {
        if (holds(name, ENGINE_SCOPE)) {
            return ENGINE_SCOPE;
        }
        return holds(name, GLOBAL_SCOPE) ? GLOBAL_SCOPE : -1;
    }

    private boolean holds(String name, int scope) {
        Bindings bindings = scopeFor(name, scope);
        return bindings != null && bindings.containsKey(name);
    }

    @Override
    public List<Integer> getScopes() {
        return SCOPES;
    }

    @Override
    public @Nullable Reader getReader() {
        return reader;
    }

    @Override
    public void setReader(@Nullable Reader reader) {
        this.reader = reader;
    }

    @Override
    public @Nullable Writer getWriter() {
        return writer;
    }

    @Override
    public void setWriter(@Nullable Writer writer) {
        this.writer = writer;
    }

    @Override
    public @Nullable Writer getErrorWriter() {
        return errorWriter;
    }

    @Override
    public void setErrorWriter(@Nullable Writer writer) {
        this.errorWriter = writer;
    }

    private @Nullable Bindings scopeFor(String name, int scope) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("a name cannot be empty");
        }
        return getBindings(scope);
    }

    private static IllegalArgumentException noSuchScope(int scope) {
        return new IllegalArgumentException("there is no scope " + scope);
    }

    /** Tells whether neither scope has any of the settings' keys. */
    public boolean lacksSettings(List<String> keys) {
        return lacksSettings(engineScope, keys) && lacksSettings(globalScope, keys);
    }

    private static boolean lacksSettings(@Nullable Bindings scope, List<String> keys) {
        if (scope instanceof ScriptBindings own) {
            return !own.namespace().mayHoldSettings();
        }
        for (int i = 0; scope != null && i < keys.size(); i++) {
            if (scope.containsKey(keys.get(i))) {
                return false;
            }
        }
        return true;
    }
}
