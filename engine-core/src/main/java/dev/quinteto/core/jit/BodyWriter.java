package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Liveness;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.jit.BlockVersions.Version;
import dev.quinteto.core.jit.DeoptPoint.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Translates a unit's IR, block by block, into one JVM method; {@link CallWriter} does the calls.
 *
 * <p>The method speculates that values keep the types in their profiles, and holds them unboxed. A failed guard throws, and
 * its handler hands the live registers back to the interpreter, so slow paths take no room here. An error finds its position
 * through a local that holds the index of the running instruction; once HotSpot has compiled the method, that local is free.
 */
final class BodyWriter implements Opcodes {
    private static final int UNKNOWN = Integer.MIN_VALUE;

    private final UnitWriter owner;
    private final CompilationUnit unit;
    private final Code code;

    private final int first;
    private final int last;
    private final Liveness liveness;
    private final Bytecode out;
    private final Locals locals;
    private final BlockVersions blocks;
    private final DeoptExits exits;
    private final LoadElimination cells;
    private final PauseWriter pauses;
    private final CallWriter calls;
    private final StepWriter steps;
    private final Map<Integer, LoopInvariantLoads> loopsByHeader;
    private int siteSlot;
    private int notedPosition;

    /** False on the unlikely side of a type split, which is not split again. */
    private boolean mainPath;

    /** The block that must follow the code so far. No jump to it is needed if it is written next. */
    private @Nullable Version successor;

    BodyWriter(UnitWriter owner) {
        this.owner = owner;
        this.unit = owner.unit;
        this.code = unit.code;
        this.first = unit.loop == null ? 0 : unit.loop.header;
        this.last = unit.loop == null ? code.instructions.length - 1 : unit.loop.last();
        this.liveness = owner.liveness;
        this.out = owner.method(ACC_PUBLIC | ACC_STATIC, UnitWriter.BODY, UnitWriter.bodyDescriptor(unit));
        this.locals = new Locals(owner, out);
        if (unit.loop != null) {
            // Reserves the slot of the frame, which is a parameter.
            locals.newSlot(Type.REFERENCE);
        }
        this.steps = new StepWriter(out, locals.newSlot(Type.LONG));
        this.blocks = new BlockVersions(liveness, code.layout.writable, owner.policy.versions());
        this.exits = new DeoptExits(owner, locals);
        this.cells = new LoadElimination(out, locals);
        this.pauses = new PauseWriter(unit, out, exits);
        this.calls = new CallWriter(owner, out, locals, cells, pauses);
        this.loopsByHeader = LoopInvariantLoads.of(owner, calls, first, last);
    }

    void write() {
        new Prologue(owner, out, locals, exits).write(steps);
        hoistOutOfLoops();
        siteSlot = locals.newSlot(Type.BOOLEAN);
        out.push(first);
        out.visitVarInsn(ISTORE, siteSlot);
        Label start = out.here();
        continueAt(first);
        for (Version block = blocks.nextUnwritten(); block != null; block = blocks.nextUnwritten()) {
            writeBlock(block);
        }
        leaveBlockFor(null);
        writeErrorHandler(start);
        exits.write(out);
        requireRoom();
        out.end();
    }

    private void hoistOutOfLoops() {
        int loopStart = Integer.MAX_VALUE;
        int scriptCalls = 0;
        int memberUses = 0;
        for (int pc = last; pc >= first; pc--) {
            if (code.instructions[pc] instanceof Instruction.Invoke call && !calls.isUncommon(call)) {
                scriptCalls++;
            } else if (code.instructions[pc] instanceof Instruction.Apply apply
                    && apply.operation.effect.usesMember()) {
                memberUses++;
            }
            if (code.instructions[pc] instanceof Instruction.BackEdge backEdge) {
                loopStart = Math.min(loopStart, backEdge.loop.header);
            }
            if (pc >= loopStart) {
                for (Register operand : code.instructions[pc].operands) {
                    locals.hoist(operand);
                }
            }
        }
        if (scriptCalls == 0 ? loopStart <= last : scriptCalls < memberUses) {
            calls.keepDepthStored();
        }
    }

    private void writeErrorHandler(Label start) {
        Label handler = out.here();
        out.visitTryCatchBlock(start, handler, handler, null);
        out.loadRun();
        if (unit.loop == null) {
            out.loadClosure();
        } else {
            out.load(Type.REFERENCE, DeoptExits.FRAME_SLOT);
        }
        out.visitVarInsn(ILOAD, siteSlot);
        out.callSupport(unit.loop == null ? "failInFunction" : "failInLoop");
        out.visitInsn(ATHROW);
    }

