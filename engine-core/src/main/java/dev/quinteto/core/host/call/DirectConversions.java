package dev.quinteto.core.host.call;

import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** What bytecode calls to convert the arguments and the result of a {@link DirectCall}. Each is short, to be inlined. */
public final class DirectConversions {
    private static final long LARGEST_EXACT_IN_FLOAT = 1 << 24;

    private DirectConversions() {}

    public static int asInt(long value) throws GuardFailure {
        Guards.orRetry(value == (int) value);
        return (int) value;
    }

    public static short asShort(long value) throws GuardFailure {
        Guards.orRetry(value == (short) value);
        return (short) value;
    }

    public static boolean asTruth(long value) {
        return value != 0;
    }

    /** For a {@code double} or {@code float} parameter. */
    public static double asExact(long value) throws GuardFailure {
        Guards.orRetry(value >= -LARGEST_EXACT_IN_FLOAT && value <= LARGEST_EXACT_IN_FLOAT);
        return (double) value;
    }

    /** For a {@code double} or {@code float} parameter, and a box that may hold either kind of number. */
    public static double asFloatingPoint(Object value) throws GuardFailure {
        if (value instanceof Long integer) {
            return asExact(integer);
        }
        Guards.orRetry(value instanceof Double);
        return (Double) value;
    }

    public static float asFloat(double value) throws GuardFailure {
        double size = Math.abs(value);
        Guards.orRetry(size <= Float.MAX_VALUE && (size >= Float.MIN_VALUE || size == 0));
        return (float) value;
    }

    public static Object asInstance(Object value, Object type) throws GuardFailure {
        Guards.orRetry(((Class<?>) type).isInstance(value));
        return value;
    }

    public static void requireText(Object value, Object language) throws GuardFailure {
        Guards.orRetry(((Language) language).isPlainString(value));
    }

    public static @Nullable Object asString(Object value, Object language, Run run) {
        return value instanceof Text text ? text.toString(run) : ((Language) language).toJava(run, value);
    }

    /** For a parameter that takes any object. */
    public static @Nullable Object asObject(Object value, Object language, Run run) {
        Object java = ((Language) language).toJava(run, value);
        if (java instanceof Closure closure) {
            run.share(closure);
        }
        return java;
    }

    /** Converts an integer for a language that does not have them all. */
    public static long ownInteger(long result, Object language, Run run) throws GuardFailure {
        Language own = (Language) language;
        return own.isOwnInteger(result) ? result : Guards.asLong(own.fromJava(run, result));
    }

    /** Converts a result that is declared a {@code String}, and so is neither a pause nor a container. */
    public static Object finishText(@Nullable Object result, Object language, Run run) {
        Language own = (Language) language;
        return result != null ? own.fromString(run, (String) result) : own.fromJava(run, null);
    }
}
