package dev.quinteto.core.limits;

import dev.quinteto.core.vm.run.Run;

/**
 * Keeps calls of one Java method from outlasting a timeout. Such a call is one step however long it takes, so the clock
 * must be read after it; but that costs more than most calls do, so it is read less often once they have proved quick.
 * The proof lapses within a millisecond, so a method that has turned slow is found out by the next run at the latest.
 * Threads share this without synchronising.
 */
public final class ClockSampler {
    /** However quick they have been, a run makes no more calls than this without reading the clock. */
    public static final int MAX_UNTIMED_CALLS = 15;

    private static final long QUICK_NANOS = 1_000_000;

    private int quickCalls;
    private long provedNanos;

    /** Call after each call of the method. */
    public void afterCall(Run run) {
        run.checkCancellation();
        if (run.isTimed() && (!isTrusted(run) || --run.hostCallsUntilClock < 0)) {
            readClock(run);
        }
    }

    private boolean isTrusted(Run run) {
        return quickCalls > MAX_UNTIMED_CALLS && run.lastNanos - provedNanos < QUICK_NANOS;
    }

    private void readClock(Run run) {
        long now = System.nanoTime();
        quickCalls = now - run.lastNanos < QUICK_NANOS ? Math.min(quickCalls, MAX_UNTIMED_CALLS) + 1 : 0;
        provedNanos = now;
        run.hostCallsUntilClock = MAX_UNTIMED_CALLS;
        run.checkTime(now);
    }
}
