package dev.quinteto.core.host.reflect;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The loader of a stand-in for a class that reflection refuses, because one of its members names an absent class. The
 * stand-in declares all the other public members, with their generic types and annotations but without code. It is only
 * ever reflected on.
 */
public final class StandIn extends ClassLoader {
    private static final String NAME = "StandIn";

    private final Class<?> original;

    private StandIn(Class<?> original) {
        super(original.getClassLoader());
        this.original = original;
    }

    /** Gives null if the class has no class file to read. */
    static @Nullable Class<?> of(Class<?> original) {
        StandIn loader = new StandIn(original);
        ClassWriter writer = new ClassWriter(0);
        if (!ClassFiles.visit(original, loader.new Copier(writer), ClassReader.SKIP_CODE)) {
            return null;
        }
        byte[] bytes = writer.toByteArray();
        return loader.defineClass(NAME, bytes, 0, bytes.length);
    }

    /** The class that a stand-in is for. Any other class is returned unchanged. */
    public static Class<?> originalOf(Class<?> type) {
        return type.getClassLoader() instanceof StandIn standIn ? standIn.original : type;
    }

    private boolean arePresent(Type... types) {
        for (Type type : types) {
            Type named = type.getSort() == Type.ARRAY ? type.getElementType() : type;
            try {
                if (named.getSort() == Type.OBJECT) {
                    Class.forName(named.getClassName(), false, this);
                }
            } catch (ClassNotFoundException | LinkageError absent) {
                return false;
            }
        }
        return true;
    }

    private final class Copier extends ClassVisitor {
        private final ClassWriter writer;

        Copier(ClassWriter writer) {
            super(Opcodes.ASM9);
            this.writer = writer;
        }

        /** The generic signature declares the type variables that the members use. */
        @Override
        public void visit(
                int version, int access, String name, @Nullable String signature, String parent, String[] interfaces) {
            writer.visit(
                    Opcodes.V17,
                    Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT,
                    NAME,
                    signature,
                    Type.getInternalName(Object.class),
                    null);
        }

        @Override
        public @Nullable FieldVisitor visitField(
                int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
            return (access & Opcodes.ACC_PUBLIC) != 0 && arePresent(Type.getType(descriptor))
                    ? writer.visitField(access, name, descriptor, signature, null)
                    : null;
        }

        /** A method without code must be abstract or native. */
        @Override
        public @Nullable MethodVisitor visitMethod(
                int access,
                String name,
                String descriptor,
                @Nullable String signature,
                String @Nullable [] exceptions) {
            boolean isUsable = (access & Opcodes.ACC_PUBLIC) != 0
                    && !name.startsWith("<")
                    && arePresent(Type.getArgumentTypes(descriptor))
                    && arePresent(Type.getReturnType(descriptor));
            int withoutCode = (access & Opcodes.ACC_ABSTRACT) != 0 ? access : access | Opcodes.ACC_NATIVE;
            return isUsable ? writer.visitMethod(withoutCode, name, descriptor, signature, null) : null;
        }
    }
}
