package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.host.Members;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.hasya.advice.HasyaPhrasebook;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What follows a dot: a module's variable, a method of a list or a string, or a member of a host object. */
public final class MemberAccess {
    private MemberAccess() {}

    @Op(effect = Effect.READS_MEMBER)
    public static Object read(Run run, Object owner, InlineCache site) {
        return isHostObjectOrText(owner)
                ? Members.read(run, site, owner)
                : module(owner, site.name()).read(site.name());
    }

    @Op(effect = Effect.WRITES_MEMBER)
    public static void write(Run run, Object owner, InlineCache site, Object value) {
        if (isHostObjectOrText(owner)) {
            Members.write(run, site, owner, value);
        } else {
            module(owner, site.name()).write(run, site.name(), value);
        }
    }

    /** What to call for {@code owner.name(...)}; null if it is a method of the host's. */
    @Op
    public static @Nullable Object function(Object owner, String name) {
        if (hasHostMembers(owner)) {
            return null;
        }
        return module(owner, name).read(name);
    }

    /** As {@link #function}, for the name of a built-in method; null too if the owner has that method. */
    @Op
    public static @Nullable Object functionOrMethod(Object owner, Method method) {
        return method.belongsTo(owner) ? null : function(owner, method.spelling);
    }

    /** Calls a built-in method, or the host's of the same name. */
    @Op
    public static Object call(Run run, Object owner, InlineCache site, Method method, Object[] arguments) {
        if (!method.belongsTo(owner)) {
            return Members.call(run, site, owner, arguments);
        }
        method.requireArguments(arguments.length);
        if (method.takesSequence()) {
            int last = arguments.length - 1;
            arguments[last] = Sequences.listed(run, site.language(), arguments[last]);
        }
        return owner instanceof HasyaList list
                ? ListMethods.call(run, method, list, arguments)
                : TextMethods.call(run, method, (Text) owner, arguments);
    }

    /** Calls {@code agregar}. */
    @Op
    public static Object append(Run run, Object owner, InlineCache site, Object item) {
        if (owner instanceof HasyaList list) {
            list.add(run, item);
            return Nil.VALUE;
        }
        return Members.call1(run, site, owner, item);
    }

    @Specialization
    public static Object append(Run run, Object owner, InlineCache site, long item) {
        if (owner instanceof HasyaList list && list.store instanceof long[] items && list.count < items.length) {
            items[list.count++] = item;
            return Nil.VALUE;
        }
        return append(run, owner, site, (Object) item);
    }

    @Specialization
    public static Object append(Run run, Object owner, InlineCache site, double item) {
        if (owner instanceof HasyaList list && list.store instanceof double[] items && list.count < items.length) {
            items[list.count++] = item;
            return Nil.VALUE;
        }
        return append(run, owner, site, (Object) item);
    }

    /** Calls {@code quitar} without an index. */
    @Op
    public static Object pop(Run run, Object owner, InlineCache site) {
        if (owner instanceof HasyaList list && list.store instanceof Object[] items && list.count > 0) {
            Object last = items[--list.count];
            items[list.count] = null;
            return last;
        }
        return call(run, owner, site, Method.QUITAR, new Object[0]);
    }

    @Specialization("pop")
    public static long popLong(Run run, Object owner, InlineCache site) throws GuardFailure {
        return owner instanceof HasyaList list && list.store instanceof long[] items && list.count > 0
                ? items[--list.count]
                : Guards.asLong(pop(run, owner, site));
    }

    public static boolean hasHostMembers(Object owner) {
        return isHostObjectOrText(owner) || (owner instanceof HasyaList list && list.isHosts());
    }

    /** As {@link Language#members}. */
    public static Map<String, Object> ownMembers(Object owner) {
        return owner instanceof HasyaModule module ? module.variables() : Language.methodsNamed(Method.namesOn(owner));
    }

    private static boolean isHostObjectOrText(Object owner) {
        return owner instanceof Text text ? text.hostText() != null : Values.isHostObject(owner);
    }

    private static HasyaModule module(Object owner, String member) {
        if (owner instanceof HasyaModule module) {
            return module;
        }
        List<String> methods = Method.namesOn(owner);
        throw new ScriptError(
                methods.contains(member)
                        ? Message.of("the method {0} must be called where it is named", Messages.quote(member))
                        : new HasyaPhrasebook()
                                .unknownMember(
                                        Message.of(
                                                "{0} has no member {1}",
                                                Values.describe(owner), Messages.quote(member)),
                                        member,
                                        methods));
    }
}
