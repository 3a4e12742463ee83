package dev.quinteto.core.vm.run;

import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.memory.TaskMemory;
import dev.quinteto.core.vm.scope.Namespace;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** What a {@link Runner} does in one run. */
public abstract class Job {
    /** Gives the result in its Java form. */
    protected abstract @Nullable Object perform(Run run);

    /** The context to run in; null for the context of the run under way, or else the engine's default. */
    protected @Nullable ScriptContext context() {
        return null;
    }

    /** The Bindings in which the function that the job calls was defined. Their settings come first. */
    protected @Nullable Namespace definitionScope() {
        return null;
    }

    /**
     * The Bindings that made the callback, interface or task, whose settings replace those of the context's engine
     * scope.
     */
    protected @Nullable Namespace creationScope() {
        return null;
    }

    /** The top-level names that the job has worked on, once it has linked any. */
    protected @Nullable Environment environment() {
        return null;
    }

    /** The names in which the job can leave values, which is known before it starts; null if it runs no script code. */
    protected @Nullable Namespace namespace(Run run) {
        Environment environment = environment();
        return environment == null ? null : environment.namespace;
    }

    /** What the job keeps while it is paused. */
    protected @Nullable TaskMemory taskMemory() {
        return null;
    }

    /** Where to blame an error that arises outside all script code. */
    protected Source source() {
        return new Source(Source.UNNAMED, "");
    }

    protected int position() {
        return Source.NO_POSITION;
    }

    /** Tells whether script code runs. If not, a malformed setting is no reason to fail. */
    protected boolean runsCode() {
        return true;
    }

    /** Tells whether {@link #perform} has returned with work left for a later run. */
    protected boolean isPaused() {
        return false;
    }
}
