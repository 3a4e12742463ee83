package dev.quinteto.core.limits;

/**
 * A home for slow paths that HotSpot must not inline, since they would make their callers too big to be inlined in turn.
 * Java has no public annotation for that, but HotSpot 17 inlines no method of an exception class.
 */
public abstract class OutOfLine extends Exception {
    private static final long serialVersionUID = 1L;

    protected OutOfLine() {}

    static void admit(Meter meter, long bytes, boolean isAllocation) {
        meter.admit(bytes, isAllocation);
    }

    static void refuel(Meter meter) {
        meter.refuel();
    }
}
