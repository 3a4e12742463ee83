package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Nil;
import org.jspecify.annotations.Nullable;

/** The links of a chain of bytes from some place on, as an array. One without a tail never changes, and can be shared. */
final class PackedLinks extends Unmade {
    /** Making links takes a lock, so a script that walks a chain gets several at a time. */
    private static final int BATCH = 32;

    final Chain chain;
    final byte[] bytes;
    final int start;

    /** Without one, the chain ends where the array does. */
    private final @Nullable OpenTail tail;

    PackedLinks(Chain chain, byte[] bytes, int start, @Nullable OpenTail tail) {
        this.chain = chain;
        this.bytes = bytes;
        this.start = start;
        this.tail = tail;
    }

    /** The real link that comes after these, if any does. Another thread can make it at any time, so ask only once. */
    @Nullable
    Node follower() {
        return tail == null ? null : tail.link;
    }

    /** How many links there are before the {@link #follower}. */
    int count(@Nullable Node follower) {
        return (tail == null ? bytes.length : tail.length) - start - (follower == null ? 0 : 1);
    }

    @Override
    int linksToMake() {
        return Math.min(BATCH, bytes.length - start) + 1;
    }

    @Override
    Node make() {
        int end = tail == null ? bytes.length : tail.length - 1;
        // Whoever reads the first link of a string mostly just passes it on.
        int stop = Math.min(end, start == 0 ? 1 : start + BATCH);
        Object rest = stop < end ? new PackedLinks(chain, bytes, stop, tail) : tail == null ? Nil.VALUE : tail.make();
        for (int i = stop - 1; i >= start; i--) {
            rest = chain.link(bytes[i], rest);
        }
        return (Node) rest;
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(OWN_BYTES);
        footprint.addArray(bytes);
        footprint.add(tail);
    }

    /** Tells whether the whole array is a chain of this kind that starts with the given byte and goes on with these links. */
    boolean completes(Chain kind, long first) {
        return chain == kind && tail == null && start == 1 && bytes[0] == (byte) first;
    }
}
