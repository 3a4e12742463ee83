package dev.quinteto.core.library;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import java.math.BigInteger;
import java.util.Random;

/** {@code random}. Only methods of {@link Random} whose algorithm is specified are used, so a seed repeats on every JVM. */
public final class RandomNumbers {
    private RandomNumbers() {}

    @Op(effect = Effect.NONE)
    public static double fraction(Run run, Environment environment) {
        return environment.random(run).nextDouble();
    }

    @Op(effect = Effect.NONE)
    public static Number between(Run run, Environment environment, Number low, Number high) {
        return draw(run, environment.random(run), low, high);
    }

    @Specialization
    public static long between(Run run, Environment environment, long low, long high) throws GuardFailure {
        Guards.orRetry(isShortRange(low, high));
        return low + environment.random(run).nextInt((int) (high - low + 1));
    }

    private static boolean isShortRange(long low, long high) {
        return low <= high && Long.compareUnsigned(high - low, Integer.MAX_VALUE) < 0;
    }

    /**
     * If both bounds are integers, an integer between them, both included. Otherwise a float from the lower bound to
     * just below the higher bound.
     */
    static Number draw(Meter meter, Random random, Number low, Number high) {
        if (low instanceof Long least && high instanceof Long most && isShortRange(least, most)) {
            return least + random.nextInt((int) (most - least + 1));
        }
        if (Numbers.compare(meter, low, high) > 0) {
            throw new ScriptError("expected the lower bound first for 'random', but found the higher one");
        }
        if (Integers.isInteger(low) && Integers.isInteger(high)) {
            Number count = Integers.add(meter, Integers.subtract(meter, high, low), 1L);
            return Integers.add(meter, low, below(meter, random, count));
        }
        double least = bound(meter, low);
        double most = bound(meter, high);
        double share = random.nextDouble();
        // The bounds are interpolated because their difference could overflow. The sum is clamped because rounding
        // could take it past a bound.
        return Math.max(least, Math.min(least * (1 - share) + most * share, Math.nextDown(most)));
    }

    private static double bound(Meter meter, Number bound) {
        return NumberArguments.finite(NumberArguments.toDouble(meter, bound, "random"), "random");
    }

    /**
     * An integer from 0 to below a count. The random number has 64 more bits than the count, which makes the modulo
     * bias too small to measure.
     */
    public static Number below(Meter meter, Random random, Number count) {
        int length = Integers.toBig(count).bitLength() / Byte.SIZE + 1 + Long.BYTES;
        meter.allocate(length);
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            meter.step();
            bytes[i] = (byte) random.nextInt(1 << Byte.SIZE);
        }
        return Integers.modulo(meter, Integers.of(new BigInteger(1, bytes)), count);
    }
}
