package dev.quinteto.shrinker;

import static org.objectweb.asm.Opcodes.ASM9;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Renames the fields and methods that no other package can use. A class and its subclasses are one family, in which a
 * name is changed alike everywhere, so that what overrode or hid another member still does.
 */
final class ShortNames extends Remapper {
    private static final int LETTERS = 26;

    /** The JVM or serialization looks for these. */
    private static final Set<String> SPECIAL = Set.of(
            "<init>", "<clinit>", "serialVersionUID", "readObject", "writeObject", "readResolve", "writeReplace");

    private final Map<String, ClassNode> classes;
    private final Set<String> strings = new HashSet<>(SPECIAL);
    private final Map<String, Set<String>> keptByFamily = new HashMap<>();
    private final Map<String, Map<String, String>> renamedByFamily = new HashMap<>();

    ShortNames(Map<String, ClassNode> classes) {
        super(ASM9);
        this.classes = classes;
        for (ClassNode type : classes.values()) {
            Set<String> kept = keptByFamily.computeIfAbsent(familyOf(type), key -> new HashSet<>());
            for (FieldNode field : type.fields) {
                if (Metadata.isPublicOrProtected(field.access)) {
                    kept.add(field.name);
                }
            }
            for (MethodNode method : type.methods) {
                if (Metadata.isPublicOrProtected(method.access)) {
                    kept.add(method.name);
                }
                for (AbstractInsnNode instruction : method.instructions) {
                    // It may name a member for reflection.
                    if (instruction instanceof LdcInsnNode load && load.cst instanceof String text) {
                        strings.add(text);
                    }
                }
            }
        }
    }

    ClassNode applyTo(ClassNode type) {
        ClassNode renamed = new ClassNode();
        type.accept(new ClassRemapper(renamed, this));
        return renamed;
    }

    @Override
    public String mapFieldName(String owner, String name, String descriptor) {
        return mapMethodName(owner, name, descriptor);
    }

    @Override
    public String mapMethodName(String owner, String name, String descriptor) {
        ClassNode type = classes.get(owner);
        while (type != null && !declares(type, name, descriptor)) {
            type = classes.get(type.superName);
        }
        if (type == null || isKept(familyOf(type), name)) {
            return name;
        }
        String family = familyOf(type);
        Map<String, String> renamed = renamedByFamily.computeIfAbsent(family, key -> new HashMap<>());
        for (int i = 0; !renamed.containsKey(name); i++) {
            if (!isKept(family, letters(i)) && !renamed.containsValue(letters(i))) {
                renamed.put(name, letters(i));
            }
        }
        return renamed.get(name);
    }

    private boolean isKept(String family, String name) {
        return strings.contains(name)
                || keptByFamily.getOrDefault(family, Set.of()).contains(name);
    }

    /** Capitals, since a superclass in another module can have a member such as {@code x}. */
    private static String letters(int number) {
        return (number < LETTERS ? "" : letters(number / LETTERS - 1)) + (char) ('A' + number % LETTERS);
    }

    private static boolean declares(ClassNode type, String name, String descriptor) {
        return type.fields.stream().anyMatch(field -> field.name.equals(name) && field.desc.equals(descriptor))
                || type.methods.stream().anyMatch(method -> method.name.equals(name) && method.desc.equals(descriptor));
    }

    private String familyOf(ClassNode type) {
        ClassNode parent = classes.get(type.superName);
        return parent == null ? type.name : familyOf(parent);
    }
}
