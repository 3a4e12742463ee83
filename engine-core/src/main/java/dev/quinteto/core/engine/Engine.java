package dev.quinteto.core.engine;

import static java.util.Objects.requireNonNull;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptTask;
import dev.quinteto.core.host.ExportedFunction;
import dev.quinteto.core.host.describe.HostDescription;
import dev.quinteto.core.host.proxy.ScriptInterfaces;
import dev.quinteto.core.host.proxy.ScriptMethod;
import dev.quinteto.core.jit.BytecodeCompiler;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.memory.Census;
import dev.quinteto.core.vm.run.Invocation;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.Context;
import dev.quinteto.core.vm.scope.ScriptBindings;
import dev.quinteto.spi.EngineOptions;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** JSR-223 for every language. It checks arguments as {@code javax.script} prescribes; a {@link Runner} does the work. */
public final class Engine implements QuintetoEngine {
    private final ScriptEngineFactory factory;
    private final Runner runner;
    private final Functions functions;

    Engine(ScriptEngineFactory factory, Language language, EngineOptions options) {
        this.factory = factory;
        this.runner = new Runner(language, options, new JavaInterop(), new BytecodeCompiler());
        this.functions = new Functions(runner);
    }

    /** For the project's own tools. */
    public Runner runner() {
        return runner;
    }

    @Override
    public @Nullable Object eval(String script) throws QuintetoException {
        return eval(script, getContext());
    }

    @Override
    public @Nullable Object eval(Reader reader) throws QuintetoException {
        return eval(reader, getContext());
    }

    @Override
    public @Nullable Object eval(String script, Bindings bindings) throws QuintetoException {
        return eval(script, new Context(getContext(), bindings));
    }

    @Override
    public @Nullable Object eval(Reader reader, Bindings bindings) throws QuintetoException {
        return eval(reader, new Context(getContext(), bindings));
    }

    @Override
    public @Nullable Object eval(String script, ScriptContext context) throws QuintetoException {
        return new Script(runner, Sources.of(script, context)).eval(context);
    }

    @Override
    public @Nullable Object eval(Reader reader, ScriptContext context) throws QuintetoException {
        return new Script(runner, Sources.of(runner, reader, context)).eval(context);
    }

    @Override
    public @Nullable Object eval(String script, String name) throws QuintetoException {
        Source source = new Source(requireNonNull(name, "name"), requireNonNull(script, "script"));
        return new Script(runner, source).eval(getContext());
    }

    @Override
    public @Nullable Object eval(Path file) throws QuintetoException {
        return new Script(runner, Sources.of(runner, file)).eval(getContext());
    }

    @Override
    public List<Diagnostic> check(String source) {
        return new Script(runner, Sources.of(source, getContext())).check();
    }

    @Override
    public List<Diagnostic> check(Path file) throws QuintetoException {
        return new Script(runner, Sources.of(runner, file)).check();
    }

    @Override
    public CompiledScript compile(String script) throws QuintetoException {
        return compile(Sources.of(script, getContext()));
    }

    @Override
    public CompiledScript compile(Reader reader) throws QuintetoException {
        return compile(Sources.of(runner, reader, getContext()));
    }

    private CompiledScript compile(Source source) throws QuintetoException {
        Script script = new Script(runner, source);
        script.compile();
        return new CompiledScript() {
            @Override
            public @Nullable Object eval(ScriptContext context) throws QuintetoException {
                return script.eval(requireNonNull(context, "context"));
            }

            @Override
            public @Nullable Object eval(@Nullable Bindings bindings) throws QuintetoException {
                return eval(bindings == null ? getContext() : new Context(getContext(), bindings));
            }

            @Override
            public ScriptEngine getEngine() {
                return Engine.this;
            }
        };
    }

    @Override
    public @Nullable Object invokeFunction(String name, @Nullable Object... arguments)
            throws QuintetoException, NoSuchMethodException {
        @Nullable Object[] given = Invocation.orNone(arguments);
        return runner.execute(new Invocation(functions.require(requireNonNull(name, "name"), given.length), given));
    }

    @Override
    public @Nullable Object invokeMethod(@Nullable Object receiver, String name, @Nullable Object... arguments)
            throws QuintetoException, NoSuchMethodException {
        requireNonNull(name, "name");
        @Nullable Object[] given = Invocation.orNone(arguments);
        ScriptMethod method =
                functions.findMethod(getContext(), functions.requireScriptObject(receiver), name, given.length);
        if (method == null) {
            throw new NoSuchMethodException("the object has no function " + Messages.quote(name) + " of " + given.length
                    + (given.length == 1 ? " argument" : " arguments"));
        }
        return runner.execute(new Invocation(method.function(), method.arguments(given)));
    }

    @Override
    public ScriptTask start(String function, @Nullable Object... arguments) throws NoSuchMethodException {
        @Nullable Object[] given = Invocation.orNone(arguments);
        return new Task(runner, functions.require(requireNonNull(function), given.length), given);
    }

    @Override
    public <T> @Nullable T getInterface(@Nullable Class<T> type) {
        return ScriptInterfaces.implement(
                requireInterface(type), functions.finder(null), runner.namespace(getContext()));
    }

    @Override
    public <T> @Nullable T getInterface(@Nullable Object receiver, @Nullable Class<T> type) {
        return ScriptInterfaces.implement(
                requireInterface(type),
                functions.finder(functions.requireScriptObject(receiver)),
                runner.namespace(getContext()));
    }

    private static <T> Class<T> requireInterface(@Nullable Class<T> type) {
        if (type == null || !type.isInterface()) {
            throw new IllegalArgumentException("expected an interface, but got " + type);
        }
        return type;
    }

    @Override
    public void export(Object api) {
        getBindings(ScriptContext.ENGINE_SCOPE).putAll(ExportedFunction.allOf(runner, requireNonNull(api, "api")));
    }

    @Override
    public Path describeHost(Path folder) throws IOException {
        Path file = folder.resolve(HostDescription.FILE_NAME);
        String json = HostDescription.of(runner);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return Files.writeString(file, json);
    }

    @Override
    public void cancel() {
        runner.cancel();
    }

    @Override
    public int exitCode() {
        return runner.exitCode();
    }

    @Override
    public long retainedBytes(Bindings bindings) {
        return Census.bytesOf(runner.namespace(new Context(getContext(), requireNonNull(bindings, "bindings"))));
    }

    @Override
    public void put(String key, @Nullable Object value) {
        Bindings bindings = getBindings(ScriptContext.ENGINE_SCOPE);
        if (bindings instanceof ScriptBindings own) {
            own.set(key, value);
        } else {
            bindings.put(key, value);
        }
    }

    @Override
    public @Nullable Object get(String key) {
        return getBindings(ScriptContext.ENGINE_SCOPE).get(key);
    }

    @Override
    public Bindings getBindings(int scope) {
        return getContext().getBindings(scope);
    }

    @Override
    public void setBindings(Bindings bindings, int scope) {
        getContext().setBindings(bindings, scope);
    }

    @Override
    public Bindings createBindings() {
        return new ScriptBindings();
    }

    @Override
    public ScriptContext getContext() {
        return runner.context();
    }

    @Override
    public void setContext(ScriptContext context) {
        runner.context(requireNonNull(context, "context"));
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    @Override
    public String toString() {
        return factory.getEngineName();
    }
}
