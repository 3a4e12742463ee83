package dev.quinteto.core.host.call;

import dev.quinteto.HostAccess;
import dev.quinteto.core.host.ExportedFunction;
import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.host.convert.DeclaredType;
import dev.quinteto.core.host.convert.DeclaredTypes;
import dev.quinteto.core.host.convert.GenericSignature;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.guard.HostAccessPolicy;
import dev.quinteto.core.host.reflect.HostType;
import dev.quinteto.core.host.reflect.HostTypes;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.HostCallFailure;
import dev.quinteto.core.vm.run.Run;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java method that bytecode calls directly, and the small guards and conversions that go round that call. Together they
 * do just what {@link Overloads#call} does, or fail a guard before anything is charged. It is a record so that HotSpot can
 * fold a constant one away.
 *
 * @param others the cache entries of further classes that share the method
 */
public record DirectCall(
        Language language, Callee callee, InlineCacheEntry entry, List<InlineCacheEntry> others, boolean isMember) {
    private static final long LARGEST_EXACT_IN_FLOAT = 1 << 24;

    /** The direct call of a lambda or an exported method; null for any other callee. */
    public static @Nullable DirectCall ofFunction(Run run, Language language, Object callee, List<Type> arguments) {
        Overloads overloads;
        if (callee instanceof ExportedFunction exported) {
            overloads = exported.methods;
        } else {
            HostType type = HostTypes.of(run, callee);
            if (HostFunctions.takesAnyArguments(callee) || ErasedLambdas.mayRefuse(type)) {
                return null;
            }
            overloads = type.function();
        }
        return of(
                language,
                List.of(new InlineCacheEntry(callee.getClass(), run.hostAccess, arguments.size(), overloads)),
                arguments,
                false);
    }

    /** Gives null unless all the entries mean one method, whose parameters' declared types say all about them. */
    public static @Nullable DirectCall of(
            Language language, List<InlineCacheEntry> entries, List<Type> arguments, boolean isMember) {
        InlineCacheEntry first = entries.get(0);
        Callee callee = OverloadSpeculation.choose(first.overloads(), language, arguments);
        if (callee == null) {
            return null;
        }
        MethodType declared = callee.direct().type().dropParameterTypes(0, 1);
        for (InlineCacheEntry entry : entries) {
            Callee other = OverloadSpeculation.choose(entry.overloads(), language, arguments);
            if (other == null
                    || !other.origin().equals(callee.origin())
                    || !isAsDeclared(other, declared)
                    || !hasSameResult(other, callee)) {
                return null;
            }
        }
        return new DirectCall(language, callee, first, List.copyOf(entries.subList(1, entries.size())), isMember);
    }

    /** Gives what to throw when the method itself has thrown. */
    public static Throwable failure(Throwable thrown, DirectCall call) {
        return new HostCallFailure(call.callee.name(), thrown);
    }

    /** Classes that share a generic method can give its result different type arguments. */
    private static boolean hasSameResult(Callee one, Callee other) {
        DeclaredType ones = one.generics() == null ? null : one.generics().result();
        DeclaredType others = other.generics() == null ? null : other.generics().result();
        return (ones == null || others == null) ? ones == others : (ones.implies(others) && others.implies(ones));
    }

    private static boolean isAsDeclared(Callee callee, MethodType declared) {
        for (int i = 0; i < declared.parameterCount(); i++) {
            Target target = callee.parameters().get(i);
            if (target.raw() != declared.parameterType(i) || !target.arguments().isEmpty()) {
                return false;
            }
        }
        return !callee.adaptsArguments();
    }

    /** Tells whether a parameter's class is the host's own, so that no script value needs converting to be one. */
    public static boolean isHostsOwn(Class<?> type) {
        return !type.isPrimitive()
                && !type.isArray()
                && !type.getName().startsWith("java")
                && !type.isAssignableFrom(Closure.class)
                && !HostAccessPolicy.isOurs(type);
    }

    /** The classes that the guard accepts. */
    public List<Class<?>> receiverClasses() {
        List<Class<?>> classes = new ArrayList<>(List.of(entry.type()));
        for (InlineCacheEntry other : others) {
            classes.add(other.type());
        }
        return classes;
    }

    /** Tells whether {@link #receiverOfClass} can stand in for {@link #receiver}. */
    public boolean isMonomorphic() {
        return others.isEmpty() && callee.generics() == null && entry.type() != ExportedFunction.class;
    }

    public HostAccess access() {
        return entry.access();
    }

    // HotSpot inlines only 8,000 bytes into one method, so what the usual call goes through is kept as short as it can
    // be.

    public static Object receiverOfClass(Object value, Object type, Object access, Run run) throws GuardFailure {
        if (value.getClass() == type && run.hostAccess == access) {
            return value;
        }
        throw GuardFailure.retry();
    }

    /** Checks the object that has the member, or the function, and gives the handle's first argument. */
    public static Object receiver(Object value, DirectCall call, Run run) throws GuardFailure {
        InlineCacheEntry entry = call.entry;
        Object receiver =
                call.isMember ? (entry.fits(run, value, entry.use()) ? value : null) : entry.receiverOf(value);
        if (receiver == null) {
            receiver = otherReceiver(call, run, value);
        }
        GenericSignature generics = call.callee.generics();
        // The end of the call does not have the receiver, so it cannot pass the receiver's declared type on.
        Guards.orRetry(generics == null || generics.resultFor(run, receiver) == null);
        return receiver;
    }

    private static Object otherReceiver(DirectCall call, Run run, Object value) throws GuardFailure {
        for (int i = 0; i < call.others.size(); i++) {
            if (call.others.get(i).fits(run, value, call.entry.use())) {
                return value;
            }
        }
        throw GuardFailure.retry();
    }

    public static int asInt(long value) throws GuardFailure {
        Guards.orRetry(value == (int) value);
        return (int) value;
    }

    /** For a {@code double} or {@code float} parameter. */
    public static double asExact(long value) throws GuardFailure {
        Guards.orRetry(value >= -LARGEST_EXACT_IN_FLOAT && value <= LARGEST_EXACT_IN_FLOAT);
        return (double) value;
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

    public static Object finishReference(@Nullable Object result, DirectCall call, Run run) {
        GenericSignature generics = call.callee.generics();
        if (generics != null) {
            DeclaredTypes.note(run.runner, result, generics.result());
        }
        return Callee.resultFor(run, call.language, result);
    }
}
