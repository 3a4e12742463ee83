package dev.quinteto.shrinker;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Drops the methods that Java demands and nobody calls: the constructor of a class of statics, and an enum's {@code valueOf}. */
final class UnusedMethods {
    private final Set<String> called = new HashSet<>();

    UnusedMethods(Collection<ClassNode> classes) {
        for (ClassNode type : classes) {
            for (MethodNode method : type.methods) {
                method.instructions.forEach(this::note);
            }
        }
    }

    private void note(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            called.add(call.owner + "." + call.name);
        } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
            for (Object argument : lambda.bsmArgs) {
                if (argument instanceof Handle handle) {
                    called.add(handle.getOwner() + "." + handle.getName());
                }
            }
        }
    }

    void dropFrom(ClassNode type, Audience audience) {
        boolean isOwnEnum = (type.access & ACC_ENUM) != 0 && audience != Audience.COMPILERS;
        type.methods.removeIf(method -> !called.contains(type.name + "." + method.name)
                && (method.name.equals("<init>")
                        ? (method.access & ACC_PRIVATE) != 0
                        : isOwnEnum && method.name.equals("valueOf")));
    }
}
