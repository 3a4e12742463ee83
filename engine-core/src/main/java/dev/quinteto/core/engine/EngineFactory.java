package dev.quinteto.core.engine;

import static java.util.Objects.requireNonNull;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.core.vm.Language;
import dev.quinteto.spi.EngineOptions;
import dev.quinteto.spi.EngineProvider;
import java.util.List;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;

/** What the five factories share. A manager makes every factory that it can see, so making one loads no language. */
public abstract class EngineFactory implements EngineProvider {
    private static final String VERSION = "0.1.0";

    private final String languageName;
    private final List<String> names;
    private final List<String> extensions;

    /** @param names the first, in lower case, also names the MIME type */
    protected EngineFactory(String languageName, List<String> names, List<String> extensions) {
        this.languageName = languageName;
        this.names = names;
        this.extensions = extensions;
    }

    protected abstract Language language();

    /** An expression that calls a method; the arguments are joined by commas already. */
    protected String methodCall(String object, String method, String arguments) {
        return object + "." + method + "(" + arguments + ")";
    }

    /** A statement that prints any text as it is, and then a line end. */
    protected abstract String outputStatement(String text);

    /** A text as a string literal, for the languages that have C's escapes. */
    protected static String quoted(String text) {
        String escaped = text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        return '"' + escaped + '"';
    }

    /** A program of the statements, which may lack their terminators, and may end in a line comment. */
    protected abstract String program(List<String> statements);

    @Override
    public final String getMethodCallSyntax(String object, String method, String... arguments) {
        return methodCall(requireNonNull(object), requireNonNull(method), String.join(", ", List.of(arguments)));
    }

    @Override
    public final String getOutputStatement(@Nullable String toDisplay) {
        return outputStatement(String.valueOf(toDisplay));
    }

    @Override
    public final String getProgram(String... statements) {
        return program(List.of(statements));
    }

    @Override
    public final ScriptEngine getScriptEngine() {
        return getScriptEngine(EngineOptions.NONE);
    }

    @Override
    public final QuintetoEngine getScriptEngine(EngineOptions options) {
        return new Engine(this, language(), options);
    }

    @Override
    public final String getEngineName() {
        return "Quinteto " + languageName;
    }

    @Override
    public final String getEngineVersion() {
        return VERSION;
    }

    @Override
    public final String getLanguageName() {
        return languageName;
    }

    /** The languages have no versions of their own; ours is that of the reference that we implement. */
    @Override
    public final String getLanguageVersion() {
        return VERSION;
    }

    @Override
    public final List<String> getNames() {
        return names;
    }

    @Override
    public final List<String> getExtensions() {
        return extensions;
    }

    @Override
    public final List<String> getMimeTypes() {
        return List.of("text/x-" + names.get(0));
    }

    @Override
    public final @Nullable Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.ENGINE -> getEngineName();
            case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
            case ScriptEngine.NAME -> names.get(0);
            case ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
            case "THREADING" -> "MULTITHREADED";
            default -> null;
        };
    }
}
