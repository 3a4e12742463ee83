package dev.quinteto.core.host.convert;

import dev.quinteto.core.host.call.Callee;
import dev.quinteto.core.host.convert.DeclaredType.Use;
import dev.quinteto.core.host.proxy.ScriptInterfaces;
import dev.quinteto.core.host.reflect.PublicMembers;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the generic types of a method or a field add to its erased types. A member can declare the type of its result,
 * as {@code Map<String, Integer> getStock()} does, or take its types from the receiver's {@link DeclaredType}, as
 * {@code Box<T>.set(T)} does. Each list of uses has an entry for each supertype that declares the member with a type
 * variable.
 *
 * @param result the result's type, as far as the receiver's class tells it, if that type matters
 * @param parameterUses empty if no parameter depends on the receiver
 */
public record GenericSignature(@Nullable DeclaredType result, List<Use> resultUses, List<List<Use>> parameterUses) {
    /** The signature of a method, which the list gives before the methods that it overrides; null if it adds nothing. */
    public static @Nullable GenericSignature ofMethod(Class<?> receiver, List<Method> declarations) {
        List<Use> resultUses = new ArrayList<>();
        List<List<Use>> parameterUses = new ArrayList<>();
        for (Method method : declarations) {
            addUse(resultUses, method, PublicMembers.resultOf(method));
            Type[] parameters = PublicMembers.parametersOf(method);
            for (int i = 0; i < parameters.length; i++) {
                if (i == parameterUses.size()) {
                    parameterUses.add(new ArrayList<>());
                }
                addUse(parameterUses.get(i), method, parameters[i]);
            }
        }
        return of(Target.of(receiver).resolve(PublicMembers.resultOf(declarations.get(0))), resultUses, parameterUses);
    }

    public static @Nullable GenericSignature ofField(Class<?> receiver, Field field, boolean writes) {
        Type type = PublicMembers.typeOf(field);
        List<Use> uses = new ArrayList<>();
        addUse(uses, field, type);
        return writes
                ? of(Target.OBJECT, List.of(), List.of(uses))
                : of(Target.of(receiver).resolve(type), uses, List.of());
    }

    private static void addUse(List<Use> uses, Member member, Type type) {
        Class<?> owner = PublicMembers.ownerOf(member);
        if (owner.getTypeParameters().length > 0 && Target.mentionsClassVariable(type)) {
            uses.add(new Use(owner.getName() + " " + member.getName() + " " + type.getTypeName(), owner, type));
        }
    }

    private static @Nullable GenericSignature of(Target result, List<Use> resultUses, List<List<Use>> parameterUses) {
        boolean takesVariable = false;
        for (List<Use> uses : parameterUses) {
            takesVariable |= !uses.isEmpty();
        }
        DeclaredType declared = DeclaredType.ifItMatters(result);
        return declared == null && resultUses.isEmpty() && !takesVariable
                ? null
                : new GenericSignature(declared, resultUses, takesVariable ? parameterUses : List.of());
    }

    /**
     * Converts arguments to the types that the receiver was declared with. An argument that does not fit is an error for
     * a setter or another method without a result. Any other method may only compare it or give it back, and so gets it
     * as it is.
     */
    public void adapt(Run run, Language language, Callee callee, Object receiver, @Nullable Object[] arguments) {
        DeclaredType declared = null;
        for (int i = 0; i < parameterUses.size(); i++) {
            Object function = ScriptInterfaces.functionOf(arguments[i]);
            // A container's keys and elements have rules of their own.
            if (parameterUses.get(i).isEmpty() || (function == null && callee.containerMethod() != null)) {
                continue;
            }
            declared = declared != null ? declared : DeclaredTypes.of(run, receiver);
            DeclaredType type = declared == null ? null : declared.resolve(parameterUses.get(i));
            if (type == null) {
                continue;
            }
            Object given = function != null ? function : arguments[i];
            Object converted = new Converter(run, language, true).convert(null, given, type.target());
            if (converted != Converter.UNFIT) {
                arguments[i] = converted;
            } else if (callee.direct().type().returnType() == void.class) {
                throw Converter.mismatch(
                        Message.of("{0} takes {1}, but got {2}", Messages.quote(callee.name())), type.target(), given);
            }
        }
    }

    /** Passes the declared type on to a result. */
    public void noteResult(Run run, Object receiver, @Nullable Object value) {
        if (!DeclaredTypes.isScalar(value)) {
            DeclaredType fromReceiver = resultFor(run, receiver);
            DeclaredTypes.note(run.runner, value, fromReceiver != null ? fromReceiver : result);
        }
    }

    /** The type of the result, if it depends on how the receiver was declared, and matters. */
    public @Nullable DeclaredType resultFor(Run run, Object receiver) {
        if (resultUses.isEmpty()) {
            return null;
        }
        // A bare T matters only in a nested type, whereas a view such as Set<T> is as restricted as its owner.
        DeclaredType declared = resultUses.get(0).type() instanceof TypeVariable<?>
                ? DeclaredTypes.nestedOf(run, receiver)
                : DeclaredTypes.of(run, receiver);
        DeclaredType type = declared == null ? null : declared.resolve(resultUses);
        return type != null && type.matters() ? type : null;
    }
}
