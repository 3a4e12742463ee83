package dev.quinteto.devanix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Outcome;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private final Scripts scripts = new Scripts("devanix");
    private final Scripts tight = scripts.with(builder -> builder.limits(Limits.untrusted()
            .withMaxSteps(200_000)
            .withMaxAllocatedBytes(4 << 20)
            .withMaxOutputChars(1_000)));

    private static String repeated(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            while true { }                                                            | maxSteps
            for i in 1..9223372036854775807 { next }                                  | maxSteps
            array a[100000], b[100000] of int; for i in 1..100 { a = b }              | maxSteps
            union U { array a[100000] of int; int n }; U u; for i in 1..100 { u.a[0], u.n = 1, 1 } | maxSteps
            void f() { void g() { f() }; g() }; f()                                   | maxCallDepth
            array a[100000000] of int                                                 | maxAllocatedBytes
            array a[1000][100000000][100000000] of bool                               | maxAllocatedBytes
            box B { array a[100000000] of string }; B b                               | maxAllocatedBytes
            string s = "x"; while true { s = s + s }                                  | maxAllocatedBytes
            array a[10000] of int; while true { int array[] b = a }                   | maxAllocatedBytes
            while true { write 1 }                                                    | maxOutputChars
            """)
    void anAttackMeetsALimit(String source, String setting) {
        tight.assertFails(source, Kind.LIMIT, 1, setting);
    }

    @Test
    void endlessInputMeetsALimit() {
        Scripts flooded = tight.withInput("x".repeat(300_000));
        flooded.assertFails("string s; read s", Kind.LIMIT, 1, "maxSteps");
        flooded.assertFails("int n; read n", Kind.LIMIT, 1, "maxSteps");
    }

    @Test
    void aTypeThatDoublesAtEachLevelMeetsALimit() {
        String types = "box T0 { int n };" + repeated(60, i -> "box T" + (i + 1) + " { T" + i + " a, b };");
        tight.assertFails(types + "T60 t", Kind.LIMIT, 1, "quinteto.max");
    }

    @Test
    void aHostsValueThatSharesItsPartsMeetsALimit() {
        Object shared = 1;
        for (int level = 0; level < 50; level++) {
            shared = List.of(shared, shared);
        }
        tight.binding("h", shared).assertFails("int array" + "[]".repeat(50) + " a = h", Kind.LIMIT, 1, "quinteto.max");
    }

    @Test
    void aLongChainOfTypesTakesNoDeepRecursion() {
        String types = repeated(30_000, i -> "box T" + i + " { T" + (i + 1) + " t }\n") + "box T30000 { int n }\n";
        String path = ".t".repeat(30_000) + ".n";
        assertEquals(7L, runOnce(types + "T0 a, b\na" + path + " = 7\nT0 c = a\nb = c\nb" + path));
    }

    @Test
    void nestingEndsAt200Levels() {
        assertEquals(201L, scripts.result("1 + (".repeat(200) + "1" + ")".repeat(200)));
        assertEquals("1", scripts.output("if true {".repeat(200) + "write 1" + "}".repeat(200)));
        assertEquals("1", scripts.output("void f() {".repeat(199) + "write 1" + "}; f()".repeat(199)));
        for (String opener : List.of("(", "{", "-", "not ", "a[", "f(", "array of ")) {
            scripts.assertFails(opener.repeat(100_000), Kind.COMPILE, 1, "nested deeper");
        }
        scripts.assertFails("int array[] a = " + "{".repeat(100_000), Kind.COMPILE, 1, "nested deeper");
    }

    @ParameterizedTest
    @CsvSource({"f(, )", "byReference(, )[0]", "host(, )", "host(, ).intValue()"})
    void everyLevelOfNestingCanHoldEveryPrecedence(String opener, String closer) {
        String source =
                """
                int f(bool b) { return 1 }
                int array[] byReference($bool b) { int array[1] a; return a }
                """ + ("false or true and true == 0 < 1 + 2 * " + opener).repeat(200) + "true" + closer.repeat(200);
        assertEquals(
                true, scripts.binding("host", (HostFunction) arguments -> 1).result(source));
    }

    @Test
    void longFlatSourcesRun() {
        assertEquals(100_000L, scripts.result("int main() { int n\n" + "n = n + 1\n".repeat(100_000) + "return n }"));
        assertEquals(99_999L, scripts.result("int array[] a = {" + repeated(100_000, i -> i + ",") + "}\na[99999]"));
        assertEquals(20_000L, scripts.result("1" + " + 1".repeat(19_999)));
        String arms = repeated(20_000, i -> "if n == " + i + " { write " + i + " } else ");
        assertEquals("19999", scripts.output("int n = 19999\n" + arms + "{ }"));
    }

    @Test
    void manyVariablesRun() {
        String variables = repeated(100_000, i -> "int v" + i + " = " + i + "\n");
        assertEquals(99_999L, runOnce(variables + "v99999"));
        assertEquals(99_999L, scripts.result("int main() {\n" + variables + "return v99999 }"));
    }

    @Test
    void ordinaryWorkStaysInsideTheLimitsForStrangers() {
        assertEquals(1_000_000L, runOnce("""
                void add($int n, $$string s) { n = n + length(s) }
                int main() {
                    int n; string text
                    for i in 1..1000000 { add(n, "x"); text = text + 'x' }
                    return n
                }
                """));
    }

    private Object runOnce(String source) {
        Outcome outcome = Scripts.onSmallStack(() -> scripts.run(source, Way.AUTO));
        assertNull(outcome.failure());
        return outcome.result();
    }

    @Test
    void anUnknownTypeIsLookedForOnceHoweverManyNamesItHas() {
        String types = repeated(2_000, i -> "box ALongNameForAnyBox" + i + " { int n }\n");
        String names = repeated(100_000, i -> "v" + i + ", ") + "last";
        assertEquals(
                1,
                scripts.engine().check(types + "ALongNameForAnyBax10 " + names).size());
    }
}
