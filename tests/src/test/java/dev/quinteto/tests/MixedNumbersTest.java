package dev.quinteto.tests;

import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.testing.Outcome;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Bytecode holds a value that is sometimes an integer and sometimes a float without a box, and compares numbers by
 * instructions of its own. {@link Scripts} checks that it does so with the interpreter's results and steps.
 */
class MixedNumbersTest {
    private static final long LARGEST_UNBOXED = (1L << 49) - 1;

    private static final List<Object> USUAL = List.of(0L, 3L, -7L, 0.5, -2.25, 4.0);

    private static final List<Object> EXTREME = List.of(
            LARGEST_UNBOXED,
            LARGEST_UNBOXED + 1,
            -LARGEST_UNBOXED - 1,
            -LARGEST_UNBOXED - 2,
            Long.MAX_VALUE,
            BigInteger.TEN.pow(30),
            -0.0,
            Double.NaN,
            Double.longBitsToDouble(-1L),
            Double.NEGATIVE_INFINITY,
            "text");

    private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "!=");

    @ParameterizedTest
    @EnumSource(names = {"HASYA", "HEZA"})
    void generatedProgramsAgreeInEveryWay(Dialect dialect) {
        Random random = new Random(1);
        int succeeded = 0;
        for (int i = 0; i < 30; i++) {
            List<Object> values = new ArrayList<>();
            for (int n = 0; n < 24; n++) {
                List<Object> kind = n > 12 && random.nextInt(4) == 0 ? EXTREME : USUAL;
                values.add(kind.get(random.nextInt(kind.size())));
            }
            Outcome outcome = dialect.scripts().binding("values", values).runUncutAndInSlices(program(dialect, random));
            succeeded += outcome.failure() == null ? 1 : 0;
        }
        assertTrue(succeeded > 15, succeeded + " programs ran to their end");
    }

    private static String program(Dialect dialect, Random random) {
        List<String> pass =
                new ArrayList<>(List.of(dialect.assign("x", "values.get(i)"), dialect.assign("i", "i + 1")));
        for (int n = 0; n < 4; n++) {
            String assignment = dialect.assign(pick(random, List.of("a", "b", "c")), expression(random, 2));
            pass.add(random.nextBoolean() ? assignment : dialect.conditional(comparison(random), assignment));
        }
        pass.add(dialect == Dialect.HASYA ? "mostrar(a, b, c)" : "out->a, ESP, b, ESP, c, LINE");
        // Products would otherwise grow until they reach a limit.
        pass.add(dialect.conditional(
                "i % 3 == 0", lines(dialect.assign("a", "1"), dialect.assign("b", "x"), dialect.assign("c", "0.5"))));
        List<String> body = new ArrayList<>();
        for (String name : List.of("i", "x", "a", "b", "c")) {
            body.add(dialect.declare(name, "0"));
        }
        body.add(dialect.loop("i < 24", pass.toArray(new String[0])));
        return lines(
                dialect.function(
                        "larger",
                        "p, q",
                        "q",
                        dialect.conditional("p > q", dialect == Dialect.HASYA ? "retorno p" : "-> p")),
                dialect.function("twice", "p", "p + p"),
                dialect.function("work", "", "a", body.toArray(new String[0])),
                "work()",
                "work()");
    }

    private static String expression(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(6)) {
            case 0, 1 -> pick(random, List.of("a", "b", "c", "x", "x", "2", "0", "1.5"));
            case 2 -> "larger(" + expression(random, depth - 1) + ", " + expression(random, depth - 1) + ")";
            case 3 -> "twice(" + expression(random, depth - 1) + ")";
            default ->
                "(" + expression(random, depth - 1) + pick(random, List.of(" + ", " - ", " * ")) + expression(random, 0)
                        + ")";
        };
    }

    private static String comparison(Random random) {
        return expression(random, 1) + " " + pick(random, COMPARISONS) + " " + expression(random, 0);
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void recompilingEndsWhenAHugeIntegerMeetsAFloatJustBeforeACall() throws Exception {
        QuintetoEngine engine = Dialect.HASYA.engine();
        Way.EAGER.applyTo(engine);
        engine.eval("""
                def second(a, b): retorno b
                def merge(f, k):
                    a, b = 0.5, 0.5
                    si k % 2 == 0: b = 1
                    si k % 4 < 2: a = 1152921504606846976
                    retorno f(a, b)
                para k en rango(400): merge(second, k)""");
        Code merge = ((Closure) engine.get("merge")).code;
        int before = merge.deoptimizations + merge.calleeInvalidations;

        engine.eval("para k en rango(100): merge(second, k)");

        assertEquals(before, merge.deoptimizations + merge.calleeInvalidations);
    }

    @Test
    void aNumberKeepsItsKindAndItsValueThroughACall() throws Exception {
        QuintetoEngine engine = Dialect.HASYA.engine();
        Way.EAGER.applyTo(engine);
        for (Object extreme : EXTREME) {
            engine.eval("def same(x): retorno x");
            for (Object usual : List.of(1L, 0.5, 2L, -1.5, -3L)) {
                assertEquals(usual, engine.invokeFunction("same", usual));
            }
            assertEquals(extreme, engine.invokeFunction("same", extreme));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WARDSCRIPT")
    void floatsCompareAsInJava(Dialect dialect) throws Exception {
        List<String> tests = new ArrayList<>(List.of(dialect.declare("bits", "0")));
        for (int i = 0; i < COMPARISONS.size(); i++) {
            tests.add(dialect.conditional(
                    "a " + COMPARISONS.get(i) + " b", dialect.assign("bits", "bits + " + (1 << i))));
        }
        QuintetoEngine engine = dialect.engine();
        Way.COMPILE.applyTo(engine);
        QuintetoEngine eager = dialect.engine();
        Way.EAGER.applyTo(eager);
        String source = dialect.function("compare", "a, b", "bits", tests.toArray(new String[0]))
                .replaceAll("emerald (?=[ab]\\b)", "gold_nugget ")
                .replaceAll("int (?=[ab]\\b)", "float ");
        engine.eval(source);
        eager.eval(source);
        List<Double> floats = List.of(1.0, 2.0, 0.0, -0.0, Double.NaN);
        for (double a : floats) {
            for (double b : floats) {
                long expected =
                        (a < b ? 1 : 0) | (a <= b ? 2 : 0) | (a > b ? 4 : 0) | (a >= b ? 8 : 0) | (a == b ? 16 : 32);
                assertEquals(expected, engine.invokeFunction("compare", a, b), a + " and " + b);
                assertEquals(expected, eager.invokeFunction("compare", a, b), a + " and " + b);
            }
        }
    }
}
