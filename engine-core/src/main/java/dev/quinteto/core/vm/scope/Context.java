package dev.quinteto.core.vm.scope;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.vm.io.StandardStreams;
import dev.quinteto.spi.EngineOptions;
import java.io.Reader;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** The default context. The JDK's own allocates some 25 kB of stream buffers, many times the rest of an engine. */
public final class Context implements ScriptContext {
    private static final List<Integer> SCOPES = List.of(ENGINE_SCOPE, GLOBAL_SCOPE);

    private static final Class<?> HASH_MAP_KEYS = new HashMap<>().keySet().getClass();

    private @Nullable Bindings plainGlobalScope;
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

    /**
     * An object that stays the same while the attributes of these keys do; null if there is no quick way to tell.
     *
     * @param thorough if false, the global scope may be asked whether it is empty, if it is like a manager's own
     */
    public @Nullable Object settingsStamp(List<String> keys, boolean thorough) {
        Bindings global = globalScope;
        if (global != null && (thorough || !isEmptyHashMap(global)) && !lacksSettings(global, keys)) {
            return null;
        }
        Bindings engine = engineScope;
        if (engine instanceof ScriptBindings own) {
            return own.namespace().settingsStamp();
        }
        return lacksSettings(engine, keys) ? Namespace.NO_SETTINGS : null;
    }

    /** True only if the global scope is missing, or is like a manager's own and empty. */
    boolean hasNoOuterValues() {
        Bindings global = globalScope;
        return global == null || (global == plainGlobalScope && global.isEmpty());
    }

    private boolean isEmptyHashMap(Bindings bindings) {
        if (bindings != plainGlobalScope) {
            if (!wrapsHashMap(bindings)) {
                return false;
            }
            plainGlobalScope = bindings;
        }
        return bindings.isEmpty();
    }

    /** Asking a lazy map whether it is empty would make it list its entries. Asking for its view of the keys does not. */
    private static boolean wrapsHashMap(Bindings bindings) {
        try {
            return bindings.getClass() == SimpleBindings.class
                    && bindings.keySet().getClass() == HASH_MAP_KEYS;
        } catch (RuntimeException | AssertionError lazy) {
            return false;
        }
    }

    private static boolean lacksSettings(Bindings bindings, List<String> keys) {
        if (bindings instanceof ScriptBindings own) {
            return own.namespace().settingsStamp() == Namespace.NO_SETTINGS;
        }
        for (int i = 0; i < keys.size(); i++) {
            if (bindings.containsKey(keys.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void setBindings(@Nullable Bindings bindings, int scope) {
        switch (scope) {
            case ENGINE_SCOPE -> {
                engineScope = requireNonNull(bindings, "the engine scope cannot be null");
            }
            case GLOBAL_SCOPE -> {
                globalScope = bindings;
                plainGlobalScope = null;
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
        for (int scope : SCOPES) {
            Bindings bindings = scopeFor(name, scope);
            if (bindings != null && bindings.containsKey(name)) {
                return scope;
            }
        }
        return -1;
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
}
