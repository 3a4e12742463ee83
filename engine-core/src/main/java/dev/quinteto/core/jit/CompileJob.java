package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Liveness;
import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.ir.Profile;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.LimitExceededException;
import org.objectweb.asm.MethodTooLargeException;

/**
 * Compiles a hot function or loop, together with the functions that it calls often. Two threads may do the same job at
 * once; the later result wins.
 */
final class CompileJob {
    /** Bounds the pause that one job makes in a run. */
    private static final int MAX_UNITS = 16;

    final Run run;
    final Assumptions assumptions;

    private final Closure running;

    /** The queue of units. Writing one can add its callees. */
    private final List<CompilationUnit> units = new ArrayList<>();

    /** The sources of the functions that the units call directly. */
    private final Set<Source> calledSources = new HashSet<>();

    CompileJob(Run run, Closure running) {
        this.run = run;
        this.running = running;
        this.assumptions = new Assumptions(running);
    }

    void compileFunction() {
        unitToCall(running.code);
        compileAll();
    }

    void compileLoop(Frame frame, LoopProfile loop) {
        Liveness liveness = Liveness.of(running.code);
        if (liveness == null) {
            loop.notCompilable = true;
            return;
        }
        units.add(CompilationUnit.ofLoop(frame, loop, liveness, policy(loop), run.isPausable()));
        compileAll();
    }

    /** The unit that a function has, or is about to get; null if it gets none now. */
    @Nullable
    CompilationUnit unitToCall(Code code) {
        calledSources.add(code.source);
        for (CompilationUnit unit : units) {
            if (unit.code == code && unit.loop == null) {
                return unit;
            }
        }
        CompilationUnit unit = (CompilationUnit) code.compiledCode();
        assumptions.embedsUnloadableClass |= code.holdsCodeWeakly() && unit != null;
        if (unit != null && run.isPausable() && !unit.canPause()) {
            unit = null;
        }
        if (unit == null && !code.notCompilable && units.size() < MAX_UNITS) {
            unit = CompilationUnit.ofFunction(code, policy(code), run.isPausable());
            units.add(unit);
        }
        return unit;
    }

    private SpeculationPolicy policy(Profile profile) {
        return SpeculationPolicy.of(profile, run.settings.mode());
    }

    private void compileAll() {
        try {
            for (int i = 0; i < units.size(); i++) {
                if (!compile(units.get(i))) {
                    // Earlier units may have been written to call the failed unit, so start again.
                    units.remove(i);
                    i = -1;
                }
            }
        } catch (StackOverflowError littleStackLeft) {
            // The interpreter needs less stack, and a later call may come with more.
            units.get(0).profile().hotness = 0;
            return;
        }
        for (CompilationUnit unit : units) {
            unit.profile().install(unit, assumptions.embedsUnloadableClass);
        }
        if (run.quota().limitsRetention()) {
            registerConstants();
        }
        run.pollSafepoint();
    }

    /** Tries policies that make less and less code, until one fits. */
    private boolean compile(CompilationUnit unit) {
        SpeculationPolicy optimistic = policy(unit.profile());
        for (SpeculationPolicy policy :
                List.of(optimistic, optimistic.withOneVersion(), optimistic.withoutSpeculation())) {
            try {
                unit.define(new UnitWriter(this, unit, policy).define());
                return true;
            } catch (Bailout | MethodTooLargeException | ClassTooLargeException | LimitExceededException tooLarge) {
                run.pollSafepoint();
            } catch (ReflectiveOperationException | LinkageError | RuntimeException fault) {
                if (run.runner.isProbed()) {
                    throw new AssertionError("the compiler failed on " + unit, fault);
                }
                CompilerLog.failed(unit, fault);
                unit.profile().notCompilable = true;
                return false;
            }
        }
        CompilerLog.bailedOut(unit);
        unit.profile().notCompilable = true;
        return false;
    }

    private void registerConstants() {
        List<Object> embedded = new ArrayList<>(assumptions.callees());
        embedded.addAll(calledSources);
        embedded.remove(running.code.source);
        for (CompilationUnit unit : units) {
            running.environment.namespace.ledger().bytecodeConstants().add(unit.profile(), unit.code.source, embedded);
        }
    }
}
