package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Liveness;
import dev.quinteto.core.ir.Register;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Basic-block versioning: each block is written once for each mix of representations that its registers arrive in. This
 * is all the type inference there is. It needs no fixed point, and a sum that starts as the integer 0 and goes on in floats
 * gets a loop of its own for the floats. Once a block has a few versions, a generic version holds whatever differs
 * in a representation that covers all.
 */
final class BlockVersions {
    static final class Version implements Comparable<Version> {
        final int pc;
        final @Nullable Representation[] representations;
        final Map<Register, Representation> copies;
        final Label label = new Label();

        /** In a loop's header: the target of a back edge that has charged its step. */
        final Label nextPass = new Label();

        boolean written;

        /** Earlier versions are likelier to run. They are written first, so that their successors get exact versions. */
        private final int rank;

        Version(int pc, int rank, @Nullable Representation[] representations, Map<Register, Representation> copies) {
            this.copies = new HashMap<>(copies);
            this.rank = rank;
            this.pc = pc;
            this.representations = representations;
        }

        @Override
        public int compareTo(Version other) {
            return pc != other.pc ? Integer.compare(pc, other.pc) : Integer.compare(rank, other.rank);
        }
    }

    private final Liveness liveness;
    private final Register[] registers;
    private final SpeculationPolicy policy;
    private final Map<Integer, List<Version>> versions = new HashMap<>();

    /** In the order of the IR, so that only loops jump back: HotSpot polls for safepoints at such jumps. */
    private final Queue<Version> unwritten = new PriorityQueue<>();

    BlockVersions(Liveness liveness, Register[] registers, SpeculationPolicy policy) {
        this.liveness = liveness;
        this.registers = registers;
        this.policy = policy;
    }

    @Nullable
    Version nextUnwritten() {
        Version next = unwritten.poll();
        if (next != null) {
            next.written = true;
        }
        return next;
    }

    /** A version of the block at an instruction that accepts these representations, perhaps after some are widened. */
    Version versionFor(int pc, @Nullable Representation[] arriving, Map<Register, Representation> copies) {
        @Nullable Representation[] representations = liveAt(pc, arriving);
        versions.putIfAbsent(pc, new ArrayList<>());
        List<Version> known = requireNonNull(versions.get(pc));
        for (Version version : known) {
            if (Arrays.equals(version.representations, representations) && canUseCopies(version, copies)) {
                return version;
            }
        }
        if (known.size() >= policy.versions()) {
            for (Version version : known) {
                if (takes(version, representations) && canUseCopies(version, copies)) {
                    return version;
                }
            }
            for (Version version : known) {
                widenDifferences(representations, version.representations);
            }
        }
        Version version =
                new Version(pc, known.size(), representations, known.size() < policy.versions() ? copies : Map.of());
        known.add(version);
        unwritten.add(version);
        return version;
    }

    @Nullable
    Representation[] liveAt(int pc, @Nullable Representation[] all) {
        @Nullable Representation[] representations = new Representation[all.length];
        for (int i = 0; i < representations.length; i++) {
            representations[i] = liveness.isLive(pc, registers[i]) ? all[i] : null;
        }
        return representations;
    }

    /**
     * Tells whether a jump brings all the copies of cells that a version needs. An unwritten version can still need
     * fewer.
     */
    private static boolean canUseCopies(Version version, Map<Register, Representation> copies) {
        if (!version.written) {
            version.copies.entrySet().retainAll(copies.entrySet());
        }
        return copies.entrySet().containsAll(version.copies.entrySet());
    }

    private boolean takes(Version version, @Nullable Representation[] representations) {
        for (int i = 0; i < representations.length; i++) {
            if (join(version.representations[i], representations[i]) != version.representations[i]) {
                return false;
            }
        }
        return true;
    }

    private void widenDifferences(@Nullable Representation[] representations, @Nullable Representation[] others) {
        for (int i = 0; i < representations.length; i++) {
            representations[i] = join(representations[i], others[i]);
        }
    }

    /** The narrowest representation that covers two. */
    private @Nullable Representation join(@Nullable Representation one, @Nullable Representation other) {
        if (one == other) {
            return one;
        }
        boolean areNumbers = one != null && other != null && one.isNumeric() && other.isNumeric();
        return areNumbers && policy.usesNanBoxing() ? Representation.NUMBER : Representation.REFERENCE;
    }
}
