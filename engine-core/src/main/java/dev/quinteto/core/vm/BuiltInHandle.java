package dev.quinteto.core.vm;

import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptFunction;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Conversion;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.run.EngineMeter;
import dev.quinteto.core.vm.run.Invocation;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.Namespace;
import org.jspecify.annotations.Nullable;

/** The Java form of a built-in that its language treats as a value. */
public final class BuiltInHandle implements ScriptFunction, ScriptView {
    public final Language language;

    /** What {@link Language#call} understands. */
    public final Object builtIn;

    private final String name;
    private final Runner runner;
    private final @Nullable Namespace creationScope;

    /**
     * Pass the meter that {@link Conversion#toJava} was given: that meter knows the engine on which to call the
     * built-in.
     */
    public BuiltInHandle(Meter meter, Language language, String name, Object builtIn) {
        this.runner = ((EngineMeter) meter).runner;
        this.creationScope = meter instanceof Run run ? run.callbackScope() : null;
        this.language = language;
        this.name = name;
        this.builtIn = builtIn;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable Object call(@Nullable Object... arguments) throws QuintetoException {
        return runner.execute(new Job() {
            @Override
            protected @Nullable Namespace creationScope() {
                return creationScope;
            }

            @Override
            protected @Nullable Object perform(Run run) {
                Object[] values = Calls.fromJava(run, language, Invocation.orNone(arguments));
                return language.toJava(run, run.call(language, builtIn, values));
            }
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BuiltInHandle handle && handle.builtIn.equals(builtIn);
    }

    @Override
    public int hashCode() {
        return builtIn.hashCode();
    }

    @Override
    public String toString() {
        return "<function " + name + ">";
    }
}
