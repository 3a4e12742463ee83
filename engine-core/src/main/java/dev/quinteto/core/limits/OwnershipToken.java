package dev.quinteto.core.limits;

/**
 * Stands for an outermost run and the runs nested in it. Those runs can change an object that is marked with their token
 * without atomic instructions. Another thread can take the object over once the token is released.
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
