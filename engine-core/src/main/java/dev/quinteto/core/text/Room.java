package dev.quinteto.core.text;

import dev.quinteto.core.run.Meter;
import dev.quinteto.core.run.Tenure;

/** The right to write into the spare room of an array that texts share. One run holds it at a time. */
final class Room {
    private Tenure holder;

    /** The length of the newest text on the array. Only that text can grow in place. */
    private int newest;

    Room(Tenure holder, int newest) {
        this.holder = holder;
        this.newest = newest;
    }

    boolean isNewest(int length) {
        return newest == length;
    }

    /** Tells whether the text of a length can {@link #grow} with no more ado. */
    boolean isHeldBy(Meter meter, int length) {
        return meter.has(holder) && newest == length;
    }

    void grow(int addition) {
        newest += addition;
    }

    /** Lets the text of a length grow by some code points, unless another has grown, or another run holds the room. */
    boolean claim(Tenure claimant, int length, int addition) {
        boolean granted = (holder == claimant || takeOver(claimant)) && newest == length;
        if (granted) {
            newest = length + addition;
        }
        return granted;
    }

    private synchronized boolean takeOver(Tenure claimant) {
        if (holder.isOver()) {
            holder = claimant;
        }
        return holder == claimant;
    }
}
