package dev.quinteto.core.run;

/**
 * Keeps the meter's rare work out of the machine code of every step, where it would make each caller too big to be
 * inlined in turn. Java has no annotation for that, but HotSpot 17 inlines no method of an exception.
 */
final class OutOfLine extends Exception {
    private static final long serialVersionUID = 1L;

    private OutOfLine() {}

    static void refuel(Meter meter) {
        meter.refuel();
    }
}
