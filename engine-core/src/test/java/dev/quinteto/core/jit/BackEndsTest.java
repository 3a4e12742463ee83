package dev.quinteto.core.jit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.QuintetoException;
import dev.quinteto.core.engine.Script;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.instrument.Probe;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.core.vm.settings.Mode;
import dev.quinteto.spi.EngineOptions;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javax.script.ScriptContext;
import org.junit.jupiter.api.Test;

/** Runs IR that no front end has written, in every mode. */
class BackEndsTest {
    private static final Global F = Global.variable("f");

    /** Writes the top level, and gives its result. */
    private interface Program extends BiFunction<Compilation, CodeBuilder, Register> {}

    @Test
    void aRunningLoopMovesToBytecode() {
        Program program = (unit, code) -> {
            Register compiled = code.variable(Type.BOOLEAN);
            repeat(code, 5_000, i -> code.assign(compiled, code.apply(ToyOps.IN_BYTECODE)));
            return compiled;
        };
        assertTrue(run(program, Mode.AUTO).startsWith("true"));
        assertTrue(run(program, Mode.COMPILE).startsWith("true"));
        assertTrue(run(program, Mode.INTERPRET).startsWith("false"));
    }

    @Test
    void anOverflowInAHotLoopGoesOnInTheInterpreter() {
        assertGives(String.valueOf(0x1p51 * 6_000), (unit, code) -> {
            Register total = code.variable(Type.REFERENCE);
            code.move(total, code.constant(0));
            repeat(code, 6_000, i -> code.assign(total, code.apply(ToyOps.ADD, total, code.constant(1L << 51))));
            return total;
        });
    }

    @Test
    void aTopLevelVariableCanChangeItsTypeInAHotLoop() {
        assertGives("5500.0", (unit, code) -> {
            Register cell = code.cell(Global.variable("total"));
            code.perform(GlobalsOps.WRITE, cell, code.constant(0));
            repeat(code, 6_000, i -> {
                Register amount = code.variable(Type.REFERENCE);
                code.ifThenElse(
                        code.apply(ToyOps.BELOW, i, code.constant(5_000)),
                        () -> code.move(amount, code.constant(1)),
                        () -> code.move(amount, code.constant(0.5)));
                code.perform(GlobalsOps.WRITE, cell, code.apply(ToyOps.ADD, code.apply(GlobalsOps.READ, cell), amount));
            });
            return code.apply(GlobalsOps.READ, cell);
        });
    }

    @Test
    void aRecursiveFunctionCanOverflowOnItsWayBack() {
        assertGives(String.valueOf(0x1p55 * 10_946), (unit, code) -> {
            CodeBuilder fib = new CodeBuilder(unit, "f", 0, Type.REFERENCE);
            Register n = fib.parameter(Type.REFERENCE);
            fib.ifThen(fib.apply(ToyOps.LESS, n, fib.constant(2)), () -> fib.returnValue(fib.constant(1L << 55)));
            Register first = callF(fib, fib.apply(ToyOps.ADD, n, fib.constant(-1)));
            fib.returnValue(fib.apply(ToyOps.ADD, first, callF(fib, fib.apply(ToyOps.ADD, n, fib.constant(-2)))));
            defineF(code, fib.build());
            return callF(code, code.constant(20));
        });
    }

    @Test
    void aHotCallFollowsARedefinition() {
        assertGives("7000", (unit, code) -> {
            Register total = code.variable(Type.REFERENCE);
            code.move(total, code.constant(0));
            defineF(code, adder(unit, 1));
            repeat(code, 6_000, i -> {
                code.ifThen(code.apply(ToyOps.BELOW, code.constant(4_999), i), () -> defineF(code, adder(unit, 2)));
                code.assign(total, callF(code, total));
            });
            return total;
        });
    }

    @Test
    void anErrorInAHotCalleeHasTheWholeStack() {
        assertGives("not a number [f (toy:1:3), <main> (toy:1:6)]", (unit, code) -> {
            defineF(code, adder(unit, 1));
            repeat(code, 6_000, i -> {
                Register argument = code.variable(Type.REFERENCE);
                code.move(argument, i);
                code.ifThen(code.apply(ToyOps.BELOW, code.constant(5_000), i), () -> code.move(argument, code.nil()));
                callF(code.at(5), argument);
            });
            return code.nil();
        });
    }

