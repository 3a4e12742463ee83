package dev.quinteto.core.number;

/**
 * Arithmetic, comparison and truth of longs and doubles. A language with unbounded integers uses each method here as a
 * specialization of its own operation of the same name. Overflow of an integer result is a guard failure.
 */
public final class Unboxed {
    private Unboxed() {}

    public static long add(long a, long b) throws ArithmeticException {
        return Math.addExact(a, b);
    }

    public static double add(double a, double b) {
        return a + b;
    }

    public static double add(long a, double b) {
        return (double) a + b;
    }

    public static double add(double a, long b) {
        return a + (double) b;
    }

    public static long subtract(long a, long b) throws ArithmeticException {
        return Math.subtractExact(a, b);
    }

    public static double subtract(double a, double b) {
        return a - b;
    }

    public static double subtract(long a, double b) {
        return (double) a - b;
    }

    public static double subtract(double a, long b) {
        return a - (double) b;
    }

    public static long multiply(long a, long b) throws ArithmeticException {
        return Math.multiplyExact(a, b);
    }

    public static double multiply(double a, double b) {
        return a * b;
    }

    public static double multiply(long a, double b) {
        return (double) a * b;
    }

    public static double multiply(double a, long b) {
        return a * (double) b;
    }

    public static double divide(long a, long b) {
        return Longs.divide(a, b);
    }

    public static double divide(double a, double b) {
        return Doubles.divide(a, b);
    }

    public static double divide(long a, double b) {
        return Doubles.divide((double) a, b);
    }

    public static double divide(double a, long b) {
        return Doubles.divide(a, (double) b);
    }

    public static long floorDivide(long a, long b) throws ArithmeticException {
        return Longs.floorDivide(a, b);
    }

    public static double floorDivide(double a, double b) {
        return Doubles.floorDivide(a, b);
    }

    public static double floorDivide(long a, double b) {
        return Doubles.floorDivide((double) a, b);
    }

    public static double floorDivide(double a, long b) {
        return Doubles.floorDivide(a, (double) b);
    }

    public static long modulo(long a, long b) {
        return Longs.modulo(a, b);
    }

    public static double modulo(double a, double b) {
        return Doubles.modulo(a, b);
    }

    public static double modulo(long a, double b) {
        return Doubles.modulo((double) a, b);
    }

    public static double modulo(double a, long b) {
        return Doubles.modulo(a, (double) b);
    }

    public static long negate(long a) throws ArithmeticException {
        return Math.negateExact(a);
    }

    public static double negate(double a) {
        return -a;
    }

    public static boolean equal(long a, long b) {
        return a == b;
    }

    public static boolean equal(double a, double b) {
        return a == b;
    }

    public static boolean equal(long a, double b) {
        return Longs.compare(a, b) == 0;
    }

    public static boolean equal(double a, long b) {
        return -Longs.compare(b, a) == 0;
    }

    public static boolean notEqual(long a, long b) {
        return a != b;
    }

    public static boolean notEqual(double a, double b) {
        return a != b;
    }

    public static boolean notEqual(long a, double b) {
        return Longs.compare(a, b) != 0;
    }

    public static boolean notEqual(double a, long b) {
        return -Longs.compare(b, a) != 0;
    }

    public static boolean less(long a, long b) {
        return a < b;
    }

    public static boolean less(double a, double b) {
        return a < b;
    }

    public static boolean less(long a, double b) {
        return Longs.compare(a, b) < 0;
    }

    public static boolean less(double a, long b) {
        return -Longs.compare(b, a) < 0;
    }

    public static boolean lessOrEqual(long a, long b) {
        return a <= b;
    }

    public static boolean lessOrEqual(double a, double b) {
        return a <= b;
    }

    public static boolean lessOrEqual(long a, double b) {
        return Longs.compare(a, b) <= 0;
    }

    public static boolean lessOrEqual(double a, long b) {
        return -Longs.compare(b, a) <= 0;
    }

    public static boolean greater(long a, long b) {
        return a > b;
    }

    public static boolean greater(double a, double b) {
        return a > b;
    }

    public static boolean greater(long a, double b) {
        return Longs.compare(a, b) > 0;
    }

    public static boolean greater(double a, long b) {
        return -Longs.compare(b, a) > 0;
    }

    public static boolean greaterOrEqual(long a, long b) {
        return a >= b;
    }

    public static boolean greaterOrEqual(double a, double b) {
        return a >= b;
    }

    public static boolean greaterOrEqual(long a, double b) {
        return Longs.compare(a, b) >= 0;
    }

    public static boolean greaterOrEqual(double a, long b) {
        return -Longs.compare(b, a) >= 0;
    }

    public static boolean isTrue(long a) {
        return a != 0;
    }

    public static boolean isTrue(double a) {
        return a != 0;
    }
}
