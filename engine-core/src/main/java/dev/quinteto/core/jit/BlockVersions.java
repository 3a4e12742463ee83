package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Liveness;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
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
 * The blocks of a method, each in a version for the forms that its registers arrive in. This is all the type inference
 * there is. It needs no fixed point, and a sum that starts as the integer 0 and goes on in floats gets a loop of its
 * own for the floats. Past a few versions of a block, one that boxes whatever differs takes all comers.
 */
final class BlockVersions {
    static final class Version implements Comparable<Version> {
        final int pc;
        final @Nullable Type[] forms;
        final Map<Register, Type> copies;
        final Label label = new Label();

        /** In a loop's header: where a pass that has counted its step goes on. */
        final Label nextPass = new Label();

        boolean written;

        /** Earlier versions are the likelier ones, and get the first pick of the blocks that follow. */
        private final int rank;

        Version(int pc, int rank, @Nullable Type[] forms, Map<Register, Type> copies) {
            this.copies = new HashMap<>(copies);
            this.rank = rank;
            this.pc = pc;
            this.forms = forms;
        }

        @Override
        public int compareTo(Version other) {
            return pc != other.pc ? Integer.compare(pc, other.pc) : Integer.compare(rank, other.rank);
        }
    }

    private final Liveness liveness;
    private final Register[] registers;
    private final int exactVersions;
    private final Map<Integer, List<Version>> versions = new HashMap<>();

    /** In the order of the IR, so that only loops jump back: HotSpot polls for safepoints at such jumps. */
    private final Queue<Version> unwritten = new PriorityQueue<>();

    BlockVersions(Liveness liveness, Register[] registers, int exactVersions) {
        this.liveness = liveness;
        this.registers = registers;
        this.exactVersions = exactVersions;
    }

    @Nullable
    Version nextUnwritten() {
        Version next = unwritten.poll();
        if (next != null) {
            next.written = true;
        }
        return next;
    }

    /** A version of the block at an instruction that takes these forms, perhaps after boxing some. */
    Version versionFor(int pc, @Nullable Type[] arriving, Map<Register, Type> copies) {
        @Nullable Type[] forms = liveAt(pc, arriving);
        List<Version> known = versions.computeIfAbsent(pc, key -> new ArrayList<>());
        for (Version version : known) {
            if (Arrays.equals(version.forms, forms) && makesDoWith(version, copies)) {
                return version;
            }
        }
        if (known.size() >= exactVersions) {
            for (Version version : known) {
                if (takes(version, forms) && makesDoWith(version, copies)) {
                    return version;
                }
            }
            known.forEach(version -> boxDifferences(forms, version.forms));
        }
        Version version = new Version(pc, known.size(), forms, known.size() < exactVersions ? copies : Map.of());
        known.add(version);
        unwritten.add(version);
        return version;
    }

    @Nullable
    Type[] liveAt(int pc, @Nullable Type[] all) {
        @Nullable Type[] forms = new Type[all.length];
        for (int i = 0; i < forms.length; i++) {
            forms[i] = liveness.isLive(pc, registers[i]) ? all[i] : null;
        }
        return forms;
    }

    /** A version that has not been written yet gives up the copies of cells that a newcomer lacks. */
    private static boolean makesDoWith(Version version, Map<Register, Type> copies) {
        if (!version.written) {
            version.copies.entrySet().retainAll(copies.entrySet());
        }
        return copies.entrySet().containsAll(version.copies.entrySet());
    }

    private static boolean takes(Version version, @Nullable Type[] forms) {
        for (int i = 0; i < forms.length; i++) {
            if (version.forms[i] != forms[i] && version.forms[i] != Type.REFERENCE) {
                return false;
            }
        }
        return true;
    }

    private static void boxDifferences(@Nullable Type[] forms, @Nullable Type[] others) {
        for (int i = 0; i < forms.length; i++) {
            if (forms[i] != others[i]) {
                forms[i] = Type.REFERENCE;
            }
        }
    }
}
