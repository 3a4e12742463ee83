package dev.quinteto.core.ir;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Which registers may still be read before they are written, at each instruction of a function. */
public final class Liveness {
    // Bounds that keep the analysis of a hostile source to some milliseconds and megabytes.
    private static final int MAX_REGISTERS = 2_048;
    private static final int MAX_INSTRUCTIONS = 50_000;
    private static final long MAX_WORK = 10_000_000;

    private final int words;
    private final long[] bits;
    private final BitSet joins = new BitSet();

    /** False for a function that is past the bounds. */
    private boolean complete;

    private Liveness(int instructions, int registers) {
        words = (registers + Long.SIZE - 1) / Long.SIZE;
        bits = new long[(instructions + 1) * words];
    }

    /** Analyses a function, once. Gives null if the function is too large for that. */
    public static @Nullable Liveness of(Code code) {
        Liveness known = code.liveness;
        if (known == null) {
            known = analyse(code);
            code.liveness = known;
        }
        return known.complete ? known : null;
    }

    public boolean isLive(int pc, Register register) {
        return (bits[pc * words + register.index / Long.SIZE] & 1L << register.index) != 0;
    }

    /** Tells whether a jump can lead to an instruction. */
    public boolean isJoin(int pc) {
        return joins.get(pc);
    }

    private static Liveness analyse(Code code) {
        Instruction[] instructions = code.instructions;
        if (instructions.length > MAX_INSTRUCTIONS || code.layout.writable.length > MAX_REGISTERS) {
            return new Liveness(0, 0);
        }
        Liveness liveness = new Liveness(instructions.length, code.layout.writable.length);
        long[] live = new long[liveness.words];
        long work = 0;
        boolean changed;
        do {
            changed = false;
            for (int pc = instructions.length - 1; pc >= 0; pc--) {
                changed |= liveness.update(pc, instructions[pc], live);
                work += (instructions[pc].targets().size() + 1L) * (live.length + 1);
                if (work > MAX_WORK) {
                    return new Liveness(0, 0);
                }
            }
        } while (changed);
        liveness.complete = true;
        return liveness;
    }

    private boolean update(int pc, Instruction instruction, long[] live) {
        Arrays.fill(live, 0);
        if (instruction.fallsThrough()) {
            addLiveAt(pc + 1, live);
        }
        for (Label target : instruction.targets()) {
            joins.set(target.pc());
            addLiveAt(target.pc(), live);
        }
        if (instruction.result != null) {
            live[instruction.result.index / Long.SIZE] &= ~(1L << instruction.result.index);
        }
        for (Register operand : instruction.operands) {
            if (operand.isWritable()) {
                live[operand.index / Long.SIZE] |= 1L << operand.index;
            }
        }
        boolean changed = !Arrays.equals(live, 0, words, bits, pc * words, (pc + 1) * words);
        System.arraycopy(live, 0, bits, pc * words, words);
        return changed;
    }

    private void addLiveAt(int pc, long[] live) {
        for (int i = 0; i < words; i++) {
            live[i] |= bits[pc * words + i];
        }
    }
}
