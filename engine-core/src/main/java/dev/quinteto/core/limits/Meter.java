package dev.quinteto.core.limits;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.source.Message;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Counts what a run uses, and stops it at a limit. Operations charge <em>before</em> they work.
 *
 * <p>Steps are handed out in small windows of fuel. Only when a window is used up does the meter poll a safepoint:
 * it checks the step limit, the clock and cancellation. So a step costs one decrement, and no thread has to watch the run.
 */
public class Meter {
    /** Small enough that the slowest steps, of some microseconds each, are noticed well within 100 ms. */
    private static final int WINDOW = 2_048;

    private static final int BYTES_PER_STEP_SHIFT = 6;
    private static final int CHARS_PER_STEP_SHIFT = 4;
    private static final long LARGEST_VALUE = Math.min(Runtime.getRuntime().maxMemory() / 2, Integer.MAX_VALUE - 16);

    /** The steps left in this window. Bytecode counts them down itself, and calls {@link #step} for the last. */
    public long fuel;

    /** The clock as it was last read, if there is a timeout. */
    long lastNanos;

    /** How many quick calls of Java may still pass before the clock is read. See {@link ClockSampler}. */
    int hostCallsUntilClock = ClockSampler.MAX_UNTIMED_CALLS;

    private int window = WINDOW;
    private final Quota quota;
    private final boolean timed;
    /** The steps taken so far, plus the fuel. */
    private long granted;

    private long sliceEnd;
    /** What can be charged before the allocation limit or the {@link #checkpoint} needs a look. */
    private long bytesLeft;

    /** The bytes charged so far, plus {@link #bytesLeft}. */
    private long bytesGranted;

    /** The part of the charged bytes that {@link #retain} has charged. */
    private long exemptBytes;

    private long checkpoint = Quota.UNLIMITED;
    private long charsLeft;
    private long startNanos;
    private @Nullable OwnershipToken token;

    /** A meter without limits, for work outside any run. */
    public Meter() {
        this(Quota.DEFAULT);
    }

    public Meter(Quota quota) {
        this.quota = quota;
        this.timed = quota.timeoutMillis() != Quota.UNLIMITED;

        sliceEnd = Quota.UNLIMITED;
        granted = Math.min(WINDOW, quota.steps());
        fuel = granted;
        bytesLeft = quota.allocatedBytes();
        bytesGranted = bytesLeft;
        charsLeft = quota.outputChars();
        if (isTimed()) {
            startNanos = System.nanoTime();
            lastNanos = startNanos;
        }
    }

    /** Takes over another meter's counts: a nested run from its parent, and the parent back again. */
    public final void continueFrom(Meter other) {
        fuel = other.fuel;
        granted = other.granted;
        exemptBytes = other.exemptBytes;
        grantBytes(other.chargedBytes());
        charsLeft = other.charsLeft;
        startNanos = other.startNanos;
        lastNanos = other.lastNanos;
        token = other.token;
        hostCallsUntilClock = 0;
        endWindowWithSlice();
    }

    /** Lets a task take so many more steps before {@link #isSliceSpent} asks it to pause. */
    public final void beginSlice(long steps) {
        sliceEnd = steps() + Math.min(steps, Quota.UNLIMITED);
        endWindowWithSlice();
    }

    /** Ends a slice early, so that {@link #isSliceSpent} is true from now on. */
    public final void endSlice() {
        beginSlice(0);
    }

    /** Hands out no fuel, so that all code takes its slow path at each step; or goes back to whole windows. */
    protected final void pollAtEachStep(boolean each) {
        window = each ? 0 : WINDOW;
        endWindowWithSlice();
    }

    private void endWindowWithSlice() {
        long steps = steps();
        fuel = Math.min(fuel, Math.max(0, Math.min(window, sliceEnd - steps)));
        granted = steps + fuel;
    }

    /** The token with which this run and those nested in it mark what they may change in place. */
    public final OwnershipToken ownershipToken() {
        if (token == null) {
            token = new OwnershipToken();
        }
        return token;
    }

    public final boolean has(OwnershipToken other) {
        return token == other;
    }

    /** Lets other runs take over what this one has marked. */
    public final void releaseOwnership() {
        if (token != null) {
            token.end();
            token = null;
        }
    }

    public final Quota quota() {
        return quota;
    }

    public final long steps() {
        return granted - fuel;
    }

    /** Charges a call, a loop pass, or one element visited by a built-in. */
    public final void step() {
        if (--fuel < 0) {
            OutOfLine.refuel(this);
        }
    }

    /** Charges work by its size; a step stands for up to some tens of nanoseconds. */
    public final void work(long steps) {
        fuel -= Math.min(steps, Quota.UNLIMITED / 1_024);
        if (fuel < 0) {
            OutOfLine.refuel(this);
        }
    }

