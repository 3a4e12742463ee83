package dev.quinteto;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * Bounds on one outermost eval, invoke or resume, with all that it calls, and on what runs leave behind. A script that passes one fails as
 * {@code LIMIT}. Instances are immutable. Each {@code with} method throws {@link IllegalArgumentException} for a
 * negative value.
 *
 * <p>A limit that is unset here is taken from the context attribute or the system property named at its method. If it
 * is set nowhere there is no limit, except that the call depth is 2,000.
 */
public final class Limits {
    private static final int UNSET = -1;
    private static final Limits DEFAULTS = new Limits(UNSET, UNSET, UNSET, UNSET, UNSET, UNSET);
    private static final Limits UNTRUSTED = new Limits(100_000_000, 5_000, 2_000, 64 << 20, 1_000_000, UNSET);

    private final long maxSteps;
    private final long timeoutMillis;
    private final int maxCallDepth;
    private final long maxAllocatedBytes;
    private final long maxOutputChars;
    private final long maxRetainedBytes;

    private Limits(
            long maxSteps,
            long timeoutMillis,
            int maxCallDepth,
            long maxAllocatedBytes,
            long maxOutputChars,
            long maxRetainedBytes) {
        this.maxSteps = maxSteps;
        this.timeoutMillis = timeoutMillis;
        this.maxCallDepth = maxCallDepth;
        this.maxAllocatedBytes = maxAllocatedBytes;
        this.maxOutputChars = maxOutputChars;
        this.maxRetainedBytes = maxRetainedBytes;
    }

    /** Returns limits with nothing set. */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** Returns 100,000,000 steps, 5 seconds, 2,000 nested calls, 64 MiB and 1,000,000 characters of output. */
    public static Limits untrusted() {
        return UNTRUSTED;
    }

    /** Bounds calls and loop passes, and built-ins by the size of their work: {@code quinteto.maxSteps}. */
    public Limits withMaxSteps(long steps) {
        requireNotNegative(steps);
        return new Limits(steps, timeoutMillis, maxCallDepth, maxAllocatedBytes, maxOutputChars, maxRetainedBytes);
    }

    /** Bounds wall time, in whole milliseconds, sleeping included: {@code quinteto.timeoutMillis}. */
    public Limits withTimeout(Duration timeout) {
        requireNotNegative(timeout.toSeconds());
        long millis = timeout.toSeconds() < Long.MAX_VALUE / 1_000 ? timeout.toMillis() : Long.MAX_VALUE;
        return new Limits(maxSteps, millis, maxCallDepth, maxAllocatedBytes, maxOutputChars, maxRetainedBytes);
    }

    /** Bounds how many script calls can be under way at once: {@code quinteto.maxCallDepth}. */
    public Limits withMaxCallDepth(int calls) {
        requireNotNegative(calls);
        return new Limits(maxSteps, timeoutMillis, calls, maxAllocatedBytes, maxOutputChars, maxRetainedBytes);
    }

    /** Bounds the total size of the values that a run makes, kept or not: {@code quinteto.maxAllocatedBytes}. */
    public Limits withMaxAllocatedBytes(long bytes) {
        requireNotNegative(bytes);
        return new Limits(maxSteps, timeoutMillis, maxCallDepth, bytes, maxOutputChars, maxRetainedBytes);
    }

    /** Bounds what a run prints and writes to files: {@code quinteto.maxOutputChars}. */
    public Limits withMaxOutputChars(long chars) {
        requireNotNegative(chars);
        return new Limits(maxSteps, timeoutMillis, maxCallDepth, maxAllocatedBytes, chars, maxRetainedBytes);
    }

    /**
     * Bounds the memory that one engine-scope {@code Bindings} keeps alive through scripts, from run to run: {@code
     * quinteto.maxRetainedBytes}. Garbage and the host's own objects do not count. {@link #untrusted()} does not set it.
     *
     * @see QuintetoEngine#retainedBytes(javax.script.Bindings)
     */
    public Limits withMaxRetainedBytes(long bytes) {
        requireNotNegative(bytes);
        return new Limits(maxSteps, timeoutMillis, maxCallDepth, maxAllocatedBytes, maxOutputChars, bytes);
    }

    /** Returns the limit on steps, if set. */
    public OptionalLong maxSteps() {
        return ifSet(maxSteps);
    }

    /** Returns the limit on wall time, if set. */
    public Optional<Duration> timeout() {
        return timeoutMillis == UNSET ? Optional.empty() : Optional.of(Duration.ofMillis(timeoutMillis));
    }

    /** Returns the limit on nested calls, if set. */
    public OptionalInt maxCallDepth() {
        return maxCallDepth == UNSET ? OptionalInt.empty() : OptionalInt.of(maxCallDepth);
    }

    /** Returns the limit on allocation, if set. */
    public OptionalLong maxAllocatedBytes() {
        return ifSet(maxAllocatedBytes);
    }

    /** Returns the limit on output, if set. */
    public OptionalLong maxOutputChars() {
        return ifSet(maxOutputChars);
    }

    /** Returns the limit on retained memory, if set. */
    public OptionalLong maxRetainedBytes() {
        return ifSet(maxRetainedBytes);
    }

    private static OptionalLong ifSet(long limit) {
        return limit == UNSET ? OptionalLong.empty() : OptionalLong.of(limit);
    }

    private static void requireNotNegative(long limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
    }
}
