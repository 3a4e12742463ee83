package dev.quinteto.core.text;

import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.limits.OwnershipToken;

/** The right to write into the spare room of an array that texts share. One run holds it at a time. */
final class SpareCapacity {
    /** The array, or an empty one if that is wide. */
    private final byte[] narrow;

    private OwnershipToken holder;

    /** The length of the newest text on the array. Only that text can grow in place. */
    private int newest;

    SpareCapacity(OwnershipToken holder, Object units, int newest) {
        this.narrow = units instanceof byte[] bytes ? bytes : new byte[0];
        this.holder = holder;
        this.newest = newest;
    }

    boolean isNewest(int length) {
        return newest == length;
    }

    /** The usual way of building a text, in as little code as it can have: adds to the window of a start and a length. */
    boolean tryAppend(Meter meter, int start, int length, Text right) {
        int end = start + length;
        if (newest == length
                && right.units() instanceof byte[] addition
                && right.length() <= Bulk.PIECE
                && right.length() <= narrow.length - end
                && meter.has(holder)) {
            meter.allocate(Text.WINDOW_BYTES);
            newest = length + right.length();
            System.arraycopy(addition, right.start(), narrow, end, right.length());
            return true;
        }
        return false;
    }

    /** Lets the text of a length grow by some code points, unless another has grown, or another run holds the room. */
    boolean claim(OwnershipToken claimant, int length, int addition) {
        boolean granted = (holder == claimant || takeOver(claimant)) && newest == length;
        if (granted) {
            newest = length + addition;
        }
        return granted;
    }

    private synchronized boolean takeOver(OwnershipToken claimant) {
        if (holder.isOver()) {
            holder = claimant;
        }
        return holder == claimant;
    }
}