    private void writeBlock(Version block) {
        leaveBlockFor(block);
        out.visitLabel(block.label);
        if (loopsByHeader.containsKey(block.pc)) {
            steps.beginPass(block.nextPass);
        }
        locals.representations = block.representations.clone();
        cells.copies = new HashMap<>(block.copies);
        notedPosition = UNKNOWN;
        mainPath = block.pc == first || liveness.isJoin(block.pc);
        calls.beginBlock();
        for (int pc = block.pc; translate(pc, code.instructions[pc]); pc++) {
            requireRoom();
            if (pc == last || liveness.isJoin(pc + 1)) {
                continueAt(pc + 1);
                return;
            }
        }
    }

    private void leaveBlockFor(@Nullable Version next) {
        if (successor != null && successor != next) {
            out.visitJumpInsn(GOTO, successor.label);
        }
        successor = null;
    }

    /** Writes an instruction, and tells whether control can fall through to the next. */
    private boolean translate(int pc, Instruction instruction) {
        if (calls.isUncommon(instruction)) {
            out.visitJumpInsn(GOTO, exits.to(Kind.UNCOMMON_TRAP, pc));
            return false;
        } else if (instruction instanceof Instruction.Apply || instruction instanceof Instruction.Invoke) {
            call(pc, instruction);
        } else if (instruction instanceof Instruction.Move move) {
            locals.copy(requireNonNull(move.result), move.from);
        } else if (instruction instanceof Instruction.Pack) {
            locals.loadAll(instruction.operands, 0);
            locals.store(requireNonNull(instruction.result), Type.REFERENCE);
        } else if (instruction instanceof Instruction.Branch branch) {
            locals.load(branch.operands[0], Type.BOOLEAN);
            jumpIf(branch.when ? IFNE : IFEQ, branch.when ? IFEQ : IFNE, branch.target.pc());
        } else if (instruction instanceof Instruction.IfSet test) {
            if (locals.representation(test.operands[0]) != Type.REFERENCE) {
                continueAt(test.target.pc());
                return false;
            }
            locals.load(test.operands[0], Type.REFERENCE);
            jumpIf(IFNONNULL, IFNULL, test.target.pc());
        } else {
            transfer(pc, instruction);
        }
        return instruction.fallsThrough();
    }

    private void transfer(int pc, Instruction instruction) {
        if (instruction instanceof Instruction.Jump jump) {
            continueAt(jump.target.pc());
        } else if (instruction instanceof Instruction.BackEdge backEdge && contains(backEdge.loop.header)) {
            endPass(pc, backEdge.loop.header);
        } else if (instruction instanceof Instruction.Switch choice) {
            jumpTable(choice);
        } else if (instruction instanceof Instruction.Unreachable) {
            out.callSupport("unreachable");
            out.visitInsn(ATHROW);
        } else if (unit.loop == null) {
            writeReturn(pc, instruction.operands[0]);
        } else {
            out.visitJumpInsn(GOTO, exits.to(Kind.LOOP_END, pc));
        }
    }

    private void endPass(int pc, int header) {
        Label start = out.here();
        requireNonNull(loopsByHeader.get(header)).atBackEdge(cells);
        Version next = versionAt(header);
        boxFor(next);
        steps.tryNextPass(next.nextPass);
        pauses.pauseIfSliceSpent(pc);
        // A run with a debugger has no fuel, so its loops come this way at once.
        out.loadRun();
        out.callVirtual(Bytecode.RUN, "isDebugged", "()Z");
        out.visitJumpInsn(IFNE, exits.to(Kind.DEBUGGER, pc));
        cells.fetchAll(next.copies);
        if (!cells.copies.isEmpty()) {
            catchGuardFailures(start, pc);
        }
        noteSite(pc);
        out.step();
        successor = next;
    }

    private void call(int pc, Instruction instruction) {
        noteSite(pc);
        if (instruction instanceof Instruction.Invoke) {
            pauses.pauseIfSliceSpent(pc);
        }
        Label start = out.here();
        CallWriter.Outcome outcome = calls.write(instruction);
        List<String> caught = new ArrayList<>();
        if (outcome.hasGuards()) {
            caught.add(Bytecode.GUARD_FAILURE);
        }
        if (outcome.mayOverflow()) {
            caught.add(UnitWriter.OVERFLOW);
        }
        if (pauses.hostMayPause(instruction)) {
            caught.add(Bytecode.PAUSE);
        }
        if (!caught.isEmpty()) {
            exitOn(caught, start, pc);
        }
        if (instruction.result != null) {
            locals.store(instruction.result, outcome.representation());
            if (outcome.representation() == Type.REFERENCE
                    && mainPath
                    && owner.policy.splits(instruction.typeProfile)) {
                splitOnNumber(pc + 1, instruction.result);
            }
        }
        calls.finish(instruction);
    }

