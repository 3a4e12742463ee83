package dev.quinteto.core.jit;

import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.value.Conversion;
import dev.quinteto.core.vm.Calls;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.interpreter.Interpreter;
import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import org.jspecify.annotations.Nullable;

/** What generated code calls besides operations: guards, indirect calls and error handling. */
public final class RuntimeSupport {
    private RuntimeSupport() {}

    public static long asLong(@Nullable Object value) throws GuardFailure {
        if (value instanceof Long number) {
            return number;
        }
        throw GuardFailure.retry();
    }

    public static double asDouble(@Nullable Object value) throws GuardFailure {
        if (value instanceof Double number) {
            return number;
        }
        throw GuardFailure.retry();
    }

    public static boolean asBoolean(@Nullable Object value) throws GuardFailure {
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw GuardFailure.retry();
    }

    public static boolean isCallee(Object callee, Object code) {
        return callee instanceof Closure closure && closure.code == code;
    }

    /** Guards a direct call against a name that has come to mean other code. */
    public static Closure asCallee(Object callee, Object code) throws GuardFailure {
        if (callee instanceof Closure closure && closure.code == code) {
            return closure;
        }
        throw GuardFailure.retry();
    }

    /** As {@link #asCallee}, given a closure of that code which the callee is likely to be. */
    public static Closure asLikelyCallee(Object callee, Object code, Closure likely) throws GuardFailure {
        return callee == likely ? likely : asCallee(callee, code);
    }

    /** Guards that a cell still holds the function that it held at compile time. */
    public static Object asConstantFunction(Object cell, Closure function) throws GuardFailure {
        if (((Cell) cell).holds(function)) {
            return function;
        }
        throw GuardFailure.retry();
    }

    /** Charges a call, given the run's fuel. */
    public static void step(Run run, long fuel) {
        if (fuel > 0) {
            run.fuel = fuel - 1;
        } else {
            run.step();
        }
    }

    public static Object call(Run run, Closure caller, int depth, Object callee, Object[] arguments) {
        return Calls.call(run, caller.language, callee, arguments, depth);
    }

    public static Object callTyped(Run run, Closure caller, int depth, Object callee, Object[] arguments) {
        return Calls.enter(run, (Closure) callee, arguments, depth + 1);
    }

    public static Environment environment(Closure closure) {
        return closure.environment;
    }

    public static Object cell(Closure closure, int index) {
        return closure.cells[index];
    }

    public static Object capture(Closure closure, int index) {
        return closure.captures[index];
    }

    public static int caseNumber(long selector) {
        return selector == (int) selector ? (int) selector : -1;
    }

    public static Throwable unreachable() {
        return Interpreter.reachedTheUnreachable();
    }

    public static Throwable failInFunction(Throwable thrown, Run run, Closure closure, int pc) {
        return Failures.unwind(thrown, run, closure.code, pc);
    }

    /** Only records the position: the interpreter owns a loop's frame, and adds it to the script's stack trace. */
    public static Throwable failInLoop(Throwable thrown, Run run, Frame frame, int pc) {
        frame.pc = pc;
        return Failures.of(run, thrown);
    }

    public static Object fromJava(@Nullable Object value, Object conversion, Run run, Closure callee) {
        return callee.fromJava(run, (Conversion) conversion, value);
    }

    public static @Nullable Object toJava(Object value, Object conversion, Run run) {
        return ((Conversion) conversion).toJava(run, value);
    }
}