    /** Charges a value that is about to be made, and a step for each 64 bytes of it. */
    public final void allocate(long bytes) {
        if (bytes > bytesLeft || bytes > LARGEST_VALUE) {
            OutOfLine.admit(this, bytes, true);
        }
        bytesLeft -= bytes;
        if (bytes >> BYTES_PER_STEP_SHIFT > 0) {
            work(bytes >> BYTES_PER_STEP_SHIFT);
        }
    }

    /** Charges so many elements, however absurd the count. */
    public final void allocate(long count, long bytesEach) {
        boolean overflows = Math.multiplyHigh(count, bytesEach) != 0 || count * bytesEach < 0;
        allocate(overflows ? Long.MAX_VALUE : count * bytesEach);
    }

    /**
     * Charges memory that can outlast the run, but that the allocation limit leaves out or has counted before: code, names,
     * a paused task's frames, a packed value that is being unpacked. It takes no steps.
     */
    public final void retain(long bytes) {
        if (bytes > bytesLeft) {
            OutOfLine.admit(this, bytes, false);
        }
        bytesLeft -= bytes;
        exemptBytes += bytes;
    }

    /** All that {@link #allocate} and {@link #retain} have charged. */
    public final long chargedBytes() {
        return bytesGranted - bytesLeft;
    }

    final void admit(long bytes, boolean isAllocation) {
        if (isAllocation && bytes > bytesLeft() && quota.allocatedBytes() != Quota.UNLIMITED) {
            throw Limit.ALLOCATION.exceeded(quota.allocatedBytes());
        }
        if (isAllocation && bytes > LARGEST_VALUE) {
            throw outOfMemory();
        }
        checkpoint(chargedBytes() + bytes > checkpoint ? passCheckpoint(bytes) : checkpoint);
    }

    /** Has {@link #passCheckpoint} called before {@link #chargedBytes} passes a figure. */
    protected final void checkpoint(long chargedBytes) {
        checkpoint = chargedBytes;
        grantBytes(chargedBytes());
    }

    /** Refuses a charge by throwing, or gives the next checkpoint. */
    protected long passCheckpoint(long bytes) {
        return Quota.UNLIMITED;
    }

    private void grantBytes(long charged) {
        bytesGranted = Math.min(quota.allocatedBytes() + exemptBytes, checkpoint);
        bytesLeft = bytesGranted - charged;
    }

    public static ScriptError outOfMemory() {
        return new ScriptError(Kind.LIMIT, Message.of("there is not enough memory for a value this large"), null);
    }

    /** Charges characters that are about to be printed, or written to a file. */
    public final void write(long chars) {
        if (chars > charsLeft) {
            throw Limit.OUTPUT.exceeded(quota.outputChars());
        }
        charsLeft -= chars;
        work(chars >> CHARS_PER_STEP_SHIFT);
    }

    /** How many bytes can still be allocated. */
    public final long bytesLeft() {
        return quota.allocatedBytes() + exemptBytes - chargedBytes();
    }

    /** How much can still be printed. */
    public final long charsLeft() {
        return charsLeft;
    }

    /** Tells whether a task should pause rather than take another step. */
    public final boolean isSliceSpent() {
        return fuel <= 0 && steps() >= sliceEnd;
    }

    final void refuel() {
        long steps = steps();
        if (steps > quota.steps()) {
            throw Limit.STEPS.exceeded(quota.steps());
        }
        pollSafepoint();
        fuel = Math.max(0, Math.min(window, Math.min(quota.steps(), sliceEnd) - steps));
        granted = steps + fuel;
    }

    /** Checks for cancellation and the timeout without charging. Long, prepaid work calls this now and then. */
    public final void pollSafepoint() {
        checkCancellation();
        if (isTimed()) {
            checkTime(System.nanoTime());
        }
    }

    final void checkTime(long now) {
        lastNanos = now;
        if (nanosLeft(now) <= 0) {
            throw Limit.TIME.exceeded(quota.timeoutMillis());
        }
    }

    /** Throws if the run has been cancelled. Work outside any run is never cancelled. */
    public void checkCancellation() {}

    /** Tells whether {@code quinteto.decimals} is exact. The meter is all that arithmetic and conversions know of a run. */
    public boolean hasExactDecimals() {
        return false;
    }

    final boolean isTimed() {
        return timed;
    }

    /** Keeps a time that has passed from counting toward the timeout, such as a stop in a debugger. */
    public final void excludeTime(long nanos) {
        startNanos += nanos;
    }

    /** How long the run can still take. */
    public final long nanosLeft() {
        return isTimed() ? nanosLeft(System.nanoTime()) : Long.MAX_VALUE;
    }

    private long nanosLeft(long now) {
        return TimeUnit.MILLISECONDS.toNanos(quota.timeoutMillis()) - (now - startNanos);
    }
}
