package dev.quinteto.shrinker;

import static org.objectweb.asm.Opcodes.ACC_RECORD;
import static org.objectweb.asm.Opcodes.ASM9;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Lets the records of a package inherit {@code equals}, {@code hashCode} and {@code toString} from a {@link RecordBase}.
 * The generated ones are a third of a tree node's size. A record whose methods matter for speed writes them out.
 */
final class Records {
    private static final String RECORD = Type.getInternalName(Record.class);

    /** So many records save as much as their base takes. */
    private static final int BREAK_EVEN = 4;

    private Records() {}

    /** Changes the classes of one package if that pays, and gives their new base. */
    static Optional<ClassNode> shareMethods(String packageName, List<ClassNode> classes) throws IOException {
        List<ClassNode> records =
                classes.stream().filter(type -> type.superName.equals(RECORD)).toList();
        if (records.size() <= BREAK_EVEN) {
            return Optional.empty();
        }
        ClassNode base = new ClassNode();
        String name = packageName + "/" + RecordBase.class.getSimpleName();
        SimpleRemapper moved = new SimpleRemapper(ASM9, Type.getInternalName(RecordBase.class), name);
        try (InputStream template = RecordBase.class.getResourceAsStream("RecordBase.class")) {
            new ClassReader(template).accept(new ClassRemapper(base, moved), ClassReader.SKIP_DEBUG);
        }
        // Other classes may hold any of the records as a Record.
        extend(base, RECORD);
        for (ClassNode type : records) {
            extend(type, base.name);
            type.access &= ~ACC_RECORD;
            type.recordComponents = null;
            type.methods.removeIf(Records::isGenerated);
        }
        return Optional.of(base);
    }

    private static void extend(ClassNode type, String superName) {
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof MethodInsnNode call
                        && call.owner.equals(type.superName)
                        && call.name.equals("<init>")) {
                    call.owner = superName;
                }
            }
        }
        type.superName = superName;
    }

    private static boolean isGenerated(MethodNode method) {
        return Arrays.stream(method.instructions.toArray())
                .anyMatch(instruction -> instruction instanceof InvokeDynamicInsnNode call
                        && call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods"));
    }
}
