package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Liveness;
import dev.quinteto.core.ir.Register;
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
 * its handler hands the live registers back to the interpreter, so slow paths take no room here.
 */
final class BodyWriter implements Opcodes {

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
    private final SiteWriter sites;
    private final Map<Integer, LoopInvariantLoads> loopsByHeader;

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
            locals.newSlot(Representation.REFERENCE);
        }
        this.steps = new StepWriter(out, locals.newSlot(Representation.LONG));
        this.blocks = new BlockVersions(liveness, code.layout.writable, owner.policy);
        this.sites = new SiteWriter(out, locals);
        this.exits = new DeoptExits(owner, locals, sites);
        this.cells = new LoadElimination(out, locals);
        this.pauses = new PauseWriter(unit, out, exits);
        this.calls = new CallWriter(owner, out, locals, cells, pauses);
        this.loopsByHeader = LoopInvariantLoads.of(owner, calls, first, last);
    }

    void write() {
        new Prologue(owner, out, locals, exits, sites).write(steps);
        hoistOutOfLoops();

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
            out.load(Representation.REFERENCE, DeoptExits.FRAME_SLOT);
        }
        sites.load();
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
        sites.beginBlock();
        calls.beginBlock();
        for (int pc = block.pc; ; pc++) {
            if (tryCompareAndBranch(pc)) {
                pc++;
            } else if (!translate(pc, code.instructions[pc])) {
                return;
            }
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

    /** Writes a comparison of numbers and the branch on its result as one jump, if that is what two instructions are. */
    private boolean tryCompareAndBranch(int pc) {
        if (pc == last
                || !(code.instructions[pc] instanceof Instruction.Apply test)
                || !(code.instructions[pc + 1] instanceof Instruction.Branch branch)
                || branch.operands[0] != test.result
                || liveness.isJoin(pc + 1)
                || liveness.isLive(pc + 2, branch.operands[0])
                || liveness.isLive(branch.target.pc(), branch.operands[0])) {
            return false;
        }
        InlineArithmetic.Jump jump = calls.tryCompare(test);
        if (jump != null) {
            jumpIf(
                    branch.when ? jump.ifTrue() : jump.ifFalse(),
                    branch.when ? jump.ifFalse() : jump.ifTrue(),
                    branch.target.pc());
        }
        return jump != null;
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
            locals.store(requireNonNull(instruction.result), Representation.REFERENCE);
        } else if (instruction instanceof Instruction.Branch branch) {
            locals.load(branch.operands[0], Representation.BOOLEAN);
            jumpIf(branch.when ? IFNE : IFEQ, branch.when ? IFEQ : IFNE, branch.target.pc());
        } else if (instruction instanceof Instruction.IfSet test) {
            if (locals.representation(test.operands[0]) != Representation.REFERENCE) {
                continueAt(test.target.pc());
                return false;
            }
            locals.load(test.operands[0], Representation.REFERENCE);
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
        widenFor(next, pc);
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
        sites.note(pc);
        out.step();
        successor = next;
    }

    private void call(int pc, Instruction instruction) {
        sites.note(pc);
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
            exitOn(caught, start, exits.onExceptionAtSite(pc));
        }
        if (instruction.result != null) {
            locals.store(instruction.result, outcome.representation());
            locals.noteProfile(instruction.result, instruction.typeProfile);
        }
        calls.finish(instruction);
    }

    private void writeReturn(int pc, Register value) {
        Representation representation = locals.representation(value);
        if (representation == unit.resultType || unit.resultType == Representation.REFERENCE) {
            locals.load(value, unit.resultType);
        } else if (unit.resultType.mayHold(representation)) {
            Label start = out.here();
            locals.load(value, representation);
            out.expectOperand(representation, unit.resultType);
            catchGuardFailures(start, pc);
        } else {
            out.visitJumpInsn(GOTO, exits.to(Kind.UNCOMMON_TRAP, pc));
            return;
        }
        out.writeReturn(unit.resultType);
    }

    private void catchGuardFailures(Label start, int pc) {
        exitOn(List.of(Bytecode.GUARD_FAILURE), start, exits.to(Kind.EXCEPTION, pc));
    }

    /** Leaves by an exit if the code since a label throws one of some exceptions. */
    private void exitOn(List<String> exceptions, Label start, Label handler) {
        Label end = out.here();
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
        locals.load(choice.operands[0], Representation.LONG);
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
        Map<Register, Representation> copies = new HashMap<>(cells.copies);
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
            widenFor(block, pc);
            successor = block;
        } else {
            out.visitJumpInsn(GOTO, exits.to(Kind.LOOP_END, pc));
        }
    }

    private Version versionAt(int pc) {
        return blocks.versionFor(pc, locals.representations, cells.copies);
    }

    /** Gives each register the representation that a block expects. If that fails, the interpreter goes on at {@code pc}. */
    private void widenFor(Version block, int pc) {
        Label start = out.here();
        boolean hasGuards = false;
        for (Register register : code.layout.writable) {
            Representation wanted = block.representations[register.index];
            if (wanted != null && wanted != locals.representation(register)) {
                hasGuards |= wanted == Representation.NUMBER && locals.representation(register) == Representation.LONG;
                locals.load(register, wanted);
                out.store(wanted, locals.slot(register, wanted));
            }
        }
        if (hasGuards) {
            catchGuardFailures(start, pc);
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
