package dev.quinteto.shrinker;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * The compiler writes {@code switch (table[value.ordinal()])}, with a class for the tables, in case an enum changes
 * later. One in the same jar cannot, so this switches on the ordinal itself and drops that class.
 */
final class EnumSwitches {
    private final String holder;

    /** For each table, the ordinal that each case number stands for. */
    private final Map<String, Map<Integer, Integer>> tables = new HashMap<>();

    private EnumSwitches(String holder) {
        this.holder = holder;
    }

    static void inline(Map<String, ClassNode> classes) {
        for (ClassNode type : List.copyOf(classes.values())) {
            EnumSwitches switches = new EnumSwitches(type.name);
            if (holdsOnlyTables(type) && switches.readTables(type.methods.get(0), classes)) {
                classes.remove(type.name);
                classes.values().forEach(switches::rewrite);
            }
        }
    }

    private static boolean holdsOnlyTables(ClassNode type) {
        return (type.access & ACC_SYNTHETIC) != 0
                && type.methods.size() == 1
                && type.fields.stream().allMatch(field -> field.name.startsWith("$SwitchMap$"));
    }

    /** Reads each {@code table[CONSTANT.ordinal()] = number}, and tells whether all the enums are in the jar. */
    private boolean readTables(MethodNode initializer, Map<String, ClassNode> classes) {
        for (AbstractInsnNode store : initializer.instructions) {
            if (store.getOpcode() == IASTORE) {
                AbstractInsnNode push = store.getPrevious();
                int number = push instanceof IntInsnNode wide ? wide.operand : push.getOpcode() - ICONST_0;
                FieldInsnNode constant = (FieldInsnNode) push.getPrevious().getPrevious();
                ClassNode type = classes.get(constant.owner);
                if (type == null) {
                    return false;
                }
                List<String> constants = type.fields.stream()
                        .filter(field -> (field.access & ACC_ENUM) != 0)
                        .map(field -> field.name)
                        .toList();
                tables.computeIfAbsent(((FieldInsnNode) constant.getPrevious()).name, key -> new HashMap<>())
                        .put(number, constants.indexOf(constant.name));
            }
        }
        return true;
    }

    private void rewrite(ClassNode type) {
        type.innerClasses.removeIf(inner -> inner.name.equals(holder));
        if (type.nestMembers != null) {
            type.nestMembers.remove(holder);
        }
        type.methods.forEach(method -> rewrite(method.instructions));
    }

    private void rewrite(InsnList code) {
        // The value of one switch can hold another.
        Deque<Map<Integer, Integer>> open = new ArrayDeque<>();
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction instanceof FieldInsnNode table && table.owner.equals(holder)) {
                open.push(tables.getOrDefault(table.name, Map.of()));
                // A null takes the table's place, so that the stack map frames stay true.
                code.set(table, new InsnNode(ACONST_NULL));
            } else if (!open.isEmpty() && isLookUp(instruction)) {
                code.set(instruction.getNext(), onOrdinals(instruction.getNext(), open.pop()));
                code.insertBefore(instruction, new InsnNode(SWAP));
                code.set(instruction, new InsnNode(POP));
            }
        }
    }

    private static boolean isLookUp(AbstractInsnNode instruction) {
        return instruction.getOpcode() == IALOAD
                && instruction.getPrevious() instanceof MethodInsnNode call
                && call.name.equals("ordinal")
                && (instruction.getNext() instanceof TableSwitchInsnNode
                        || instruction.getNext() instanceof LookupSwitchInsnNode);
    }

    private static AbstractInsnNode onOrdinals(AbstractInsnNode old, Map<Integer, Integer> ordinals) {
        TreeMap<Integer, LabelNode> targets = new TreeMap<>();
        LabelNode otherwise;
        if (old instanceof TableSwitchInsnNode table) {
            otherwise = table.dflt;
            for (int i = 0; i < table.labels.size(); i++) {
                targets.put(ordinals.get(table.min + i), table.labels.get(i));
            }
        } else {
            LookupSwitchInsnNode lookup = (LookupSwitchInsnNode) old;
            otherwise = lookup.dflt;
            for (int i = 0; i < lookup.labels.size(); i++) {
                targets.put(ordinals.get(lookup.keys.get(i)), lookup.labels.get(i));
            }
        }
        targets.values().removeIf(otherwise::equals);
        // An entry of a lookup takes twice the room of one in a table.
        if (targets.isEmpty() || targets.lastKey() - targets.firstKey() >= 2 * targets.size()) {
            int[] keys = targets.keySet().stream().mapToInt(Integer::intValue).toArray();
            return new LookupSwitchInsnNode(otherwise, keys, targets.values().toArray(LabelNode[]::new));
        }
        LabelNode[] labels = IntStream.rangeClosed(targets.firstKey(), targets.lastKey())
                .mapToObj(ordinal -> targets.getOrDefault(ordinal, otherwise))
                .toArray(LabelNode[]::new);
        return new TableSwitchInsnNode(targets.firstKey(), targets.lastKey(), otherwise, labels);
    }
}
