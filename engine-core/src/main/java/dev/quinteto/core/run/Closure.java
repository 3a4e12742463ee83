package dev.quinteto.core.run;

import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptFunction;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Signature;
import dev.quinteto.core.scope.Cell;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A script function as a value, for its own language, for the others and for Java alike. */
public final class Closure implements ScriptFunction, ScriptView {
    public final Code code;
    public final Environment environment;
    public final Language language;
    public final Cell[] cells;
    public final Object[] captures;

    public Closure(Code code, Environment environment, Object[] captures) {
        this.code = code;
        this.environment = environment;
        this.language = environment.language;
        this.cells = environment.cells;
        this.captures = captures;
    }

    @Override
    public String name() {
        return code.name;
    }

    public boolean accepts(int argumentCount) {
        return language.accepts(this, argumentCount);
    }

    @Override
    public @Nullable Object call(@Nullable Object... arguments) throws QuintetoException {
        return environment.runner.execute(new Invocation(this, arguments));
    }

    /** Calls from Java, and lets the caller make the Java form of the result while the run still lasts. */
    public @Nullable Object callThen(ResultFilter result, @Nullable Object[] arguments) throws QuintetoException {
        return environment.runner.execute(new Invocation(this, arguments).then(result));
    }

    /** Turns Java arguments into one script value for each parameter. The array is not changed, but may be the result. */
    @SuppressWarnings("NullAway") // No script value is null, so an array whose items are all script values has none.
    Object[] argumentsFromJava(Run run, @Nullable Object[] arguments) {
        if (arguments.length != code.parameters.length) {
            return language.bind(run, this, Calls.fromJava(run, language, arguments));
        }
        Signature signature = code.signature;
        @Nullable Object[] values = arguments;
        for (int i = 0; i < arguments.length; i++) {
            Conversion conversion =
                    signature == null ? language : signature.parameters().get(i);
            Object value = environment.runner.opaque.fromJava(run, conversion, arguments[i]);
            if (value != arguments[i]) {
                values = values == arguments ? Arrays.copyOf(arguments, arguments.length, Object[].class) : values;
                values[i] = value;
            }
        }
        return values;
    }

    public @Nullable Object resultToJava(Meter meter, Object result) {
        Signature signature = code.signature;
        return (signature == null ? language : signature.result()).toJava(meter, result);
    }

    @Override
    public String toString() {
        return "<function " + code.name + ">";
    }
}
