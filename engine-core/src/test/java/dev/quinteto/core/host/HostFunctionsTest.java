package dev.quinteto.core.host;

import static dev.quinteto.core.host.Plain.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Export;
import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptTask;
import dev.quinteto.core.limits.Meter;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class HostFunctionsTest {
    private final Plain plain = new Plain();

    interface Dice {
        int roll(int sides);
    }

    private static final class Loaded implements Dice {
        @Override
        public int roll(int sides) {
            return sides;
        }
    }

    record Weapon(String name) implements Dice {
        @Override
        public int roll(int sides) {
            return 1;
        }
    }

    private interface Halver extends Function<Short, Integer> {}

    static final class Api {
        @Export
        public String say(long number) {
            return "number";
        }

        @Export
        public String say(String text) {
            return "text";
        }

        @Export("shout")
        public String sayLoudly() {
            return "HEY";
        }

        public String say(boolean unmarked) {
            return "unmarked";
        }
    }

    @Test
    void anyObjectOfOneFunctionalInterfaceIsCalled() throws QuintetoException {
        assertEquals(5L, plain.function((IntBinaryOperator) Integer::sum, 2L, 3L));
        assertEquals(6L, plain.function((Dice) sides -> sides, 6L));
        assertEquals(6L, plain.function(new Loaded(), 6L));
        assertEquals(3L, plain.function((Halver) x -> x / 2, 6L));
        assertEquals(2L, plain.function((HostFunction) arguments -> arguments.length, "a", "b"));
        assertEquals(-1L, plain.function(Comparator.naturalOrder(), "a", "b"));
    }

    @Test
    void ordinaryObjectsAreNoFunctions() {
        for (Object object : List.of(
                List.of(), Path.of("a"), LocalDate.EPOCH, new StringReader(""), new Weapon("axe"), 1, new Thread())) {
            assertFalse(HostFunctions.isFunction(new Meter(), object), object::toString);
        }
        assertTrue(HostFunctions.isFunction(new Meter(), new Loaded()));
        assertFails("expected a function to call, but got a list", () -> plain.function(List.of()));
    }

    @Test
    void aLambdaGetsTheNumberTypesThatErasureHides() throws QuintetoException {
        List<Object> seen = new ArrayList<>();
        BiFunction<Object, Integer, Boolean> lambda = (any, small) -> seen.addAll(List.of(any, small));
        plain.function(lambda, 1L, 2L);
        plain.function(lambda, 3L, 4L);
        assertEquals(List.of(1L, 2, 3L, 4), seen);
        assertEquals(1.5, plain.function((Function<Double, Double>) x -> x / 2, 3L));
        assertFails(
                "the host's function does not take (1)",
                () -> plain.function((Function<String, String>) String::strip, 1L));
    }

    @Test
    void aLambdaWhoseBodyFailsACastRunsOnce() {
        List<Object> seen = new ArrayList<>();
        Function<Object, Integer> lambda = any -> seen.add(any) ? (Integer) any : 0;
        assertThrows(QuintetoException.class, () -> plain.function(lambda, 1L));
        assertEquals(List.of(1L), seen);
    }

    @Test
    void oneJavaFunctionFitsAnotherInterface() throws QuintetoException {
        List<Long> list = new ArrayList<>(List.of(1L, 2L));
        plain.method(list, "sort", (IntBinaryOperator) (a, b) -> b - a);
        assertEquals(List.of(2L, 1L), list);
    }

    @Test
    void onlyMarkedOverloadsAreExported() throws Exception {
        Map<String, Object> functions = ExportedFunction.allOf(plain.runner, new Api());
        assertEquals(List.of("say", "shout"), List.copyOf(functions.keySet()));
        assertEquals("number", plain.function(functions.get("say"), 1L));
        assertEquals("text", ((HostFunction) functions.get("say")).call("a"));
        assertThrows(QuintetoException.class, () -> plain.function(functions.get("say"), true));
        assertThrows(IllegalArgumentException.class, () -> ExportedFunction.allOf(plain.runner, new Loaded()));
    }

    @Test
    void aPauseOutsideATaskIsAnError() {
        assertFails(
                "the host asked for a pause, but only a task can pause, and not under Java code",
                () -> plain.function((Supplier<Object>) () -> ScriptTask.PAUSE));
    }
}
