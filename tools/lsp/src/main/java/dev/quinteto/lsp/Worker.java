package dev.quinteto.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that does the server's work, in the order in which the editor's messages arrived. So a request sees
 * each edit before it and none after it, and nothing needs a lock.
 */
final class Worker {
    private final ExecutorService thread = daemon("quinteto-lsp");

    /** Null before {@code initialize} and after {@code shutdown}. */
    private @Nullable Session session;

    private boolean isShutDown;

    /** One thread that keeps no JVM alive. It ends when it has been idle for a while, so it needs no closing. */
    static ExecutorService daemon(String name) {
        return new ThreadPoolExecutor(0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), task -> {
            Thread daemon = new Thread(task, name);
            daemon.setDaemon(true);
            return daemon;
        });
    }

    /** Runs a task once all earlier ones are done. A task that is cancelled by then is skipped. */
    <T> CompletableFuture<T> submit(Supplier<@Nullable T> task) {
        return CompletableFuture.supplyAsync(task, thread);
    }

    <T> CompletableFuture<T> request(Function<Session, @Nullable T> handler) {
        return submit(() -> {
            if (session == null) {
                throw new ResponseErrorException(
                        isShutDown
                                ? new ResponseError(
                                        ResponseErrorCode.InvalidRequest, "the server has been shut down", null)
                                : new ResponseError(
                                        ResponseErrorCode.ServerNotInitialized,
                                        "the server has not been initialized",
                                        null));
            }
            return handler.apply(session);
        });
    }

    /** As the protocol asks, a notification outside a session is dropped. */
    void notification(Consumer<Session> handler) {
        thread.execute(() -> {
            if (session != null) {
                handler.accept(session);
            }
        });
    }

    void begin(Session opened) {
        session = opened;
    }

    void shutDown() {
        session = null;
        isShutDown = true;
    }

    /** Tells a listener, once all earlier tasks are done, whether the editor has sent {@code shutdown}. */
    void finish(Consumer<Boolean> listener) {
        thread.execute(() -> listener.accept(isShutDown));
    }
}
