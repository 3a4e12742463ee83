package dev.quinteto.core.limits;

/**
 * Keeps the calls of one Java method from outlasting a timeout. Such a call is one step however long it takes, so the clock
 * must be read after it. Reading the clock costs more than most calls do, so once the method has proved quick the clock is
 * only sampled. That proof lapses within a millisecond, so a method that has turned slow is noticed by the next run at the
 * latest. Threads share a sampler without synchronising.
 */
public final class ClockSampler {
    /** However quick its calls have been, a run makes no more than this many without reading the clock. */
    static final int MAX_UNTIMED_CALLS = 15;

    private static final long QUICK_NANOS = 1_000_000;

    private int quickCalls;
    private long provedNanos;

    /** Polls for cancellation and the timeout. Call it after each call of the method. */
    public void afterCall(Meter meter) {
        meter.checkCancellation();
        if (meter.isTimed() && (!isTrusted(meter) || --meter.hostCallsUntilClock < 0)) {
            readClock(meter);
        }
    }

    private boolean isTrusted(Meter meter) {
        return quickCalls > MAX_UNTIMED_CALLS && meter.lastNanos - provedNanos < QUICK_NANOS;
    }

    private void readClock(Meter meter) {
        long now = System.nanoTime();
        quickCalls = now - meter.lastNanos < QUICK_NANOS ? Math.min(quickCalls, MAX_UNTIMED_CALLS) + 1 : 0;
        provedNanos = now;
        meter.hostCallsUntilClock = MAX_UNTIMED_CALLS;
        meter.checkTime(now);
    }
}
