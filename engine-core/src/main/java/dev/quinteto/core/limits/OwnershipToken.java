package dev.quinteto.core.limits;

/**
 * Stands for an outermost run and those nested in it. What is marked with a tenure can be changed by its runs without
 * atomic instructions, and be taken over by another thread once it is over.
 */
public final class OwnershipToken {
    private volatile boolean over;

    public boolean isOver() {
        return over;
    }

    void end() {
        over = true;
    }
}
