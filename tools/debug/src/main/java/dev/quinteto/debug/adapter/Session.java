package dev.quinteto.debug.adapter;

import dev.quinteto.core.vm.instrument.DebugHook;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.jspecify.annotations.Nullable;

/** What one client has asked of the engines, as their hook. */
final class Session implements DebugHook {
    private static final Observer UNWATCHED = new Observer() {};

    final IDebugProtocolClient client;
    final Sources sources;
    final ScriptThreads threads;

    private final Connection connection;
    private final CountDownLatch configured = new CountDownLatch(1);
    private final Map<Thread, Segment> innermost = new ConcurrentHashMap<>();
    private volatile boolean attached = true;
    private volatile boolean stopsOnErrors;

    Session(IDebugProtocolClient client, Connection connection) {
        this.connection = connection;
        this.client = client;
        this.sources = new Sources(client);
        this.threads = new ScriptThreads(client);
    }

    @Override
    public boolean isAttached() {
        return attached;
    }

    /** Stopped scripts notice, as they would a cancellation. */
    void detach() {
        attached = false;
    }

    void finishConfiguration() {
        configured.countDown();
    }

    boolean isConfigured() {
        return configured.getCount() == 0;
    }

    boolean awaitConfiguration(long millis) throws InterruptedException {
        return configured.await(millis, TimeUnit.MILLISECONDS);
    }

    void stopOnErrors(boolean stop) {
        stopsOnErrors = stop;
    }

    boolean stopsOnErrors() {
        return stopsOnErrors;
    }

    @Override
    public Observer observe(Run run, Frame frame) {
        Segment outer = innermost.get(Thread.currentThread());
        if (outer != null && outer.isBusy()) {
            // This is code that the user evaluates at a stop, or a breakpoint's condition.
            return UNWATCHED;
        }
        Segment segment = new Segment(this, outer, run, frame);
        innermost.put(Thread.currentThread(), segment);
        return segment;
    }

    /** Notes that this Java thread's innermost segment has ended. */
    void returnTo(@Nullable Segment outer) {
        if (outer == null) {
            innermost.remove(Thread.currentThread());
        } else {
            innermost.put(Thread.currentThread(), outer);
        }
    }

    /** No request comes between the stop and its event, or a "continue" could end a stop that the client has yet to see. */
    void announce(Stop stop, StoppedEventArguments event) {
        synchronized (connection) {
            stop.thread.isPauseRequested = false;
            threads.add(stop);
            client.stopped(event);
        }
    }

    /** @param category one of {@link OutputEventArgumentsCategory} */
    void print(String category, String text) {
        OutputEventArguments event = new OutputEventArguments();
        event.setCategory(category);
        event.setOutput(text);
        client.output(event);
    }
}
