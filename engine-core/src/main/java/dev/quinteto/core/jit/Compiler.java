package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Liveness;
import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.ir.TypeProfile;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.settings.Mode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.LimitExceededException;
import org.objectweb.asm.MethodTooLargeException;
import org.slf4j.LoggerFactory;

/** Compiles a hot function or loop, together with the functions that it calls often. Threads may duplicate the work. */
public final class Compiler {
    /** Bounds the pause that one compilation makes in a run. */
    private static final int MAX_UNITS = 16;

    final Assumptions fixtures;

    private final Mode mode;
    private final List<CompilationUnit> units = new ArrayList<>();

    private Compiler(Run run, Closure running) {
        this.fixtures = new Assumptions(running);
        this.mode = run.settings.mode();
    }

    public static @Nullable CompilationUnit function(Run run, Closure closure) {
        Compiler compiler = new Compiler(run, closure);
        compiler.unitToCall(closure.code);
        compiler.compileAll(run);
        return closure.code.unit;
    }

    public static @Nullable CompilationUnit loop(Run run, Frame frame, LoopProfile loop) {
        Compiler compiler = new Compiler(run, frame.closure);
        try {
            compiler.units.add(compiler.planLoop(frame, loop));
        } catch (Bailout e) {
            loop.refused = true;
        }
        compiler.compileAll(run);
        return loop.unit;
    }

    /** The unit that a function has or is about to get; null if it gets none now. */
    @Nullable
    CompilationUnit unitToCall(Code code) {
        for (CompilationUnit unit : units) {
            if (unit.code == code && unit.loop == null) {
                return unit;
            }
        }
        CompilationUnit unit = code.unit;
        if (unit == null && !code.refused && units.size() < MAX_UNITS) {
            unit = planFunction(code);
            units.add(unit);
        }
        return unit;
    }

    private CompilationUnit planFunction(Code code) {
        SpeculationPolicy strategy = SpeculationPolicy.of(code, mode);
        Type[] types = new Type[code.parameters.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = strategy.guess(code.parameters[i], code.seenArguments[i]);
        }
        return new CompilationUnit(
                code, null, code.parameters, types, strategy.guess(code.resultType, code.seenResult));
    }

    /** A loop takes from the frame the live registers that it touches, and leaves the others there. */
    private CompilationUnit planLoop(Frame frame, LoopProfile loop) {
        Code code = frame.closure.code;
        Liveness liveness = Liveness.of(code);
        Set<Register> touched = new LinkedHashSet<>();
        for (int pc = loop.header; pc <= loop.last(); pc++) {
            Instruction instruction = code.instructions[pc];
            touched.addAll(List.of(instruction.operands));
            if (instruction.result != null) {
                touched.add(instruction.result);
            }
        }
        touched.removeIf(register -> !register.isWritable() || !liveness.isLive(loop.header, register));
        Register[] inputs = touched.toArray(new Register[0]);
        int[] seen = observeEntry(frame, loop, inputs);
        SpeculationPolicy strategy = SpeculationPolicy.of(loop, mode);
        Type[] types = new Type[inputs.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = strategy.guess(inputs[i], seen[inputs[i].index]);
        }
        return new CompilationUnit(code, loop, inputs, types, Type.REFERENCE);
    }

    public static int[] observeEntry(Frame frame, LoopProfile loop, Register[] inputs) {
        int[] seen = loop.seenOnEntry;
        if (seen == null) {
            seen = new int[frame.closure.code.layout.writable.length];
            loop.seenOnEntry = seen;
        }
        for (Register input : inputs) {
            seen[input.index] |= TypeProfile.of(frame.get(input));
        }
        return seen;
    }

    private void compileAll(Run run) {
        try {
            for (int i = 0; i < units.size(); i++) {
                if (!compile(units.get(i), run)) {
                    // Those before it may have been written to call it.
                    units.remove(i);
                    i = -1;
                }
            }
        } catch (StackOverflowError littleStackLeft) {
            // The interpreter needs less, and a later call may come with more.
            units.get(0).profile().heat = 0;
            return;
        }
        for (CompilationUnit unit : units) {
            unit.profile().unit = unit;
        }
        run.pollSafepoint();
    }

    private boolean compile(CompilationUnit unit, Run run) {
        SpeculationPolicy bold = SpeculationPolicy.of(unit.profile(), mode);
        for (SpeculationPolicy strategy : List.of(bold, bold.withOneVersion(), bold.withoutGuesses())) {
            try {
                unit.define(new UnitWriter(run, this, unit, strategy).define());
                return true;
            } catch (Bailout | MethodTooLargeException | ClassTooLargeException | LimitExceededException e) {
                run.pollSafepoint();
            } catch (ReflectiveOperationException | LinkageError | RuntimeException fault) {
                if (run.runner.isProbed()) {
                    throw new AssertionError("the compiler failed on " + unit.code.name, fault);
                }
                LoggerFactory.getLogger(Compiler.class)
                        .warn("Cannot compile a function of {}; it stays interpreted", unit.code.source.name(), fault);
                break;
            }
        }
        unit.profile().refused = true;
        return false;
    }
}
