package dev.quinteto.heza.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Longs;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.source.Message;

/** The parts of a for loop. Its direction is fixed at the start, and passed to each as {@code up}. */
public final class Ranges {
    private static final Message WRONG_STEP = Message.of("expected a number for the step of the loop, but found {0}");
    private static final Message WRONG_COUNTER =
            Message.of("expected a number in the counter of the loop, but found {0}");

    private Ranges() {}

    /** Tells whether a counter has not passed the limit. Both are known to be numbers. */
    @Op
    public static boolean isWithin(Meter meter, Object counter, Object limit, boolean up) {
        return (counter instanceof Long x && limit instanceof Long y)
                ? isWithin(x.longValue(), y.longValue(), up)
                : isOnNearSide(Numbers.compare(meter, (Number) counter, (Number) limit), up);
    }

    @Specialization
    public static boolean isWithin(long counter, long limit, boolean up) {
        return up ? counter <= limit : counter >= limit;
    }

    @Specialization
    public static boolean isWithin(double counter, double limit, boolean up) {
        return up ? counter <= limit : counter >= limit;
    }

    @Specialization
    public static boolean isWithin(long counter, double limit, boolean up) {
        return isOnNearSide(Longs.compare(counter, limit), up);
    }

    @Specialization
    public static boolean isWithin(double counter, long limit, boolean up) {
        return isWithin(limit, counter, !up);
    }

    private static boolean isOnNearSide(double order, boolean up) {
        return up ? order <= 0 : order >= 0;
    }

    /** What to add to the counter: a step, with the sign of the direction. */
    @Op
    public static Object stride(Meter meter, Object step, boolean up) {
        Number number = Values.requireNumber(step, WRONG_STEP);
        return (nonZero(Numbers.compare(meter, number, 0L)) > 0) == up ? number : Operators.negate(meter, number);
    }

    @Specialization
    public static long stride(long step, boolean up) throws ArithmeticException {
        if (step == 0) {
            throw zeroStep();
        }
        return (step > 0) == up ? step : Math.negateExact(step);
    }

    @Specialization
    public static double stride(double step, boolean up) {
        return (nonZero(step) > 0) == up ? step : -step;
    }

    private static double nonZero(double step) {
        if (step == 0) {
            throw zeroStep();
        }
        return step;
    }

    private static ScriptError zeroStep() {
        return new ScriptError("expected a step other than zero for the loop");
    }

    /** Gives the next value of a counter, which the body may have assigned. */
    @Op
    public static Object advance(Meter meter, Object counter, Object stride) {
        return Operators.add(meter, Values.requireNumber(counter, WRONG_COUNTER), stride);
    }

    @Specialization
    public static long advance(long counter, long stride) throws ArithmeticException {
        return Math.addExact(counter, stride);
    }

    @Specialization
    public static double advance(double counter, double stride) {
        return counter + stride;
    }

    @Specialization
    public static double advance(long counter, double stride) {
        return (double) counter + stride;
    }

    @Specialization
    public static double advance(double counter, long stride) {
        return counter + (double) stride;
    }
}
