package dev.quinteto.shrinker;

import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;

/** Drops what a class says of itself, and its {@link Audience} does not ask. */
final class Metadata {
    private Metadata() {}

    static void strip(ClassNode type, Audience audience) {
        boolean isInExportedPackage = audience == Audience.COMPILERS;
        StringBuilder mentioned = new StringBuilder();
        if (isInExportedPackage) {
            mentioned.append(type.superName).append(type.interfaces).append(type.signature);
            mentioned.append(type.permittedSubclasses);
        }
        type.fields.removeIf(field -> isInlined(field) && !(isInExportedPackage && isPublicOrProtected(field.access)));
        for (FieldNode field : type.fields) {
            if (isInExportedPackage && isPublicOrProtected(field.access)) {
                mentioned.append(field.desc).append(field.signature);
            } else {
                field.signature = null;
                field.visibleTypeAnnotations = null;
            }
        }
        for (MethodNode method : type.methods) {
            stripLocals(method);
            if (isInExportedPackage && isPublicOrProtected(method.access)) {
                mentioned.append(method.desc).append(method.signature).append(method.exceptions);
            } else {
                method.signature = null;
                method.visibleTypeAnnotations = null;
                method.exceptions.clear();
            }
        }
        if (type.recordComponents != null) {
            for (RecordComponentNode component : type.recordComponents) {
                component.signature = null;
                component.visibleTypeAnnotations = null;
            }
        }
        if (audience == Audience.NONE) {
            type.signature = null;
            type.permittedSubclasses = null;
            type.outerClass = null;
            type.innerClasses.clear();
        }
        type.innerClasses.removeIf(inner -> !encloses(type.name, inner.name)
                && !encloses(inner.name, type.name)
                && mentioned.indexOf(inner.name) < 0);
    }

    static boolean isPublicOrProtected(int access) {
        return (access & (ACC_PUBLIC | ACC_PROTECTED)) != 0;
    }

    /** The compiler has copied a constant to wherever it is used. */
    private static boolean isInlined(FieldNode field) {
        return field.value != null && (field.access & ACC_STATIC) != 0 && !field.name.equals("serialVersionUID");
    }

    private static void stripLocals(MethodNode method) {
        method.visibleLocalVariableAnnotations = null;
        for (AbstractInsnNode instruction : method.instructions) {
            instruction.visibleTypeAnnotations = null;
        }
    }

    private static boolean encloses(String outer, String inner) {
        return inner.equals(outer) || inner.startsWith(outer + "$");
    }
}
