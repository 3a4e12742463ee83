package dev.quinteto.core.run;

/** The limits in force for a run; {@link #UNLIMITED} where there is none. */
public record Quota(long steps, long timeoutMillis, int callDepth, long allocatedBytes, long outputChars) {
    /** Far enough from the largest long that sums of charges cannot overflow. */
    public static final long UNLIMITED = Long.MAX_VALUE / 4;

    public static final int DEFAULT_CALL_DEPTH = 2_000;
    public static final Quota DEFAULT = new Quota(UNLIMITED, UNLIMITED, DEFAULT_CALL_DEPTH, UNLIMITED, UNLIMITED);
}
