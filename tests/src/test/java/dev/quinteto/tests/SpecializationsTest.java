package dev.quinteto.tests;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Box;
import dev.quinteto.core.vm.scope.Boxes;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/**
 * Each specialization of the core and the engines agrees with its operation. The operations are found on the class
 * path, so a new specialization is covered without a change here; a new type of operand goes into {@link RandomOperands}.
 */
class SpecializationsTest {
    private static final String CORE = "core";

    private record Specialized(Method general, Method specialization) {
        /** "core" or a language: the package below {@code dev.quinteto} that declares the operation. */
        String module() {
            return general.getDeclaringClass().getName().split("\\.", -1)[2];
        }
    }

    @TestFactory
    List<DynamicTest> eachSpecializationAgreesWithItsOperation() throws Exception {
        List<Specialized> all = findSpecializations();
        List<DynamicTest> tests = new ArrayList<>();
        for (Dialect dialect : Dialect.values()) {
            SpecializationChecker checker = new SpecializationChecker(dialect);
            for (Specialized pair : all) {
                // The core's operations convert values through a language, so they are tried with a dynamic language
                // that has containers, and with a typed language.
                boolean checksCore = dialect == Dialect.HASYA || dialect == Dialect.DEVANIX;
                if (pair.module().equals(dialect.language())
                        || (checksCore && pair.module().equals(CORE))) {
                    tests.add(dynamicTest(
                            dialect + ": " + pair.specialization(),
                            () -> checker.check(pair.general(), pair.specialization())));
                }
            }
        }
        return tests;
    }

    @Test
    void specializationsAreFoundInTheCoreAndInEachEngine() throws Exception {
        assertEquals(
                Set.of(CORE, "heza", "hasya", "enderlang", "wardscript", "devanix"),
                findSpecializations().stream().map(Specialized::module).collect(toSet()));
    }

    @ParameterizedTest
    @CsvSource({
        "wrongAtOneEdge, with seed",
        "wrongError, with seed",
        "chargesNoStep, with seed",
        "chargesBytes, with seed",
        "prints, with seed",
        "forgetsToStore, with seed",
        "retriesAfterCharging, with seed",
        "retriesAfterStoring, with seed",
        "finishesWithWrongResult, with seed",
        "overflowsUndeclared, with seed",
        "alwaysRetries, gave only 0 results"
    })
    void theCheckerCatchesAFaultySpecialization(String name, String complaint) {
        SpecializationChecker checker = new SpecializationChecker(Dialect.HASYA);
        AssertionError failure = assertThrows(AssertionError.class, () -> checker.check(toy("general"), toy(name)));
        assertTrue(failure.getMessage().contains(complaint), failure.getMessage());
    }

    @Test
    void theCheckerAcceptsEachKindOfGuardFailure() {
        new SpecializationChecker(Dialect.HASYA).check(toy("general"), toy("correct"));
    }

    private static List<Specialized> findSpecializations() throws IOException, ReflectiveOperationException {
        List<Specialized> found = new ArrayList<>();
        for (Resource file :
                new PathMatchingResourcePatternResolver().getResources("classpath*:dev/quinteto/**/*Ops.class")) {
            String name = file.getURL().getPath().replaceFirst(".*(dev/quinteto/.*)\\.class", "$1");
            for (Field constant : Class.forName(name.replace('/', '.')).getDeclaredFields()) {
                if (constant.getType() == Operation.class) {
                    List<Method> methods = methodsOf((Operation) constant.get(null));
                    for (Method specialization : methods.subList(1, methods.size())) {
                        found.add(new Specialized(methods.get(0), specialization));
                    }
                }
            }
        }
        return found;
    }

    private static List<Method> methodsOf(Operation operation) throws ReflectiveOperationException {
        List<Method> methods = new ArrayList<>();
        for (Operation.Implementation method : operation.implementations()) {
            methods.add(method.owner().getMethod(method.name(), method.type().parameterArray()));
        }
        return methods;
    }

    private static Method toy(String name) {
        return Arrays.stream(Toy.class.getDeclaredMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** An operation, one correct specialization, and one for each way of breaking the contract. */
    static final class Toy {
        static long general(Meter meter, Box box, long value) {
            if (value == 3) {
                throw new ScriptError("three");
            }
            meter.step();
            Boxes.write(box, (Object) value);
            return value;
        }

        static long correct(Meter meter, Box box, long value) throws GuardFailure, ArithmeticException {
            if (Math.absExact(value) == 1) {
                throw GuardFailure.retry();
            }
            long result = general(meter, box, value);
            if (value == 2) {
                throw GuardFailure.withResult(result);
            }
            return result;
        }

        static long wrongAtOneEdge(Meter meter, Box box, long value) {
            return Math.max(general(meter, box, value), -Long.MAX_VALUE);
        }

        static long wrongError(Meter meter, Box box, long value) {
            if (value == 3) {
                throw new ScriptError("3");
            }
            return general(meter, box, value);
        }

        static long chargesNoStep(Box box, long value) {
            return general(new Meter(), box, value);
        }

        static long chargesBytes(Meter meter, Box box, long value) {
            meter.allocate(1);
            return general(meter, box, value);
        }

        static long prints(Run run, Box box, long value) {
            run.output().print("x");
            return general(run, box, value);
        }

        static long forgetsToStore(Meter meter, Box box, long value) {
            return general(meter, Boxes.create(new Meter()), value);
        }

        static long retriesAfterCharging(Meter meter, Box box, long value) throws GuardFailure {
            meter.step();
            throw GuardFailure.retry();
        }

        static long retriesAfterStoring(Box box, long value) throws GuardFailure {
            Boxes.write(box, value);
            throw GuardFailure.retry();
        }

        static long finishesWithWrongResult(Meter meter, Box box, long value) throws GuardFailure {
            throw GuardFailure.withResult(general(meter, box, value) + 1);
        }

        static long overflowsUndeclared(Meter meter, Box box, long value) {
            return general(meter, box, Math.negateExact(-value));
        }

        static long alwaysRetries(Box box, long value) throws GuardFailure {
            throw GuardFailure.retry();
        }
    }
}
