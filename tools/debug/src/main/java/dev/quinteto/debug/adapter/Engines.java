package dev.quinteto.debug.adapter;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.engine.Engine;
import dev.quinteto.core.vm.run.Runner;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;

/** The engines that one debugger has opened, and the session that is attached to them. */
public final class Engines {
    private final Set<Runner> runners = Collections.newSetFromMap(new WeakHashMap<>());
    private @Nullable Session session;

    public synchronized void add(ScriptEngine engine) {
        Runner runner = runnerOf(engine);
        runners.add(runner);
        if (session != null) {
            runner.debugHook(session);
        }
    }

    static Runner runnerOf(ScriptEngine engine) {
        if (requireNonNull(engine, "engine") instanceof Engine ours) {
            return ours.runner();
        }
        throw new IllegalArgumentException(
                "expected an engine of Quinteto's, but got " + engine.getClass().getName());
    }

    /** Gives the engines. */
    synchronized List<Runner> attach(Session attached) {
        session = attached;
        runners.forEach(runner -> runner.debugHook(attached));
        return List.copyOf(runners);
    }

    synchronized void detach(Session detached) {
        if (session == detached) {
            session = null;
            runners.forEach(runner -> runner.debugHook(null));
        }
    }
}
