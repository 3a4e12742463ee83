package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.ir.SnapshotConstant;
import org.jspecify.annotations.Nullable;

/**
 * One place in a script that names a member, with an inline cache of where nodes have it.
 *
 * @param steady in bytecode, the slot that was cached when it was compiled. HotSpot takes it for a constant, and so
 *     reduces an access to a test of the shape and a field.
 */
public record Member(String name, Cache cache, Shape.@Nullable Slot steady) implements SnapshotConstant {
    /** The slot that was used last. Threads share it without synchronising. */
    static final class Cache {
        Shape.@Nullable Slot slot;
    }

    public Member(String name) {
        this(name, new Cache(), null);
    }

    @Override
    public Object snapshot() {
        return new Member(name, cache, cache.slot);
    }

    Object get(Node node) {
        return steady != null && steady.shape() == node.shape ? node.get(steady.index()) : node.get(indexIn(node));
    }

    /** The interpreter keeps out of {@link #set}, which HotSpot would otherwise find too large to inline. */
    void setUnsteadily(Node node, Object value) {
        node.set(indexIn(node), value);
    }

    void set(Node node, Object value) {
        if (steady != null && steady.shape() == node.shape) {
            node.set(steady.index(), value);
        } else {
            setUnsteadily(node, value);
        }
    }

    private int indexIn(Node node) {
        Shape.Slot slot = cache.slot;
        if (slot == null || slot.shape() != node.shape) {
            slot = node.slot(name);
            cache.slot = slot;
        }
        return slot.index();
    }
}
