package dev.quinteto;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/**
 * An engine of one language. Every engine of Quinteto is one, also those that a {@code ScriptEngineManager} gives.
 *
 * <p>Any number of threads can use an engine at once. Runs that share Bindings see each other's variables, as Java
 * threads see unsynchronised fields; runs with their own Bindings share nothing. Every {@code ScriptException} that an
 * engine throws is a {@link QuintetoException}, and the engine works on after it.
 */
public interface QuintetoEngine extends ScriptEngine, Compilable, Invocable {
    @Override
    @Nullable
    Object eval(String script) throws QuintetoException;

    /**
     * Runs a text as {@link #eval(String)} does, under a name that its errors and stack frames carry, such as {@code
     * "rule 17"}. Unlike {@link ScriptEngine#FILENAME}, the name holds for this call alone.
     */
    default @Nullable Object eval(String script, String name) throws QuintetoException {
        try {
            return eval(script, new NamedContext(getContext(), requireNonNull(name, "name")));
        } catch (QuintetoException e) {
            throw e;
        } catch (ScriptException e) {
            throw new IllegalStateException("a QuintetoEngine may throw only QuintetoExceptions", e);
        }
    }

    /**
     * Runs a script file, in UTF-8, UTF-16 with a byte-order mark, or Windows-1252. Errors carry its path.
     *
     * @return the value of the last top-level statement if that is an expression, else null
     * @throws QuintetoException if the script fails; a file that cannot be read is {@code COMPILE}, with the
     *     {@code IOException} as its cause
     */
    @Nullable
    Object eval(Path file) throws QuintetoException;

    @Override
    @Nullable
    Object invokeFunction(String name, @Nullable Object... arguments) throws QuintetoException, NoSuchMethodException;

    /**
     * Runs nothing, and returns every {@code COMPILE} error that {@code eval} would find with the present Bindings, in
     * text order; empty if there is none. Names and types are checked once the syntax is right.
     */
    List<Diagnostic> check(String source);

    /**
     * Does as {@link #check(String)} for a file, which is read as by {@link #eval(Path)}.
     *
     * @throws QuintetoException if the file cannot be read
     */
    List<Diagnostic> check(Path file) throws QuintetoException;

    /**
     * Puts each {@link Export} method of an object in the engine-scope Bindings, as a function.
     *
     * @throws IllegalArgumentException if the object has no such method
     */
    void export(Object api);

    /**
     * Writes what the present Bindings offer to scripts, under this engine's {@link HostAccess}, to the file {@code
     * quinteto-host.json}. Editors and {@code quinteto check} use it for the scripts in that folder and below. It has
     * names, types and {@link Export#help()}, but no values, and no method of a bound object is called.
     *
     * @param folder where the scripts are; it is created if need be
     * @return the file, which has been created or replaced
     * @throws IllegalStateException if a setting of the engine is malformed
     */
    default Path describeHost(Path folder) throws IOException {
        throw new UnsupportedOperationException("this engine cannot describe its host");
    }

    /**
     * Prepares a call of a top-level function that can be run in slices. Nothing runs yet.
     *
     * @throws NoSuchMethodException if there is no such function, or it does not take that many arguments
     */
    ScriptTask start(String function, @Nullable Object... arguments) throws NoSuchMethodException;

    /**
     * Stops whatever this engine is running now, on all threads, as {@code CANCELLED}. It returns at once and can be
     * called from any thread. Paused tasks and later runs are not affected.
     */
    void cancel();

    /** Returns the exit code, from 0 to 255, that the latest finished run left; 0 if it set none. */
    int exitCode();

    /** Does as {@link #retainedBytes(Bindings)} for this engine's own engine scope. */
    default long retainedBytes() {
        return retainedBytes(getBindings(ScriptContext.ENGINE_SCOPE));
    }

    /**
     * Measures the memory that some engine-scope Bindings keep alive through scripts, as {@link Limits#withMaxRetainedBytes}
     * counts it. This needs no limit to be set, and takes time in proportion to the number of values.
     *
     * @throws UnsupportedOperationException if the engine is not one of Quinteto's own
     */
    default long retainedBytes(Bindings bindings) {
        throw new UnsupportedOperationException("this engine cannot measure its memory");
    }
}
