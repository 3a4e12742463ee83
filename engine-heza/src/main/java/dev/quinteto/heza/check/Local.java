package dev.quinteto.heza.check;

/** A parameter, a function's own variable, or the counter of a for loop. It is equal only to itself. */
public final class Local {
    private boolean traced;

    Local() {}

    /** Tells whether some {@code data trace} declares it. Only then does it need room for a history. */
    public boolean isTraced() {
        return traced;
    }

    void markTraced() {
        traced = true;
    }
}