    @Test
    void endlessRecursionStopsAtTheSameDepthAndStep() {
        assertGives("exceeded the call depth limit of 2000", (unit, code) -> {
            CodeBuilder endless = new CodeBuilder(unit, "f", 0, Type.REFERENCE);
            endless.returnValue(callF(endless, endless.parameter(Type.REFERENCE)));
            defineF(code, endless.build());
            return callF(code, code.constant(1));
        });
    }

    @Test
    void typedCallsPassPrimitives() {
        assertGives("17997000", (unit, code) -> {
            CodeBuilder sum = new CodeBuilder(unit, "sum", 0, Type.LONG);
            sum.returnValue(sum.apply(ToyOps.SUM, sum.parameter(Type.LONG), sum.parameter(Type.LONG)));
            Register function = code.closure(sum.build(), List.of());
            Register total = code.variable(Type.LONG);
            repeat(code, 6_000, i -> code.assign(total, code.callTyped(function, List.of(total, i), Type.LONG)));
            return total;
        });
    }

    @Test
    void aJumpTableThatLeadsBackCostsSteps() {
        assertGives("exceeded the step limit", (unit, code) -> {
            Label start = code.here();
            Label end = new Label();
            code.jumpTable(code.constant(1), List.of(end, start), end);
            code.place(end);
            return code.nil();
        });
    }

    @Test
    void aFunctionTooBigForTheJvmStaysInterpreted() {
        assertGives("30000", (unit, code) -> {
            Register total = code.variable(Type.LONG);
            for (int i = 0; i < 30_000; i++) {
                code.beginStatement(0);
                code.assign(total, code.apply(ToyOps.SUM, total, code.constant(1)));
                code.endStatement();
            }
            return total;
        });
    }

    private static Code adder(Compilation unit, long amount) {
        CodeBuilder code = new CodeBuilder(unit, "f", 2, Type.REFERENCE);
        code.returnValue(code.apply(ToyOps.ADD, code.parameter(Type.REFERENCE), code.constant(amount)));
        return code.build();
    }

    private static void defineF(CodeBuilder code, Code function) {
        code.perform(GlobalsOps.WRITE, code.cell(F), code.closure(function, List.of()));
    }

    private static Register callF(CodeBuilder code, Register argument) {
        return code.call(code.apply(GlobalsOps.READ, code.cell(F)), List.of(argument));
    }

    private static void repeat(CodeBuilder code, long times, Consumer<Register> body) {
        Register i = code.variable(Type.LONG);
        code.whileLoop(() -> code.apply(ToyOps.BELOW, i, code.constant(times)), () -> {
            body.accept(i);
            code.assign(i, code.apply(ToyOps.SUM, i, code.constant(1)));
        });
    }

    private static void assertGives(String expected, Program program) {
        String interpreted = run(program, Mode.INTERPRET);
        assertTrue(interpreted.startsWith(expected + " "), interpreted);
        for (Mode mode : Mode.values()) {
            assertEquals(interpreted, run(program, mode), mode.name());
        }
    }

    private static String run(Program program, Mode mode) {
        Runner runner = new Runner(
                new ToyLanguage(program), EngineOptions.NONE, HostFunctions::isFunction, new BytecodeCompiler());
        Probe probe = new Probe(mode == Mode.EAGER);
        runner.attach(probe);
        ScriptContext context = runner.context();
        context.setAttribute("quinteto.maxSteps", 100_000, ScriptContext.ENGINE_SCOPE);
        context.setAttribute("quinteto.mode", mode == Mode.EAGER ? Mode.AUTO : mode, ScriptContext.ENGINE_SCOPE);
        String outcome;
        try {
            outcome = String.valueOf(new Script(runner, new Source("toy", "0123456789")).eval(context));
        } catch (QuintetoException e) {
            outcome = e.diagnostic().message() + " " + e.scriptStack();
        }
        return outcome + " in " + probe.steps() + " steps";
    }

    private static final class ToyLanguage extends Language {
        private final Program program;

        ToyLanguage(Program program) {
            this.program = program;
        }

        @Override
        public Code compile(Compilation compilation) {
            CodeBuilder main = new CodeBuilder(compilation, Code.MAIN, 0, Type.REFERENCE);
            main.returnValue(program.apply(compilation, main));
            return main.build();
        }

        @Override
        public Object call(Run run, Object callee, Object[] arguments) {
            throw new ScriptError("not a function");
        }

        @Override
        public List<String> words() {
            return List.of();
        }

        @Override
        public Object fromJava(Meter meter, Object value) {
            return value == null ? Nil.VALUE : value;
        }

        @Override
        public Object toJava(Meter meter, Object value) {
            return value == Nil.VALUE ? null : value;
        }
    }
}
