package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Profile;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.ir.TypeProfile;
import dev.quinteto.core.vm.settings.Mode;

/**
 * How much a compilation speculates. Each deoptimization makes the next attempt more careful, so recompiling comes to
 * an end.
 *
 * @param usesUncommonTraps whether code that has never run is left to the interpreter
 * @param speculates whether type profiles are relied on
 * @param usesNanBoxing whether a mix of integers and floats is held unboxed, which fails for very large integers
 * @param minDirectCalls how often a call must have run to be bound to its callee's bytecode
 * @param versions how many exact versions a block can have before it gets a generic one
 * @param maxBytes the largest method that is worth having
 */
record SpeculationPolicy(
        boolean usesUncommonTraps,
        boolean speculates,
        boolean usesNanBoxing,
        int minDirectCalls,
        int versions,
        int maxBytes) {
    /** HotSpot leaves larger methods to its own interpreter, which is no faster than ours. */
    private static final int HOTSPOT_LIMIT = 8_000;

    /** For the mode that compiles all that it can. Past this, jumps get long and ASM's analysis slow. */
    private static final int FORCED_LIMIT = 30_000;

    private static final int MAX_DEOPTS_WITH_TRAPS = 3;
    private static final int MAX_DEOPTS_WITH_NAN_BOXING = 6;
    private static final int MAX_DEOPTS = 12;
    private static final int MAX_CALLEE_INVALIDATIONS = 40;

    static SpeculationPolicy of(Profile profile, Mode mode) {
        boolean speculates = profile.deoptimizations < MAX_DEOPTS;
        // A direct call is invalidated with its callee, a risk that a rare call does not repay.
        int minDirectCalls = speculates && profile.calleeInvalidations < MAX_CALLEE_INVALIDATIONS
                ? 1 + mode.compileThreshold / 50
                : Integer.MAX_VALUE;
        return new SpeculationPolicy(
                mode != Mode.COMPILE && profile.deoptimizations < MAX_DEOPTS_WITH_TRAPS,
                speculates,
                profile.deoptimizations < MAX_DEOPTS_WITH_NAN_BOXING,
                minDirectCalls,
                2,
                mode == Mode.COMPILE ? FORCED_LIMIT : HOTSPOT_LIMIT);
    }

    /** For a second try at code that came out too big. */
    SpeculationPolicy withOneVersion() {
        return new SpeculationPolicy(usesUncommonTraps, speculates, usesNanBoxing, minDirectCalls, 1, maxBytes);
    }

    /** For a last try: every guard needs code for its exit to the interpreter. */
    SpeculationPolicy withoutSpeculation() {
        return new SpeculationPolicy(false, false, false, Integer.MAX_VALUE, 1, maxBytes);
    }

    /**
     * How to hold an instruction's result: as a primitive, if its profile has shown no other type. A mix of numbers stays
     * boxed, since storing the number again would otherwise need a new box.
     */
    Representation forResult(Type declared, int typeProfile) {
        return Representation.of(
                declared == Type.REFERENCE && speculates ? TypeProfile.monomorphicType(typeProfile) : declared);
    }

    /** How to pass a value into or out of a unit. */
    Representation forPassing(Type declared, int typeProfile) {
        return declared == Type.REFERENCE && usesNanBoxing && typeProfile == TypeProfile.NUMBERS
                ? Representation.NUMBER
                : forResult(declared, typeProfile);
    }
}
