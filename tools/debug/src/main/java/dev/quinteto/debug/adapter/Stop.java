package dev.quinteto.debug.adapter;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.ContinuedEventArguments;

/** One stop of one script thread. The client's requests queue here, and the script's own Java thread answers them. */
final class Stop implements AutoCloseable {
    final ScriptThread thread;

    private final Session session;
    private final Inspector inspector;
    private final BlockingQueue<Runnable> requests = new LinkedBlockingQueue<>();

    /** Whether the client has resumed the script or the stop has ended, after which no request is taken. */
    private boolean over;

    private boolean resumed;

    Stop(Session session, ScriptThread thread, Inspector inspector) {
        this.session = session;
        this.thread = thread;
        this.inspector = inspector;
    }

    // The client's side

    boolean owns(int reference) {
        return inspector.owns(reference);
    }

    synchronized <T> CompletableFuture<T> ask(Function<Inspector, T> question) {
        if (over) {
            throw new RequestFailure("the script is no longer stopped");
        }
        return CompletableFuture.supplyAsync(() -> question.apply(inspector), requests::add);
    }

    /** Lets the script go on, once the requests before this one are answered. */
    synchronized void resume(Step step) {
        if (!over) {
            refuseRequests();
            requests.add(() -> {
                thread.step = step;
                resumed = true;
            });
        }
    }

    private synchronized void refuseRequests() {
        over = true;
        session.threads.remove(this);
    }

    // The script's side

    /** Answers a request, if one comes in time, and tells whether the script is to go on. */
    boolean serve(long millis) throws InterruptedException {
        Runnable request = requests.poll(millis, TimeUnit.MILLISECONDS);
        if (request != null) {
            request.run();
        }
        return resumed;
    }

    /** A stop that the client has not ended, as when the host cancels, leaves no request unanswered. */
    @Override
    public void close() {
        refuseRequests();
        if (resumed || !session.isAttached()) {
            return;
        }
        requests.forEach(Runnable::run);
        ContinuedEventArguments event = new ContinuedEventArguments();
        event.setThreadId(thread.id);
        event.setAllThreadsContinued(false);
        session.client.continued(event);
    }
}
