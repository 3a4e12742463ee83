package dev.quinteto.core.host.call;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.host.convert.Converter;
import dev.quinteto.core.host.convert.JavaNumbers;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.describe.Wording;
import dev.quinteto.core.host.reflect.HostType;
import dev.quinteto.core.host.reflect.HostTypes;
import dev.quinteto.core.host.reflect.LambdaSites;
import dev.quinteto.core.host.reflect.PublicMembers;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which number types a lambda takes. Reflection sees only {@code Object} in a {@code Function<Integer, ?>},
 * and the lambda refuses a {@code Long} by a cast of its own, before its body starts. So after such a refusal the other
 * types that hold the numbers are tried, and the types that the lambda accepts are used from then on.
 */
public final class ErasedLambdas {
    /** What each argument is tried as. The first leaves it alone, so no argument is converted without need. */
    private static final List<Class<?>> GUESSES = List.of(Object.class, Integer.class, Long.class, Double.class);

    private static final int MAX_ARGUMENTS = 3;

    private ErasedLambdas() {}

    /** Tells whether a function is a lambda that may take less than its interface's erased parameters say. */
    static boolean mayRefuse(HostType type) {
        Method method = type.functionMethod;
        return method != null
                && type.type.isSynthetic()
                && !Arrays.equals(PublicMembers.parametersOf(method), method.getParameterTypes());
    }

    /**
     * Retries a failed call with other number types if the lambda's cast was at fault, and otherwise rethrows the
     * failure.
     */
    public static Object retry(Run run, Language language, Object lambda, Object[] arguments, ScriptError failure) {
        HostType type = HostTypes.of(run, lambda);
        Callee callee = type.function().only(arguments.length);
        if (callee == null || !type.type.isSynthetic() || !isRefusal(run, language, type, callee, arguments, failure)) {
            throw failure;
        }
        @Nullable Object[] java = HostFunctions.toJava(run, language, arguments);
        int attempts = java.length > MAX_ARGUMENTS ? 0 : (int) Math.pow(GUESSES.size(), java.length);
        for (int attempt = 1; attempt < attempts; attempt++) {
            List<Target> parameters = guess(run, callee.parameters(), java, attempt);
            if (parameters == null || isRepeat(parameters, callee, java)) {
                continue;
            }
            Callee guess = Callee.of(callee.name(), parameters, callee.handle(), parameters, false, false)
                    .with(callee.generics(), null);
            Overloads guessed = HostType.function(List.of(guess));
            boolean refused = false;
            try {
                return guessed.call(run, language, lambda, arguments);
            } catch (ScriptError e) {
                refused = isRefusal(run, language, type, guess, arguments, e);
                if (!refused) {
                    throw e;
                }
            } finally {
                if (!refused) {
                    type.learn(guessed);
                }
            }
        }
        throw new ScriptError(
                failure.kind(),
                Message.of("the host's function does not take {0}", Wording.values(java)),
                failure.getCause());
    }

    /** Tells whether the guesses would give the lambda what it has just failed on. */
    private static boolean isRepeat(List<Target> guesses, Callee failed, @Nullable Object[] java) {
        for (int i = 0; i < java.length; i++) {
            if (passedClass(guesses.get(i), java[i])
                    != passedClass(failed.parameters().get(i), java[i])) {
                return false;
            }
        }
        return true;
    }

    private static Class<?> passedClass(Target parameter, @Nullable Object java) {
        return java != null && parameter.raw().isInstance(java) ? java.getClass() : parameter.raw();
    }

    /**
     * The parameter types for an attempt. Each digit of the attempt's number, in base 4, picks the guess for one
     * parameter. Gives null if an argument would not fit.
     */
    private static @Nullable List<Target> guess(Run run, List<Target> declared, @Nullable Object[] java, int attempt) {
        List<Target> parameters = new ArrayList<>(declared);
        for (int i = 0, digits = attempt; digits > 0; i++, digits /= GUESSES.size()) {
            Class<?> guess = GUESSES.get(digits % GUESSES.size());
            if (guess != Object.class) {
                if (!declared.get(i).raw().isAssignableFrom(guess)
                        || !(java[i] instanceof Number number)
                        || JavaNumbers.convert(run, number, guess) == null) {
                    return null;
                }
                parameters.set(i, Target.of(guess));
            }
        }
        return parameters;
    }

    /**
     * Tells whether a failure came from the lambda's cast of an argument, and not from its body. The frame of a
     * lambda's own class is hidden, so that cast seems to fail in {@link Callee}. HotSpot omits the trace of a frequent
     * exception; the body is then blamed if it has failed a cast before, or if the class file shows that the lambda
     * takes the arguments.
     */
    private static boolean isRefusal(
            Run run, Language language, HostType type, Callee callee, Object[] arguments, ScriptError failure) {
        if (!(failure.getCause() instanceof ClassCastException cast)) {
            return false;
        }
        StackTraceElement[] trace = cast.getStackTrace();
        boolean isOfBody = trace.length > 0
                ? !trace[0].getClassName().equals(Callee.class.getName())
                : type.bodyFailsCasts || LambdaSites.allAccept(type.type, passed(run, language, callee, arguments));
        if (isOfBody) {
            type.bodyFailsCasts = true;
        }
        return !isOfBody;
    }

    private static @Nullable Object[] passed(Run run, Language language, Callee callee, Object[] arguments) {
        @Nullable Object[] passed = new Object[arguments.length];
        for (int i = 0; i < passed.length; i++) {
            passed[i] = Converter.fit(
                    run, language, arguments[i], callee.parameters().get(i));
        }
        return passed;
    }
}
