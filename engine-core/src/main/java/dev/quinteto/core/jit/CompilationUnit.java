package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Liveness;
import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.ir.Profile;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.ir.TypeProfile;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.interpreter.CompiledCode;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One compilation of a function or of a loop: a class of its own, and the types that it speculates on. The types are settled
 * before the class is written, so functions that call each other can be compiled in any order.
 */
public final class CompilationUnit implements CompiledCode {
    /** Entering from Java code takes as much stack as this many direct calls between units. */
    private static final int ENTRY_FRAMES = 4;

    final Code code;

    /** The loop, in a unit for on-stack replacement. */
    final @Nullable LoopProfile loop;

    final String className;

    /** The function's parameters, or the registers that the loop takes from the frame. */
    final Register[] inputs;

    final Representation[] inputTypes;
    final Representation resultType;

    /** Set when the class is written; generated code refers to them by index. */
    List<DeoptPoint> deoptPoints = List.of();

    private final boolean canPause;
    private volatile @Nullable UnitEntry entry;

    private CompilationUnit(
            Code code,
            @Nullable LoopProfile loop,
            Register[] inputs,
            Representation[] inputTypes,
            Representation resultType,
            boolean canPause) {
        this.canPause = canPause;
        this.code = code;
        this.loop = loop;
        this.inputs = inputs;
        this.inputTypes = inputTypes;
        this.resultType = resultType;
        // No name from the script goes into the class. The name need only differ from those of the units that it calls.
        this.className = "dev/quinteto/generated/Script" + Integer.toHexString(System.identityHashCode(this));
    }

    static CompilationUnit ofFunction(Code code, SpeculationPolicy policy, boolean canPause) {
        Representation[] types = new Representation[code.parameters.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = policy.forPassing(code.parameters[i].type, code.argumentProfiles[i]);
        }
        return new CompilationUnit(
                code, null, code.parameters, types, policy.forPassing(code.resultType, code.resultProfile), canPause);
    }

    /** A loop takes from the frame the live registers that it uses, and leaves the others there. */
    static CompilationUnit ofLoop(
            Frame frame, LoopProfile loop, Liveness liveness, SpeculationPolicy policy, boolean canPause) {
        Code code = frame.closure.code;
        Set<Register> used = new LinkedHashSet<>();
        for (int pc = loop.header; pc <= loop.last(); pc++) {
            Instruction instruction = code.instructions[pc];
            used.addAll(List.of(instruction.operands));
            if (instruction.result != null) {
                used.add(instruction.result);
            }
        }
        List<Register> live = new ArrayList<>();
        for (Register register : used) {
            if (register.isWritable() && liveness.isLive(loop.header, register)) {
                live.add(register);
            }
        }
        Register[] inputs = live.toArray(new Register[0]);
        int[] profiles = profileEntry(frame, loop, inputs);
        Representation[] types = new Representation[inputs.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = policy.forPassing(inputs[i].type, profiles[inputs[i].index]);
        }
        return new CompilationUnit(code, loop, inputs, types, Representation.REFERENCE, canPause);
    }

    private static int[] profileEntry(Frame frame, LoopProfile loop, Register[] inputs) {
        int[] profiles = loop.entryProfiles;
        if (profiles == null) {
            profiles = new int[frame.closure.code.layout.writable.length];
            loop.entryProfiles = profiles;
        }
        for (Register input : inputs) {
            profiles[input.index] |= TypeProfile.of(frame.get(input));
        }
        return profiles;
    }

    @Override
    public boolean canPause() {
        return canPause;
    }

    // An error ends the run, so the three entry methods need not release their reserved stack on failure.

    @Override
    public Object call(Run run, Closure closure, int depth, Object[] arguments) {
        run.reserveStack(ENTRY_FRAMES);
        Object result = entry().call(run, closure, depth, arguments);
        run.reserveStack(-ENTRY_FRAMES);
        return result;
    }

    @Override
    public @Nullable Object callFromJava(Run run, Closure closure, int depth, @Nullable Object[] arguments) {
        run.reserveStack(ENTRY_FRAMES);
        Object result = entry().callFromJava(run, closure, depth, arguments);
        run.reserveStack(-ENTRY_FRAMES);
        return result;
    }

    @Override
    public int enterLoop(Run run, Frame frame) {
        LoopProfile entered = requireNonNull(loop);
        if (!hasInputTypes(frame)) {
            profileEntry(frame, entered, inputs);
            invalidate(entered.header, DeoptReason.ENTRY_TYPE);
            return entered.header;
        }
        run.reserveStack(ENTRY_FRAMES);
        int next = entry().enterLoop(run, frame.closure, frame.depth, frame);
        run.reserveStack(-ENTRY_FRAMES);
        run.depth(frame.depth);
        return next;
    }

    private boolean hasInputTypes(Frame frame) {
        for (int i = 0; i < inputs.length; i++) {
            if (inputs[i].type == Type.REFERENCE && !inputTypes[i].holds(frame.getReference(inputs[i].slot))) {
                return false;
            }
        }
        return true;
    }

    /** Sends future calls to the interpreter for a while, to profile what has changed. Calls that are under way go on. */
    void invalidate(int pc, DeoptReason reason) {
        Profile profile = profile();
        if (profile.compiledCode() == this) {
            profile.install(null, false);
            profile.hotness /= 2;
            if (reason == DeoptReason.CALLEE_INVALIDATED) {
                profile.calleeInvalidations++;
            } else {
                profile.deoptimizations++;
            }
            CompilerLog.deoptimized(this, pc, reason);
        }
    }

    UnitEntry entry() {
        return requireNonNull(entry);
    }

    void define(UnitEntry defined) {
        entry = defined;
    }

    Profile profile() {
        return loop == null ? code : loop;
    }

    /** Gives "a loop of f (a.hsy:3)", for the log. A script's names must not break the log's lines. */
    @Override
    public String toString() {
        int position = loop == null ? code.position : code.instructions[loop.last()].position;
        String line = position == Source.NO_POSITION ? "" : ":" + code.source.line(position);
        return ((loop == null ? "" : "a loop of ") + code.name + " (" + code.source.name() + line + ")")
                .replaceAll("\\p{Cntrl}", "?");
    }
}
