package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Box;
import dev.quinteto.core.vm.scope.Cell;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import javax.script.SimpleBindings;

/**
 * Checks the contract of {@code Specialization} in one language. For each seed, the operation's general method and the
 * specialization are called in separate runs on equal operands, and all that a script or a host could observe of the two
 * calls is compared.
 */
final class SpecializationChecker {
    private static final int MIN_SEEDS = 400;

    /** More seeds are tried, up to this number, for a specialization whose guards most operands fail. */
    private static final int MAX_SEEDS = 5_000;

    private static final int MIN_RESULTS = 10;

    /** Stops a huge power or repetition before it takes any time. */
    private static final Limits LIMITS = Limits.defaults().withMaxAllocatedBytes(1_000_000);

    private static final Set<Class<?>> IMPLICIT_TYPES = Set.of(Run.class, Meter.class, Environment.class);

    private enum Ending {
        RESULT,
        SCRIPT_ERROR,
        RETRY,
        FINISHED_GUARD_FAILURE,
        JAVA_EXCEPTION
    }

    private record Effects(long steps, long bytes, long outputChars, String output, List<Object> operands) {}

    /** @param value describes the result, or what was thrown */
    private record Outcome(Ending ending, Object value, Effects effects) {}

    private interface Call {
        Object invoke(Run run, Object[] operands) throws Throwable;
    }

    private final StringWriter output = new StringWriter();
    private final QuintetoEngine engine;
    private final RandomOperands randomOperands;
    private final Environment environment;

    SpecializationChecker(Dialect dialect) {
        engine = dialect.builder().output(output).limits(LIMITS).build();
        try {
            randomOperands = new RandomOperands(dialect, engine);
        } catch (ScriptException e) {
            throw new AssertionError(e);
        }
        environment = randomOperands.environment();
    }

    void check(Method general, Method specialization) {
        int results = 0;
        for (int seed = 0; seed < MIN_SEEDS || (results < MIN_RESULTS && seed < MAX_SEEDS); seed++) {
            if (new Trial(general, specialization, seed).agreesOnResult()) {
                results++;
            }
        }
        assertTrue(
                results >= MIN_RESULTS,
                specialization + " gave only " + results + " results; teach RandomOperands to make what it accepts");
    }

    private final class Trial {
        private final Method general;
        private final Method specialization;
        private final long seed;
        private final List<Class<?>> operandTypes;

        Trial(Method general, Method specialization, long seed) {
            this.general = general;
            this.specialization = specialization;
            this.seed = seed;
            this.operandTypes = Arrays.stream(specialization.getParameterTypes())
                    .filter(type -> !IMPLICIT_TYPES.contains(type))
                    .toList();
        }

        /** Fails on any disagreement, and otherwise tells whether the specialization returned normally. */
        boolean agreesOnResult() {
            Outcome expected = observe(general);
            if (expected.ending() == Ending.JAVA_EXCEPTION) {
                // The operands break a precondition that the front end ensures, such as an index in range.
                return false;
            }
            Outcome actual = observe(specialization);
            Supplier<String> where = () ->
                    specialization + " with seed " + seed + " on " + untouched().operands();
            switch (actual.ending()) {
                case RETRY -> assertEquals(untouched(), actual.effects(), where);
                case FINISHED_GUARD_FAILURE ->
                    assertEquals(expected, new Outcome(Ending.RESULT, actual.value(), actual.effects()), where);
                default -> assertEquals(expected, actual, where);
            }
            return actual.ending() == Ending.RESULT;
        }

        private Effects untouched() {
            return observe((run, operands) -> null, List.of()).effects();
        }

        private Outcome observe(Method method) {
            return observe((run, operands) -> invoke(method, run, operands), List.of(method.getExceptionTypes()));
        }

        private Outcome observe(Call call, List<Class<?>> declaredExceptions) {
            if (operandTypes.contains(Cell.class)) {
                engine.setBindings(engine.createBindings(), ScriptContext.ENGINE_SCOPE);
                engine.setBindings(new SimpleBindings(), ScriptContext.GLOBAL_SCOPE);
            }
            output.getBuffer().setLength(0);
            MeasuredCall job = new MeasuredCall(call, declaredExceptions);
            try {
                environment.runner.execute(job);
            } catch (QuintetoException e) {
                throw new AssertionError("cannot make the operands of " + specialization + " with seed " + seed, e);
            }
            return job.outcome();
        }

