package dev.quinteto.core.host;

import dev.quinteto.HostAccess;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.call.Callee;
import dev.quinteto.core.host.call.InlineCacheEntry;
import dev.quinteto.core.host.call.Overloads;
import dev.quinteto.core.host.container.ElementLookup;
import dev.quinteto.core.host.convert.Converter;
import dev.quinteto.core.host.describe.Wording;
import dev.quinteto.core.host.reflect.HostTypes;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.text.HostText;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The properties and methods of host objects. Emit these operations, or call them from the language's own once the
 * receiver is known to be none of its values; such an operation should declare the same {@link Effect}. The receiver
 * goes through {@code toJava}, so it can also be a language's wrapper round a host's list.
 */
public final class Members {
    private Members() {}

    /** Emits {@code receiver.name(arguments)}. */
    public static Register emitCall(
            CodeBuilder code, Language language, String name, Register receiver, List<Register> arguments) {
        List<Register> operands = new ArrayList<>(List.of(code.reference(new InlineCache(language, name)), receiver));
        List<Operation> fixed = List.of(MembersOps.CALL0, MembersOps.CALL1, MembersOps.CALL2, MembersOps.CALL3);
        boolean isFixed = arguments.size() < fixed.size();
        operands.addAll(isFixed ? arguments : List.of(code.pack(arguments)));
        return code.apply(isFixed ? fixed.get(arguments.size()) : MembersOps.CALL, operands.toArray(new Register[0]));
    }

    /** Reads a map's entry, else {@code getP()} or {@code isP()}, else a field, else a non-void {@code p()}. */
    @Op(effect = Effect.READS_MEMBER)
    public static Object read(Run run, InlineCache site, Object receiver) {
        // Such a map is its own Java form, and no inline cache has an entry for reading it.
        return receiver instanceof AbstractMap<?, ?> map && HostElements.isPlainJdk(map)
                ? readFromMap(run, site, map)
                : readFromObject(run, site, receiver);
    }

    private static Object readFromObject(Run run, InlineCache site, Object receiver) {
        InlineCacheEntry entry = site.find(run, receiver, InlineCacheEntry.READ);
        if (entry != null) {
            return entry.overloads().call(run, site.language(), receiver);
        }
        Object java = target(run, site, receiver);
        return java instanceof Map<?, ?> map ? readFromMap(run, site, map) : readProperty(run, site, java);
    }

    private static Object readFromMap(Run run, InlineCache site, Map<?, ?> map) {
        Object value = HostElements.entry(run, site.language(), map, site.name());
        return value != ElementLookup.ABSENT
                ? Converter.fromJava(run, site.language(), value)
                : readProperty(run, site, map);
    }

    private static Object readProperty(Run run, InlineCache site, Object java) {
        return resolve(run, site, java, InlineCacheEntry.READ).overloads().call(run, site.language(), java);
    }

    /** Writes a map's entry, which need not be there yet, else calls {@code setP}, else writes a field. */
    @Op(effect = Effect.WRITES_MEMBER)
    public static void write(Run run, InlineCache site, Object receiver, Object value) {
        InlineCacheEntry entry = site.find(run, receiver, InlineCacheEntry.WRITE);
        Object java = entry != null ? receiver : target(run, site, receiver);
        if (entry == null && java instanceof Map<?, ?> map) {
            HostElements.put(run, site.language(), map, site.name(), value);
            return;
        }
        InlineCacheEntry setter = entry != null ? entry : resolve(run, site, java, InlineCacheEntry.WRITE);
        Callee only = setter.overloads().only(1);
        Boolean truth = (only != null && only.parameters().get(0).raw() == Object.class)
                ? truthOverBoolean(run, site, java, value)
                : null;
        if (only != null && truth != null) {
            only.call(run, site.language(), java, new Object[] {truth});
        } else {
            setter.overloads().call(run, site.language(), java, value);
        }
    }

    /**
     * A property that takes any object stays a {@code Boolean} when a truth value is stored in it; null in any other
     * case.
     */
    private static @Nullable Boolean truthOverBoolean(Run run, InlineCache site, Object java, Object value) {
        Boolean truth = site.language().truthOf(run, value);
        Callee getter = truth == null
                ? null
                : HostTypes.of(run, java)
                        .find(site.name(), InlineCacheEntry.READ, run.hostAccess)
                        .only(0);
        return (getter != null && getter.peek(run, java) instanceof Boolean) ? truth : null;
    }

