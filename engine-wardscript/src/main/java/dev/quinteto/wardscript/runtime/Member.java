package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.ir.SnapshotConstant;
import dev.quinteto.core.limits.Meter;
import org.jspecify.annotations.Nullable;

/**
 * A site in a script that names a member, with an inline cache of the slot in which nodes keep that member.
 *
 * @param constantSlot in compiled code, the slot that was cached at compilation. HotSpot treats it as a constant, and
 *     so reduces an access to a shape check and a field access.
 */
public record Member(String name, Cache cache, Shape.@Nullable Slot constantSlot) implements SnapshotConstant {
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

    /** Tells whether this names a member of the host's object that a string was made from, rather than of the node. */
    boolean isHosts(Node node) {
        return (constantSlot == null || constantSlot.shape() != node.shape)
                && node.hostText() != null
                && !node.has(name);
    }

    Object get(Meter meter, Node node) {
        return constantSlot != null && constantSlot.shape() == node.shape
                ? node.get(meter, constantSlot.index())
                : node.get(meter, indexIn(node));
    }

    /**
     * The interpreter calls this method and not {@link #set}, which HotSpot would otherwise find too large to inline.
     */
    void setThroughCache(Node node, Object value) {
        node.set(indexIn(node), value);
    }

    void set(Node node, Object value) {
        if (constantSlot != null && constantSlot.shape() == node.shape) {
            node.set(constantSlot.index(), value);
        } else {
            setThroughCache(node, value);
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
