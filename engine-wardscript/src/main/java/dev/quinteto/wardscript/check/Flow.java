package dev.quinteto.wardscript.check;

/**
 * Which variables of a function exist at one point in it, as one bit each. Those past the 63rd share the last bit, and
 * are never sure to exist: that costs them a test, and keeps the analysis linear.
 */
record Flow(long surely, long maybe) {
    static final Flow START = new Flow(0, 0);
    static final Flow UNREACHABLE = new Flow(-1, 0);

    private static final int SHARED_BIT = Long.SIZE - 1;

    Flow with(Variable variable) {
        long bit = bit(variable);
        return new Flow(surely | bit, maybe | bit);
    }

    /** What holds where two ways meet. */
    Flow join(Flow other) {
        return new Flow(surely & other.surely, maybe | other.maybe);
    }

    boolean surelyHas(Variable variable) {
        return variable.parameter || (variable.index < SHARED_BIT && (surely & bit(variable)) != 0);
    }

    boolean mayHave(Variable variable) {
        return (maybe & bit(variable)) != 0;
    }

    private static long bit(Variable variable) {
        return 1L << Math.min(variable.index, SHARED_BIT);
    }
}
