package dev.quinteto.shrinker;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ASM9;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** Takes a nested class out of its nest if it uses no private member of another, and no other uses one of its own. */
final class Nests {
    private Nests() {}

    static void prune(Collection<ClassNode> classes) {
        Set<String> privateMembers = new HashSet<>();
        for (ClassNode type : classes) {
            type.fields.stream()
                    .filter(field -> (field.access & ACC_PRIVATE) != 0)
                    .forEach(field -> privateMembers.add(type.name + "." + field.name + field.desc));
            type.methods.stream()
                    .filter(method -> (method.access & ACC_PRIVATE) != 0)
                    .forEach(method -> privateMembers.add(type.name + "." + method.name + method.desc));
        }
        Set<String> sharing = new HashSet<>();
        for (ClassNode type : classes) {
            // A remapper is told of every member that a class names, in instructions and method handles alike.
            type.accept(new ClassRemapper(new ClassNode(), new Remapper(ASM9) {
                @Override
                public String mapMethodName(String owner, String name, String descriptor) {
                    if (!owner.equals(type.name) && privateMembers.contains(owner + "." + name + descriptor)) {
                        sharing.add(owner);
                        sharing.add(type.name);
                    }
                    return name;
                }

                @Override
                public String mapFieldName(String owner, String name, String descriptor) {
                    return mapMethodName(owner, name, descriptor);
                }
            }));
        }
        for (ClassNode type : classes) {
            if (!sharing.contains(type.name)) {
                type.nestHostClass = null;
            }
            if (type.nestMembers != null) {
                type.nestMembers.retainAll(sharing);
            }
        }
    }
}
