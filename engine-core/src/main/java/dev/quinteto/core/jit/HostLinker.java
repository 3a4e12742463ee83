package dev.quinteto.core.jit;

import dev.quinteto.core.host.reflect.Declarations;
import dev.quinteto.core.host.reflect.PublicMembers;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;

/**
 * Lets one generated class name the host's classes, and so use their members by plain instructions. A method handle does
 * the same work, but its adapters are slow to generate and use up much of what HotSpot inlines into a method.
 */
final class HostLinker implements Opcodes {
    private final Assumptions assumptions;
    private final Map<String, Class<?>> classesByName = new HashMap<>();

    HostLinker(Assumptions assumptions) {
        this.assumptions = assumptions;
    }

    /** What the generated class's loader must give for the names of the host's classes. */
    Map<String, Class<?>> classesByName() {
        return classesByName;
    }

    /** Tells whether the generated class can name a member, and if so has its loader resolve the names. */
    boolean link(Member member) {
        List<Class<?>> types = new ArrayList<>(List.of(PublicMembers.ownerOf(member), typeOf(member)));
        if (member instanceof Method method) {
            types.addAll(List.of(method.getParameterTypes()));
        }
        for (Class<?> type : types) {
            if (!link(type)) {
                return false;
            }
        }
        return true;
    }

    private boolean link(Class<?> type) {
        if (type.isArray()) {
            return link(type.getComponentType());
        }
        if (type.isPrimitive()) {
            return true;
        }
        if (!Declarations.isOpenToAll(type) || type.isHidden() || isShadowed(type)) {
            return false;
        }
        assumptions.embedClass(type);
        // Two plugins can each have a class of one name.
        Class<?> earlier = classesByName.putIfAbsent(type.getName(), type);
        return earlier == null || earlier == type;
    }

    /** Tells whether the engine has another class of the same name, which the generated code may mean elsewhere. */
    private boolean isShadowed(Class<?> type) {
        try {
            return Class.forName(
                            type.getName(),
                            false,
                            assumptions.language().getClass().getClassLoader())
                    != type;
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }

    /** The result of a method, or the type of a field. */
    private static Class<?> typeOf(Member member) {
        return member instanceof Method method ? method.getReturnType() : ((Field) member).getType();
    }

    /**
     * Writes the use of a linked member, whose receiver and arguments are on the stack.
     *
     * @param hasResult false for the writing of a field, and for a method whose result is dropped
     */
    static void write(Bytecode out, Member member, boolean hasResult) {
        Class<?> owner = PublicMembers.ownerOf(member);
        org.objectweb.asm.Type result = org.objectweb.asm.Type.getType(typeOf(member));
        if (!(member instanceof Method method)) {
            out.visitFieldInsn(
                    hasResult ? GETFIELD : PUTFIELD, Bytecode.nameOf(owner), member.getName(), result.getDescriptor());
            return;
        }
        out.visitMethodInsn(
                owner.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL,
                Bytecode.nameOf(owner),
                method.getName(),
                org.objectweb.asm.Type.getMethodDescriptor(method),
                owner.isInterface());
        if (!hasResult && result.getSize() > 0) {
            out.visitInsn(result.getSize() == 2 ? POP2 : POP);
        }
    }
}
