package dev.quinteto.core.text;

import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.limits.OwnershipToken;

/**
 * Decides who may write into the unused part of a backing array that several texts share. One run owns that part at a
 * time, and only the newest text on the array may grow into it, so no existing text ever changes.
 */
final class SpareCapacity {
    /**
     * The backing array if it is Latin-1. For a wide array this field is empty, which makes {@link #tryAppend} fail.
     */
    private final byte[] latin1;

    private OwnershipToken owner;

    /** Each text on the array is longer than the text before it, so this length identifies the newest. */
    private int newestLength;

    SpareCapacity(OwnershipToken owner, Object array, int newestLength) {
        this.latin1 = array instanceof byte[] bytes ? bytes : new byte[0];
        this.owner = owner;
        this.newestLength = newestLength;
    }

    boolean isNewest(int length) {
        return newestLength == length;
    }

    /**
     * The fast path of concatenation, kept small so that HotSpot inlines it. Copies {@code right} to the end of the
     * text with the given start and length. Returns false, having changed and charged nothing, if the slow path is
     * needed.
     */
    boolean tryAppend(Meter meter, int start, int length, Text right) {
        int end = start + length;
        if (newestLength == length
                && right.array() instanceof byte[] addition
                && right.length() <= Bulk.PIECE
                && right.length() <= latin1.length - end
                && meter.has(owner)) {
            meter.allocate(Text.VIEW_BYTES);
            newestLength = length + right.length();
            System.arraycopy(addition, right.start(), latin1, end, right.length());
            return true;
        }
        return false;
    }

    /**
     * Reserves {@code addition} more code points for the text of the given length. Returns false if that text is no
     * longer the newest, or if another run that has not ended owns the spare capacity.
     */
    boolean claim(OwnershipToken claimant, int length, int addition) {
        boolean granted = (owner == claimant || takeOver(claimant)) && newestLength == length;
        if (granted) {
            newestLength = length + addition;
        }
        return granted;
    }

    private synchronized boolean takeOver(OwnershipToken claimant) {
        if (owner.isOver()) {
            owner = claimant;
        }
        return owner == claimant;
    }
}
