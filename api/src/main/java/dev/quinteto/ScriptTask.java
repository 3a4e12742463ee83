package dev.quinteto;

import org.jspecify.annotations.Nullable;

/**
 * A call of a script function that runs in slices. While paused it holds no thread, and it is collected if dropped.
 * Any thread can resume it, one at a time. The engine's limits apply to each slice.
 *
 * <pre>{@code
 * ScriptTask task = engine.start("patrol", guard);
 * while (!task.resume(1_000)) nextTick();
 * }</pre>
 */
public interface ScriptTask {
    /**
     * What a host function returns to pause the task that called it. Outside a task, or while Java code lies between
     * the task and that call, it is a {@code RUNTIME} error.
     */
    Object PAUSE = new Object();

    /**
     * Runs one slice. A call that returned {@link #PAUSE} gets "no value" as its result. A built-in, or Java code that
     * calls back into the script, is not cut: it finishes even if the slice ends meanwhile.
     *
     * @param steps how many calls and loop passes the slice can take
     * @return true once the function has returned, also on later calls
     * @throws QuintetoException if the script fails or the task is cancelled; later calls throw the same
     * @throws IllegalArgumentException if {@code steps} is negative
     * @throws IllegalStateException if the task is running
     */
    boolean resume(long steps) throws QuintetoException;

    /**
     * Does as {@link #resume(long)}, and makes {@code value} the result of the call that returned {@link #PAUSE}. If
     * the task is not waiting at such a call, the value is ignored.
     */
    boolean resume(long steps, @Nullable Object value) throws QuintetoException;

    /** Tells whether the task stands at a call that returned {@link #PAUSE}, rather than having used up its slice. */
    boolean isWaiting();

    /** Tells whether the task has returned, failed or been cancelled. */
    boolean isDone();

    /**
     * Returns the function's result in Java form, or null if it has none.
     *
     * @throws IllegalStateException unless the function has returned
     */
    @Nullable
    Object result();

    /** Returns the steps taken by all finished slices. */
    long steps();

    /** Ends the task, from any thread: a running slice, and any later one, fails as {@code CANCELLED}. */
    void cancel();
}
