package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Register;
import dev.quinteto.core.jit.DeoptPoint.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the exits from a unit to the {@link Deoptimizer}. An exit only pushes the index of its {@link DeoptPoint} and the
 * live registers; a separate method boxes them. Exits share both parts wherever they can, since HotSpot inlines only small
 * bodies, and since a cold JVM takes long to write and verify large ones.
 */
final class DeoptExits implements Opcodes {
    /** A loop's frame comes right after the context. */
    static final int FRAME_SLOT = Bytecode.CONTEXT_SLOTS;

    private static final String LEADING_PARAMETERS = "(Ljava/lang/Throwable;II" + Bytecode.CONTEXT;

    /** The exits whose live registers are in the same JVM locals. */
    private static final class Group {
        final List<Representation> representations;
        final List<Label> labels = new ArrayList<>();
        final List<Integer> pointIndexes = new ArrayList<>();

        /** The one exit for exceptions that goes on at whatever instruction is running. */
        @Nullable
        Label atSite;

        Group(List<Representation> representations) {
            this.representations = representations;
        }
    }

    private final UnitWriter owner;
    private final CompilationUnit unit;
    private final Locals locals;
    private final SiteWriter sites;
    private final List<DeoptPoint> points = new ArrayList<>();
    private final Map<List<Integer>, Group> groupsBySlots = new LinkedHashMap<>();

    /** The names of the methods that box, by the representations that they take. */
    private final Map<List<Representation>, String> boxingMethods = new HashMap<>();

    DeoptExits(UnitWriter owner, Locals locals, SiteWriter sites) {
        this.sites = sites;
        this.owner = owner;
        this.unit = owner.unit;
        this.locals = locals;
    }

    /**
     * The label of an exit that resumes the interpreter at an instruction, with the registers represented as they are
     * now.
     */
    Label to(Kind kind, int pc) {
        return exit(kind, pc, false);
    }

    /** The label of an exit for an exception in the instruction that {@link SiteWriter} has noted last. */
    Label onExceptionAtSite(int pc) {
        return exit(Kind.EXCEPTION, pc, true);
    }

    private Label exit(Kind kind, int pc, boolean isAtSite) {
        List<Register> live = new ArrayList<>();
        List<Representation> representations = new ArrayList<>();
        List<Integer> slots = new ArrayList<>();
        for (Register register : unit.code.layout.writable) {
            Representation representation = locals.representations[register.index];
            if (representation != null && owner.liveness.isLive(pc, register)) {
                live.add(register);
                representations.add(representation);
                slots.add(locals.slot(register, representation));
            }
        }
        groupsBySlots.putIfAbsent(slots, new Group(representations));
        Group group = requireNonNull(groupsBySlots.get(slots));
        if (isAtSite && group.atSite != null) {
            return group.atSite;
        }
        Label label = new Label();
        group.atSite = isAtSite ? label : group.atSite;
        group.labels.add(label);
        group.pointIndexes.add(points.size());
        points.add(new DeoptPoint(kind, isAtSite ? DeoptPoint.AT_SITE : pc, live));
        return label;
    }

    void write(Bytecode body) {
        unit.deoptPoints = List.copyOf(points);
        for (Map.Entry<List<Integer>, Group> entry : groupsBySlots.entrySet()) {
            writeGroup(body, entry.getValue(), entry.getKey());
        }
    }

    private void writeGroup(Bytecode body, Group group, List<Integer> slots) {
        Label shared = new Label();
        for (int i = 0; i < group.labels.size(); i++) {
            if (i > 0) {
                body.visitJumpInsn(GOTO, shared);
            }
            body.visitLabel(group.labels.get(i));
            int index = group.pointIndexes.get(i);
            if (points.get(index).kind() != Kind.EXCEPTION) {
                body.visitInsn(ACONST_NULL);
            }
            body.push(index);
        }
        body.visitLabel(shared);
        sites.load();
        body.loadContext();
        StringBuilder descriptor = new StringBuilder(LEADING_PARAMETERS);
        if (unit.loop != null) {
            body.load(Representation.REFERENCE, FRAME_SLOT);
            descriptor.append('L').append(Bytecode.FRAME).append(';');
        }
        for (int i = 0; i < slots.size(); i++) {
            body.load(group.representations.get(i), slots.get(i));
            descriptor.append(group.representations.get(i).descriptor);
        }
        descriptor.append(')').append(unit.loop == null ? unit.resultType.descriptor : "I");
        String name = boxingMethods.get(group.representations);
        if (name == null) {
            name = owner.newMethodName("exit");
            boxingMethods.put(group.representations, name);
            writeBoxingMethod(name, descriptor.toString(), group.representations);
        }
        body.callStatic(unit.className, name, descriptor.toString());
        writeReturn(body);
    }

    /** Passes on the leading parameters as they are, and the live registers as an array. */
    private void writeBoxingMethod(String name, String descriptor, List<Representation> representations) {
        Bytecode out = owner.method(ACC_PRIVATE | ACC_STATIC, name, descriptor);
        int slot = 0;
        for (int opcode : new int[] {ALOAD, ILOAD, ILOAD, ALOAD, ALOAD, ILOAD}) {
            out.visitVarInsn(opcode, slot++);
        }
        if (unit.loop != null) {
            out.visitVarInsn(ALOAD, slot++);
        }
        out.push(representations.size());
        out.visitTypeInsn(ANEWARRAY, Bytecode.OBJECT);
        for (int i = 0; i < representations.size(); i++) {
            Representation representation = representations.get(i);
            out.visitInsn(DUP);
            out.push(i);
            out.load(representation, slot);
            out.convert(representation, Representation.REFERENCE);
            out.visitInsn(AASTORE);
            slot += representation.size;
        }
        owner.loadConstant(out, unit);
        if (unit.loop == null) {
            out.callDeoptimizer("leaveFunction");
            out.expectResult(Representation.REFERENCE, unit.resultType);
        } else {
            out.callDeoptimizer("leaveLoop");
        }
        writeReturn(out);
        out.end();
    }

    /** A loop returns the index of the instruction at which the interpreter goes on. */
    private void writeReturn(Bytecode out) {
        if (unit.loop == null) {
            out.writeReturn(unit.resultType);
        } else {
            out.visitInsn(IRETURN);
        }
    }
}
