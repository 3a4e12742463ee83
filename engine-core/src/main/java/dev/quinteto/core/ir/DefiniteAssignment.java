package dev.quinteto.core.ir;

/**
 * Tracks, while code is written, which registers cannot be null, so that dynamic languages need not test most reads of a
 * variable. It follows only the first 64 registers, so that the state at each label fits a long.
 */
final class DefiniteAssignment {
    private long current;
    private long trusted = -1L;

    boolean contains(Register register) {
        return !register.isWritable() || register.type != Type.REFERENCE || (current & trusted & bit(register)) != 0;
    }

    void assign(Register register, boolean set) {
        current = set ? current | bit(register) : current & ~bit(register);
    }

    void leaveFor(Label label) {
        if (label.pc == Label.UNPLACED) {
            label.surelySet &= current;
        }
        // A back edge changes nothing, since a variable that has been set is never unset.
    }

    void arriveAt(Label label) {
        current &= label.surelySet;
    }

    void becomeUnreachable() {
        current = -1L;
    }

    void trustOnlyParameters() {
        trusted = current;
    }

    private static long bit(Register register) {
        return register.isWritable() && register.index < Long.SIZE ? 1L << register.index : 0;
    }
}
