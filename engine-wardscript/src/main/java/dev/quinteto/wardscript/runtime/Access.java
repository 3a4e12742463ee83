package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** Reads, stores and calls members, of nodes and of host objects. */
public final class Access {
    private Access() {}

    @Op(effect = Effect.READS_MEMBER)
    public static Object read(Run run, Member member, InlineCache site, Object owner) {
        if (owner instanceof Node node && !member.isHosts(node)) {
            return member.get(run, node);
        }
        return HostPaths.read(run, member, site, owner);
    }

    @Specialization("read")
    public static long readByte(Run run, Member member, InlineCache site, Object owner) throws GuardFailure {
        if (owner instanceof Node node && !member.isHosts(node)) {
            return Guards.asLong(member.get(run, node));
        }
        // A site that has met nodes keeps the host's path out of its code.
        Guards.orRetry(member.constantSlot() == null);
        return Guards.asLong(HostPaths.read(run, member, site, owner));
    }

    @Specialization
    public static void write(Run run, Member member, InlineCache site, Object owner, long value) {
        if (owner instanceof Node node && !member.isHosts(node)) {
            member.set(node, Bytes.of(value));
        } else {
            HostPaths.write(run, member, site, owner, Bytes.of(value));
        }
    }

    @Specialization("write")
    public static void writeToConstantSlot(Run run, Member member, InlineCache site, Object owner, Object value) {
        if (owner instanceof Node node && !member.isHosts(node)) {
            member.set(node, Bytes.shared(value));
        } else {
            HostPaths.write(run, member, site, owner, value);
        }
    }

    @Op(effect = Effect.WRITES_MEMBER)
    public static void write(Run run, Member member, InlineCache site, Object owner, Object value) {
        if (owner instanceof Node node && !member.isHosts(node)) {
            member.setThroughCache(node, Bytes.shared(value));
        } else {
            HostPaths.write(run, member, site, owner, value);
        }
    }

    /** Reads a member that is about to be called. Gives null for a host object, whose method is chosen later. */
    @Op
    public static @Nullable Object callee(Run run, Member member, Object owner) {
        if (owner instanceof Node node && !member.isHosts(node)) {
            return member.get(run, node);
        }
        hostObject(owner, member);
        return null;
    }

    static Object hostObject(Object owner, Member member) {
        if (!Values.isHostObject(owner) && JavaValues.hostTextOf(owner) == null) {
            throw new ScriptError(
                    "expected a node with the member {0}, but found {1}",
                    Messages.quote(member.name()), Values.describe(owner));
        }
        return owner;
    }
}
