package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Profile;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.ir.TypeProfile;
import dev.quinteto.core.vm.settings.Mode;

/**
 * How boldly a unit bets. Each lost bet makes the next attempt more careful, so recompiling comes to an end.
 *
 * @param skipsUnseenCode whether code that has never run is left to the interpreter
 * @param guesses whether it bets on types
 * @param minDirectCalls how often a call must have run to be bound to its callee's bytecode
 * @param versions how often a block can be written, for different types, before a general version is
 * @param maxBytes the largest method that is worth having
 */
record SpeculationPolicy(boolean skipsUnseenCode, boolean guesses, int minDirectCalls, int versions, int maxBytes) {
    /** HotSpot leaves larger methods to its own interpreter, which is no faster than ours. */
    private static final int HOTSPOT_LIMIT = 8_000;

    /** For the mode that compiles all that it can. Past this, jumps get long and ASM's analysis slow. */
    private static final int FORCED_LIMIT = 30_000;

    private static final int MAX_DISCARDS_WITH_GAPS = 3;
    private static final int MAX_DISCARDS = 12;
    private static final int MAX_OUTDATED = 40;

    static SpeculationPolicy of(Profile profile, Mode mode) {
        boolean guesses = profile.discarded < MAX_DISCARDS;
        // A bound call ties its caller's life to the callee's, which a rare call does not repay.
        int minDirectCalls = guesses && profile.outdated < MAX_OUTDATED ? 1 + mode.hotCalls / 50 : Integer.MAX_VALUE;
        return new SpeculationPolicy(
                mode != Mode.COMPILE && profile.discarded < MAX_DISCARDS_WITH_GAPS,
                guesses,
                minDirectCalls,
                2,
                mode == Mode.COMPILE ? FORCED_LIMIT : HOTSPOT_LIMIT);
    }

    /** For a second try at code that came out too big. */
    SpeculationPolicy withOneVersion() {
        return new SpeculationPolicy(skipsUnseenCode, guesses, minDirectCalls, 1, maxBytes);
    }

    /** For a last try: every bet needs code for the way back to the interpreter. */
    SpeculationPolicy withoutGuesses() {
        return new SpeculationPolicy(false, false, Integer.MAX_VALUE, 1, maxBytes);
    }

    boolean splits(int seen) {
        return versions > 1 && seen == TypeProfile.NUMBERS;
    }

    Type guess(Type declared, int seen) {
        return declared == Type.REFERENCE && guesses ? TypeProfile.guess(seen) : declared;
    }

    Type guess(Register register, int seen) {
        return guess(register.type, seen);
    }
}
