package dev.quinteto.core.run;

/**
 * Keeps calls of one Java method from outlasting a timeout. Such a call is one step however long it takes, so the clock
 * must be read after it; but that costs more than most calls do, so it is read less often while they prove quick.
 * Threads share this without synchronising.
 */
public final class Pace {
    /** However quick they have been. A run reads the clock at its start, so a short one need not do so again. */
    static final int MAX_CALLS_OF_A_RUN = 15;

    private static final long QUICK_NANOS = 1_000_000;
    private static final int MAX_STRIDE = 255;

    private int stride;
    private int callsUntilClock;
    private long lastNanos;

    /** Call after each call of the method. */
    public void afterCall(Run run) {
        run.checkCancellation();
        if (run.isTimed() && (--callsUntilClock < 0 || --run.hostCallsUntilClock < 0)) {
            readClock(run);
        }
    }

    private void readClock(Run run) {
        long now = System.nanoTime();
        run.checkTime(now);
        stride = lastNanos != 0 && now - lastNanos < QUICK_NANOS ? Math.min(MAX_STRIDE, stride * 2 + 1) : 0;
        callsUntilClock = stride;
        run.hostCallsUntilClock = MAX_CALLS_OF_A_RUN;
        lastNanos = now;
    }
}
