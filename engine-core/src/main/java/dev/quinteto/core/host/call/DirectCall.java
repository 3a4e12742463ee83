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
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.HostCallFailure;
import dev.quinteto.core.vm.run.Run;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java method that bytecode calls directly, and the guards on its receiver. With the {@link DirectConversions} they
 * do just what {@link Overloads#call} does, or fail a guard before anything is charged. It is a record so that HotSpot
 * can fold a constant one away.
 *
 * @param others the cache entries of further classes that share the method
 */
public record DirectCall(
        Language language, Callee callee, InlineCacheEntry entry, List<InlineCacheEntry> others, boolean isMember) {

    /** The direct call of a lambda or an exported method; empty for any other callee. */
    public static List<DirectCall> ofFunction(Run run, Language language, Object callee, List<Type> arguments) {
        Overloads overloads;
        if (callee instanceof ExportedFunction exported) {
            overloads = exported.methods;
        } else {
            HostType type = HostTypes.of(run, callee);
            if (HostFunctions.takesAnyArguments(callee) || ErasedLambdas.mayRefuse(type)) {
                return List.of();
            }
            overloads = type.function();
        }
        return of(
                language,
                List.of(new InlineCacheEntry(callee.getClass(), run.hostAccess, arguments.size(), overloads)),
                arguments,
                false);
    }

    /**
     * One call for each method that the entries mean. It is empty unless each entry means one method, whose parameters'
     * declared types say all about them.
     */
    public static List<DirectCall> of(
            Language language, List<InlineCacheEntry> entries, List<Type> arguments, boolean isMember) {
        List<DirectCall> calls = new ArrayList<>();
        for (InlineCacheEntry entry : entries) {
            Callee callee = OverloadSpeculation.choose(entry.overloads(), language, arguments);
            if (callee == null || !isAsDeclared(callee) || keepsClassOfOldValue(entry, callee)) {
                return List.of();
            }
            int index = 0;
            while (index < calls.size() && !calls.get(index).canShareWith(callee)) {
                index++;
            }
            if (index < calls.size()) {
                calls.get(index).others.add(entry);
            } else {
                calls.add(new DirectCall(language, callee, entry, new ArrayList<>(), isMember));
            }
        }
        return calls;
    }

    private boolean canShareWith(Callee other) {
        return other.origin().equals(callee.origin()) && hasSameResult(other, callee);
    }

    /** A property that takes any object stays a {@code Boolean} when 0 or 1 is stored, which takes a call of its getter. */
    private static boolean keepsClassOfOldValue(InlineCacheEntry entry, Callee callee) {
        return entry.use() == InlineCacheEntry.WRITE
                && callee.parameters().get(0).raw() == Object.class;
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

    private static boolean isAsDeclared(Callee callee) {
        MethodType declared = callee.direct().type().dropParameterTypes(0, 1);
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

    public static boolean takesText(Class<?> type) {
        return type == String.class || type == CharSequence.class;
    }

    /** Tells whether converting an argument for a parameter can make a string or a copy, which is charged. */
    public static boolean mayCharge(Class<?> type) {
        return takesText(type) || type == Object.class;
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

    /** Tells whether this is the call for an object's class, at a site that has met several methods. */
    public static boolean isFor(Object value, DirectCall call, Run run) {
        return call.entry.fits(run, value, call.entry.use()) || call.isOther(run, value);
    }

    private boolean isOther(Run run, Object value) {
        for (int i = 0; i < others.size(); i++) {
            if (others.get(i).fits(run, value, entry.use())) {
                return true;
            }
        }
        return false;
    }

    /** Checks the object that has the member, or the function, and gives the handle's first argument. */
    public static Object receiver(Object value, DirectCall call, Run run) throws GuardFailure {
        Object receiver = call.isMember ? (isFor(value, call, run) ? value : null) : call.entry.receiverOf(value);
        if (receiver == null) {
            throw GuardFailure.retry();
        }
        GenericSignature generics = call.callee.generics();
        // The end of the call does not have the receiver, so it cannot pass the receiver's declared type on.
        Guards.orRetry(generics == null || generics.resultFor(run, receiver) == null);
        return receiver;
    }

    public static Object finishReference(@Nullable Object result, DirectCall call, Run run) {
        GenericSignature generics = call.callee.generics();
        if (generics != null) {
            DeclaredTypes.note(run.runner, result, generics.result());
        }
        return Callee.resultFor(run, call.language, result);
    }
}