        private final class MeasuredCall extends Job {
            private final Call call;
            private final List<Class<?>> declaredExceptions;
            private Object[] operands;
            private Object result;
            private Throwable thrown;
            private long steps;
            private long bytes;
            private long outputChars;

            MeasuredCall(Call call, List<Class<?>> declaredExceptions) {
                this.call = call;
                this.declaredExceptions = declaredExceptions;
            }

            @Override
            protected Object perform(Run run) {
                operands = randomOperands.make(run, seed, operandTypes, general.getReturnType() == boolean.class);
                long stepsBefore = run.steps();
                long bytesBefore = run.bytesLeft();
                long charsBefore = run.charsLeft();
                try {
                    result = call.invoke(run, operands);
                } catch (Throwable e) {
                    thrown = e;
                }
                steps = run.steps() - stepsBefore;
                bytes = bytesBefore - run.bytesLeft();
                outputChars = charsBefore - run.charsLeft();
                return null;
            }

            /** Call after the run has ended, since describing a value charges the run that is under way. */
            Outcome outcome() {
                List<Object> state = new ArrayList<>();
                for (int i = 0; i < operands.length; i++) {
                    boolean isValue = operands[i] instanceof Box || operandTypes.get(i) == Object.class;
                    state.add(isValue ? describe(operands[i]) : describeConstant(operands[i]));
                }
                Effects effects = new Effects(steps, bytes, outputChars, output.toString(), state);
                if (thrown == null) {
                    return new Outcome(Ending.RESULT, describe(result), effects);
                }
                if (thrown instanceof ScriptError error) {
                    return new Outcome(Ending.SCRIPT_ERROR, error.kind() + ": " + error.getMessage(), effects);
                }
                if (thrown instanceof GuardFailure failure && failure.isFinished()) {
                    return new Outcome(Ending.FINISHED_GUARD_FAILURE, describe(failure.result()), effects);
                }
                boolean isGuardFailure = thrown instanceof GuardFailure || thrown instanceof ArithmeticException;
                boolean retries = isGuardFailure && declaredExceptions.contains(thrown.getClass());
                return new Outcome(retries ? Ending.RETRY : Ending.JAVA_EXCEPTION, thrown.toString(), effects);
            }
        }
    }

    private Object invoke(Method method, Run run, Object[] operands) throws Throwable {
        Iterator<Object> remaining = Arrays.asList(operands).iterator();
        List<Object> arguments = new ArrayList<>();
        for (Class<?> type : method.getParameterTypes()) {
            arguments.add(
                    type == Environment.class ? environment : IMPLICIT_TYPES.contains(type) ? run : remaining.next());
        }
        try {
            return method.invoke(null, arguments.toArray());
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    /** A number, text or operator stands for itself. An inline cache or a type, which no script sees, is just its class. */
    private static Object describeConstant(Object operand) {
        return operand instanceof Comparable<?> ? operand : operand.getClass().getSimpleName();
    }

    /** A script value or a variable, in a form that is equal for equal contents, however they are stored. */
    private Object describe(Object value) {
        if (value == null) {
            return "no value";
        }
        if (value instanceof Cell cell) {
            return List.of(describe(cell.peek()), cell.isStoredByScript(), describeJava(engine.get(cell.name())));
        }
        if (value instanceof Box box) {
            return List.of(describe(box.peek()));
        }
        String type = value.getClass().getSimpleName();
        return List.of(
                type,
                value instanceof Number
                        ? value
                        : describeJava(environment.language.toJava(environment.runner.meter(), value)));
    }

    private static Object describeJava(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(SpecializationChecker::describeJava).toList();
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> Map.entry(describeJava(entry.getKey()), describeJava(entry.getValue())))
                    .toList();
        }
        return value == null ? "null" : value.getClass().getSimpleName() + " " + value;
    }
}