    /** Goes on in one version of the code for a float and in another for an integer, each with the number unboxed. */
    private void splitOnNumber(int next, Register number) {
        Label isFloat = new Label();
        locals.load(number, Type.REFERENCE);
        out.visitTypeInsn(INSTANCEOF, "java/lang/Double");
        out.visitJumpInsn(IFNE, isFloat);
        locals.load(number, Type.REFERENCE);
        out.visitTypeInsn(INSTANCEOF, "java/lang/Long");
        out.visitJumpInsn(IFEQ, exits.to(Kind.UNCOMMON_TRAP, next));
        unbox(number, Type.LONG);
        branchTo(next);
        out.visitLabel(isFloat);
        locals.representations[number.index] = Type.REFERENCE;
        unbox(number, Type.DOUBLE);
    }

    private void unbox(Register number, Type representation) {
        locals.load(number, representation);
        locals.store(number, representation);
    }

    private void writeReturn(int pc, Register value) {
        Type representation = locals.representation(value);
        if (representation == unit.resultType || unit.resultType == Type.REFERENCE) {
            locals.load(value, unit.resultType);
        } else if (representation == Type.REFERENCE) {
            Label start = out.here();
            locals.load(value, representation);
            out.expectOperand(unit.resultType);
            catchGuardFailures(start, pc);
        } else {
            out.visitJumpInsn(GOTO, exits.to(Kind.UNCOMMON_TRAP, pc));
            return;
        }
        out.writeReturn(unit.resultType);
    }

    private void catchGuardFailures(Label start, int pc) {
        exitOn(List.of(Bytecode.GUARD_FAILURE), start, pc);
    }

    /** Leaves for the interpreter at an instruction if the code since a label throws one of some exceptions. */
    private void exitOn(List<String> exceptions, Label start, int pc) {
        Label end = out.here();
        Label handler = exits.to(Kind.EXCEPTION, pc);
        for (String exception : exceptions) {
            out.visitTryCatchBlock(start, end, handler, exception);
        }
    }

    private void jumpTable(Instruction.Switch choice) {
        var targets = choice.targets();
        Map<Integer, Label> arms = new TreeMap<>();
        Label[] cases = new Label[targets.size()];
        for (int i = 0; i < cases.length; i++) {
            cases[i] = arms.computeIfAbsent(targets.get(i).pc(), pc -> new Label());
        }
        locals.load(choice.operands[0], Type.LONG);
        out.callSupport("caseNumber");
        out.visitTableSwitchInsn(0, cases.length - 1, cases[cases.length - 1], cases);
        arms.forEach((pc, arm) -> {
            requireRoom();
            out.visitLabel(arm);
            branchTo(pc);
        });
    }

    /** Writes one side of a branch, and keeps the compiler's state as it was for the other side. */
    private void branchTo(int pc) {
        Map<Register, Type> copies = new HashMap<>(cells.copies);
        continueAt(pc);
        leaveBlockFor(null);
        cells.copies = copies;
    }

    private void jumpIf(int opcode, int opposite, int target) {
        if (!contains(target)) {
            out.visitJumpInsn(opcode, exits.to(Kind.LOOP_END, target));
            return;
        }
        Version block = loopsByHeader.containsKey(target) ? null : versionAt(target);
        if (block != null && Arrays.equals(block.representations, blocks.liveAt(target, locals.representations))) {
            out.visitJumpInsn(opcode, block.label);
            return;
        }
        Label past = new Label();
        out.visitJumpInsn(opposite, past);
        branchTo(target);
        out.visitLabel(past);
    }

    private void continueAt(int pc) {
        if (contains(pc)) {
            LoopInvariantLoads loop = loopsByHeader.get(pc);
            if (loop != null) {
                Label start = out.here();
                loop.enter(cells);
                if (out.here().getOffset() > start.getOffset()) {
                    catchGuardFailures(start, pc);
                }
            }
            Version block = versionAt(pc);
            boxFor(block);
            successor = block;
        } else {
            out.visitJumpInsn(GOTO, exits.to(Kind.LOOP_END, pc));
        }
    }

    private Version versionAt(int pc) {
        return blocks.versionFor(pc, locals.representations, cells.copies);
    }

    private void boxFor(Version block) {
        for (Register register : code.layout.writable) {
            if (block.representations[register.index] == Type.REFERENCE
                    && locals.representation(register) != Type.REFERENCE) {
                locals.load(register, Type.REFERENCE);
                out.store(Type.REFERENCE, locals.slot(register, Type.REFERENCE));
            }
        }
    }

    private void noteSite(int pc) {
        if (code.instructions[pc].position != notedPosition) {
            notedPosition = code.instructions[pc].position;
            out.push(pc);
            out.visitVarInsn(ISTORE, siteSlot);
        }
    }

    private boolean contains(int pc) {
        return pc >= first && pc <= last;
    }

    private void requireRoom() {
        if (out.here().getOffset() > owner.policy.maxBytes()) {
            throw new Bailout();
        }
    }
}
