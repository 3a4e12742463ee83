package dev.quinteto.debug.adapter;

import dev.quinteto.ScriptTask;
import dev.quinteto.core.engine.Task;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.vm.run.Run;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.ThreadEventArguments;
import org.eclipse.lsp4j.debug.ThreadEventArgumentsReason;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.jspecify.annotations.Nullable;

/** The threads and tasks that have run a script during a session. None of them is kept alive from here. */
final class ScriptThreads {
    private final IDebugProtocolClient client;
    private final Map<Object, ScriptThread> byOwner = new WeakHashMap<>();
    private final Set<Stop> stops = ConcurrentHashMap.newKeySet();
    private final AtomicInteger lastReference = new AtomicInteger();

    /** The reason for stopping whichever script runs next, if there is one. */
    private final AtomicReference<@Nullable String> pendingStop = new AtomicReference<>();

    private int lastId;

    ScriptThreads(IDebugProtocolClient client) {
        this.client = client;
    }

    /** The thread of a run's task, or else of the Java thread. */
    ScriptThread of(Run run) {
        Object owner = run.task() != null ? run.task() : Thread.currentThread();
        ScriptThread thread;
        synchronized (this) {
            thread = byOwner.get(owner);
            if (thread != null) {
                return thread;
            }
            thread = new ScriptThread(++lastId, nameOf(owner));
            byOwner.put(owner, thread);
        }
        announce(thread, ThreadEventArgumentsReason.STARTED);
        return thread;
    }

    private static String nameOf(Object owner) {
        if (owner instanceof Task task) {
            Code code = task.function.code;
            return "task " + code.name + " (" + Sources.shortName(code.source) + ")";
        }
        return ((Thread) owner).getName();
    }

    void finish(ScriptTask task) {
        ScriptThread thread;
        synchronized (this) {
            thread = byOwner.remove(task);
        }
        if (thread != null) {
            announce(thread, ThreadEventArgumentsReason.EXITED);
        }
    }

    private void announce(ScriptThread thread, String reason) {
        ThreadEventArguments event = new ThreadEventArguments();
        event.setThreadId(thread.id);
        event.setReason(reason);
        client.thread(event);
    }

    /** An editor offers no pause without a thread, so while there is none, a stand-in has the id of the next. */
    synchronized org.eclipse.lsp4j.debug.Thread[] describe() {
        byOwner.keySet()
                .removeIf(owner -> owner instanceof ScriptTask task ? task.isDone() : !((Thread) owner).isAlive());
        return (byOwner.isEmpty() ? Stream.of(new ScriptThread(lastId + 1, "scripts")) : byOwner.values().stream())
                .sorted(Comparator.comparingInt(thread -> thread.id))
                .map(ScriptThreads::describe)
                .toArray(org.eclipse.lsp4j.debug.Thread[]::new);
    }

    private static org.eclipse.lsp4j.debug.Thread describe(ScriptThread thread) {
        org.eclipse.lsp4j.debug.Thread described = new org.eclipse.lsp4j.debug.Thread();
        described.setId(thread.id);
        described.setName(thread.name);
        return described;
    }

    /** Stops a thread when it next runs; if there is no such thread, whichever runs first. */
    synchronized void pause(int id) {
        for (ScriptThread thread : byOwner.values()) {
            if (thread.id == id) {
                thread.isPauseRequested = stops.stream().noneMatch(stop -> stop.thread == thread);
                return;
            }
        }
        stopNext(StoppedEventArgumentsReason.PAUSE);
    }

    void stopNext(String reason) {
        pendingStop.set(reason);
    }

    /** Gives the reason for which a thread has been asked to stop, once. */
    @Nullable
    String takeStopRequest(ScriptThread thread) {
        if (thread.isPauseRequested) {
            return StoppedEventArgumentsReason.PAUSE;
        }
        return pendingStop.get() == null ? null : pendingStop.getAndSet(null);
    }

    void add(Stop stop) {
        stops.add(stop);
    }

    void remove(Stop stop) {
        stops.remove(stop);
    }

    List<Stop> stops() {
        return List.copyOf(stops);
    }

    Stop stopOf(int threadId) {
        return find(stop -> stop.thread.id == threadId, "thread " + threadId + " is not stopped");
    }

    /** The stop that a frame or a value belongs to. */
    Stop ownerOf(int reference) {
        return find(stop -> stop.owns(reference), "no stopped script has the frame or value " + reference);
    }

    private Stop find(Predicate<Stop> test, String complaint) {
        return stops.stream().filter(test).findAny().orElseThrow(() -> new RequestFailure(complaint));
    }

    /** No reference is used twice, so one from an earlier stop is refused rather than mistaken. */
    int newReference() {
        return lastReference.incrementAndGet();
    }
}