    /** Calls a method without arguments. Each small arity has an operation, so that the compiler sees each argument. */
    @Op(effect = Effect.CALLS_MEMBER)
    public static Object call0(Run run, InlineCache site, Object receiver) {
        return call(run, site, receiver, new Object[0]);
    }

    @Op(effect = Effect.CALLS_MEMBER)
    public static Object call1(Run run, InlineCache site, Object receiver, Object a) {
        return call(run, site, receiver, new Object[] {a});
    }

    @Op(effect = Effect.CALLS_MEMBER)
    public static Object call2(Run run, InlineCache site, Object receiver, Object a, Object b) {
        return call(run, site, receiver, new Object[] {a, b});
    }

    @Op(effect = Effect.CALLS_MEMBER)
    public static Object call3(Run run, InlineCache site, Object receiver, Object a, Object b, Object c) {
        return call(run, site, receiver, new Object[] {a, b, c});
    }

    /** Calls a method with any number of arguments. A property that holds a function will do for a method. */
    @Op
    public static Object call(Run run, InlineCache site, Object receiver, Object[] arguments) {
        InlineCacheEntry entry = site.find(run, receiver, arguments.length);
        return entry != null
                ? entry.overloads().call(run, site.language(), receiver, arguments)
                : resolveAndCall(run, site, receiver, arguments);
    }

    private static Object resolveAndCall(Run run, InlineCache site, Object receiver, Object[] arguments) {
        Language language = site.language();
        Object java = target(run, site, receiver);
        InlineCacheEntry entry = tryResolve(run, site, java, arguments.length);
        if (entry != null) {
            return entry.overloads().call(run, language, java, arguments);
        }
        if (hasProperty(run, site, receiver)) {
            Object property = read(run, site, receiver);
            Object function = language.toJava(run, property);
            if (!HostFunctions.isFunction(run, function)) {
                throw new ScriptError(
                        "{0} is no method, but {1}", Messages.quote(site.name()), Wording.value(function));
            }
            return HostFunctions.call(run, language, property, arguments);
        }
        throw HostTypes.of(run, java).missing(java, site.name(), arguments.length, run.hostAccess);
    }

    /** Tells whether {@link #read} would find something that the script may use. */
    public static boolean hasProperty(Run run, InlineCache site, Object receiver) {
        Object java = javaOf(run, site, receiver);
        return java != null
                && ((java instanceof Map<?, ?> map && HostElements.hasKey(run, site.language(), map, site.name()))
                        || tryResolve(run, site, java, InlineCacheEntry.READ) != null);
    }

    /** Tells whether the script may call a method of this name with that number of arguments. */
    @Op
    public static boolean hasMethod(Run run, InlineCache site, Object receiver, int argumentCount) {
        Object java = javaOf(run, site, receiver);
        InlineCacheEntry entry = java == null ? null : tryResolve(run, site, java, argumentCount);
        return entry != null && entry.overloads().accepts(argumentCount);
    }

    /** A text that was made from a {@code CharSequence} of the host's has the members of that object. */
    private static @Nullable Object javaOf(Run run, InlineCache site, Object receiver) {
        HostText text = site.language().hostTextOf(receiver);
        return text != null ? text.source() : site.language().toJava(run, receiver);
    }

    private static Object target(Run run, InlineCache site, Object receiver) {
        site.language().requireHostObject(receiver, site.name());
        Object java = javaOf(run, site, receiver);
        if (java == null) {
            throw new ScriptError(
                    "expected an object with a member {0}, but got no value", Messages.quote(site.name()));
        }
        return java;
    }

    private static InlineCacheEntry resolve(Run run, InlineCache site, Object java, int use) {
        InlineCacheEntry entry = tryResolve(run, site, java, use);
        if (entry == null) {
            throw HostTypes.of(run, java).missing(java, site.name(), use, run.hostAccess);
        }
        return entry;
    }

    private static @Nullable InlineCacheEntry tryResolve(Run run, InlineCache site, Object java, int use) {
        InlineCacheEntry known = site.find(run, java, use);
        if (known != null) {
            return known;
        }
        HostAccess access = run.hostAccess;
        Overloads overloads = HostTypes.of(run, java).find(site.name(), use, access);
        if (overloads.isEmpty()) {
            return null;
        }
        InlineCacheEntry entry = new InlineCacheEntry(java.getClass(), access, use, overloads);
        // The next map may have an entry of this name.
        if (use >= 0 || !(java instanceof Map<?, ?>)) {
            site.add(entry);
        }
        return entry;
    }
}
