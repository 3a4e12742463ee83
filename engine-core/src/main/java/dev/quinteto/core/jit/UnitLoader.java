package dev.quinteto.core.jit;

import java.util.List;
import java.util.Map;

/**
 * Loads one generated class, so that it is collected with its script, and resolves the units and the host's classes
 * that it uses.
 */
public final class UnitLoader extends ClassLoader {
    private final List<Object> constants;
    private final Map<String, CompilationUnit> callees;
    private final Map<String, Class<?>> hostClasses;

    UnitLoader(
            ClassLoader language,
            List<Object> constants,
            Map<String, CompilationUnit> callees,
            Map<String, Class<?>> hostClasses) {
        super(language);
        this.constants = constants;
        this.callees = callees;
        this.hostClasses = hostClasses;
    }

    /** How a generated class fills its static fields. */
    public static Object constant(Class<?> generated, int index) {
        return ((UnitLoader) generated.getClassLoader()).constants.get(index);
    }

    Class<?> define(byte[] classFile) {
        return defineClass(null, classFile, 0, classFile.length);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        CompilationUnit callee = callees.get(name.replace('.', '/'));
        Class<?> known = callee != null ? callee.entry().getClass() : hostClasses.get(name);
        return known != null ? known : super.loadClass(name, resolve);
    }

    /** Under OSGi the parent, a language's loader, sees only the packages of the core that the language imports. */
    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        return Class.forName(name, false, UnitLoader.class.getClassLoader());
    }
}
