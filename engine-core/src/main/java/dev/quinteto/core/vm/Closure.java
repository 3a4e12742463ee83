package dev.quinteto.core.vm;

import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptFunction;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Conversion;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.run.Invocation;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Namespace;
import org.jspecify.annotations.Nullable;

/** A script function as a value, for its own language, for the others and for Java alike. */
public final class Closure implements ScriptFunction, ScriptView, Measurable {
    private static final int OWN_BYTES = 32;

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
        if (code != environment.main) {
            environment.namespace.keep();
        }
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
        return environment.runner.execute(
                new Invocation(this, Invocation.orNone(arguments), environment.namespace.root(), null));
    }

    /**
     * Calls from Java, and lets the caller make the Java form of the result while the run still lasts.
     *
     * @param creationScope the Bindings that made the callback or interface through which Java calls
     */
    public @Nullable Object callThen(ResultFilter result, Namespace creationScope, @Nullable Object[] arguments)
            throws QuintetoException {
        return environment.runner.execute(new Invocation(this, arguments, creationScope, result));
    }

    /** Turns Java arguments into one script value for each parameter. */
    public Object[] argumentsFromJava(Run run, @Nullable Object[] arguments) {
        if (arguments.length != code.parameters.length) {
            return language.bind(run, this, Calls.fromJava(run, language, arguments));
        }
        Object[] values = new Object[arguments.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = fromJava(run, code.parameterConversion(language, i), arguments[i]);
        }
        return values;
    }

    public Object fromJava(Run run, Conversion conversion, @Nullable Object argument) {
        return environment.runner.passThrough.fromJava(run, conversion, argument);
    }

    public @Nullable Object resultToJava(Meter meter, Object result) {
        return code.resultConversion(language).toJava(meter, result);
    }

    @Override
    public String toString() {
        return "<function " + code.name + ">";
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(OWN_BYTES);
        footprint.addOwnedArray(captures);
        footprint.addShared(environment);
    }
}
