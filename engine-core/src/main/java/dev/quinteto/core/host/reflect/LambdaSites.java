package dev.quinteto.core.host.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Finds the parameter types of a lambda in the class file of the code that made it. The lambda's class does not tell which
 * {@code invokedynamic} that was, so each one with the same interface and the same captured types is a candidate.
 */
public final class LambdaSites extends ClassVisitor {
    private static final String LAMBDA_MARK = "$$Lambda";

    /** The place of the instantiated method type among the arguments of {@code LambdaMetafactory}. */
    private static final int INSTANTIATED_TYPE = 2;

    private final String factoryDescriptor;
    private final List<Type[]> candidates = new ArrayList<>();

    private LambdaSites(String factoryDescriptor) {
        super(Opcodes.ASM9);
        this.factoryDescriptor = factoryDescriptor;
    }

    /** Tells whether the arguments are sure to pass the lambda's casts. They are not if the class file cannot be read. */
    public static boolean allAccept(Class<?> lambda, @Nullable Object[] arguments) {
        int end = lambda.getName().indexOf(LAMBDA_MARK);
        if (end < 0 || lambda.getInterfaces().length == 0) {
            return false;
        }
        ClassLoader loader = lambda.getClassLoader();
        try {
            LambdaSites sites = new LambdaSites(factoryDescriptorOf(lambda));
            Class<?> maker = Class.forName(lambda.getName().substring(0, end), false, loader);
            ClassFiles.visit(maker, sites, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            for (Type[] parameters : sites.candidates) {
                for (int i = 0; i < parameters.length; i++) {
                    if (!accepts(parameters[i], arguments[i], loader)) {
                        return false;
                    }
                }
            }
            return !sites.candidates.isEmpty();
        } catch (ClassNotFoundException | LinkageError unknown) {
            return false;
        }
    }

    private static boolean accepts(Type parameter, @Nullable Object argument, @Nullable ClassLoader loader)
            throws ClassNotFoundException {
        return argument == null
                || parameter.getSort() < Type.ARRAY
                || Class.forName(parameter.getInternalName().replace('/', '.'), false, loader)
                        .isInstance(argument);
    }

    private static String factoryDescriptorOf(Class<?> lambda) {
        List<Type> captured = new ArrayList<>();
        for (Field field : lambda.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                captured.add(Type.getType(field.getType()));
            }
        }
        return Type.getMethodDescriptor(Type.getType(lambda.getInterfaces()[0]), captured.toArray(new Type[0]));
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitInvokeDynamicInsn(String method, String factory, Handle bootstrap, Object... arguments) {
                if (factory.equals(factoryDescriptor)
                        && arguments.length > INSTANTIATED_TYPE
                        && arguments[INSTANTIATED_TYPE] instanceof Type type
                        && type.getSort() == Type.METHOD) {
                    candidates.add(type.getArgumentTypes());
                }
            }
        };
    }
}
