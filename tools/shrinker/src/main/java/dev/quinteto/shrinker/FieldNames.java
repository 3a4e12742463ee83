package dev.quinteto.shrinker;

import static org.objectweb.asm.Opcodes.ASM9;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/**
 * Gives short names to the fields that no other package can use. Methods keep theirs, for stack traces and
 * profiles; so do the fields of records and serializable classes, which reflection and serialization go by.
 */
final class FieldNames extends Remapper {
    private static final int LETTERS = 26;

    private final Map<String, ClassNode> classes;
    private final Map<String, String> shortNames = new HashMap<>();

    FieldNames(Map<String, ClassNode> classes) {
        super(ASM9);
        this.classes = classes;
        Set<String> taken = new HashSet<>();
        classes.values().forEach(type -> type.fields.forEach(field -> taken.add(field.name)));
        // A class and its subclasses take from one series, so that no field comes to hide another.
        Map<ClassNode, Iterator<String>> unusedByFamily = new HashMap<>();
        for (ClassNode type : classes.values()) {
            ClassNode root = rootOf(type);
            Iterator<String> unused = unusedByFamily.computeIfAbsent(
                    root,
                    key -> IntStream.iterate(0, i -> i + 1)
                            .mapToObj(FieldNames::letters)
                            .filter(name -> !taken.contains(name))
                            .iterator());
            for (FieldNode field : type.fields) {
                if (!Metadata.isPublicOrProtected(field.access) && !keepsNames(type)) {
                    shortNames.put(type.name + "." + field.name, unused.next());
                }
            }
        }
    }

    /** The compiler's lint makes each serializable class declare its version. */
    private boolean keepsNames(ClassNode type) {
        return rootOf(type).superName.equals("java/lang/Record")
                || type.fields.stream().anyMatch(field -> field.name.equals("serialVersionUID"));
    }

    ClassNode applyTo(ClassNode type) {
        ClassNode renamed = new ClassNode();
        type.accept(new ClassRemapper(renamed, this));
        return renamed;
    }

    @Override
    public String mapFieldName(String owner, String name, String descriptor) {
        ClassNode type = classes.get(owner);
        while (type != null && type.fields.stream().noneMatch(field -> field.name.equals(name))) {
            type = classes.get(type.superName);
        }
        return type == null ? name : shortNames.getOrDefault(type.name + "." + name, name);
    }

    /** Capitals, since a superclass in another module can have a field such as {@code x}. */
    private static String letters(int number) {
        return (number < LETTERS ? "" : letters(number / LETTERS - 1)) + (char) ('A' + number % LETTERS);
    }

    private ClassNode rootOf(ClassNode type) {
        ClassNode parent = classes.get(type.superName);
        return parent == null ? type : rootOf(parent);
    }
}
