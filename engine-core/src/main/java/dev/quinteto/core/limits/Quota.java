package dev.quinteto.core.limits;

/** The limits in force for a run; {@link #UNLIMITED} where there is none. */
public record Quota(
        long steps, long timeoutMillis, int callDepth, long allocatedBytes, long outputChars, long retainedBytes) {
    /** Far enough from the largest long that sums of charges cannot overflow. */
    public static final long UNLIMITED = Long.MAX_VALUE / 4;

    private static final long WRITE_BACK_BYTES = 64 << 20;

    public static final int DEFAULT_CALL_DEPTH = 2_000;
    public static final Quota DEFAULT =
            new Quota(UNLIMITED, UNLIMITED, DEFAULT_CALL_DEPTH, UNLIMITED, UNLIMITED, UNLIMITED);

    /**
     * The limits on converting a run's variables for foreign Bindings. Those are written even after a limit was hit, and a
     * Java copy is larger than its original, so a limited run gets a fresh and generous allowance for it.
     */
    public Quota forWritingBack() {
        boolean limited = steps != UNLIMITED || timeoutMillis != UNLIMITED || allocatedBytes != UNLIMITED;
        long bytes = allocatedBytes == UNLIMITED ? WRITE_BACK_BYTES * 4 : Math.max(allocatedBytes, WRITE_BACK_BYTES);
        return limited ? new Quota(UNLIMITED, UNLIMITED, callDepth, bytes, 0, UNLIMITED) : this;
    }

    public boolean limitsRetention() {
        return retainedBytes != UNLIMITED;
    }
}
