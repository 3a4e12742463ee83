package dev.quinteto.hasya;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.quinteto.Limits;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Outcome;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class LimitsTest {
    private static final String SHARED = "l = [1]\npara i en rango(50): l = [l, l]\n";
    private static final String CYCLIC = "l = [1]\nl.agregar([[l]])\n";
    private static final String LONG = "l = rango(20000)\ns = 'a' * 200000\nmientras 1: ";

    private final Scripts scripts = new Scripts("hasya");
    private final Scripts tight = scripts.with(builder -> builder.limits(Limits.defaults()
                    .withMaxSteps(200_000)
                    .withMaxAllocatedBytes(2 << 20)
                    .withMaxOutputChars(10_000)))
            .prepared(engine -> engine.put("mapa", new HashMap<>()));

    @TestFactory
    Stream<DynamicTest> noSingleOperationEscapes() {
        return Stream.of(
                        "ir a 1",
                        "n = 2\nir a n",
                        "mientras 1: pasar",
                        "def f(): f()\nf()",
                        "def f(x): mapear(f, [x])\nf(1)",
                        "para i en rango(10 ** 18): pasar",
                        "l = [1]\npara x en l: l.agregar(x)",
                        "9 ** 9 ** 9",
                        "1 << 10 ** 30",
                        "cadena(1 << 10000000)",
                        "entero('9' * 1000000)",
                        "'ab' * 10 ** 30",
                        "[1, 2] * 10 ** 30",
                        "s = 'a'\nmientras 1: s += s",
                        "l = ['a']\nmientras 1: l += l",
                        "l = [1]\nmientras 1: l.extender(l)",
                        "rango(10 ** 30)",
                        "matriz([1000, 1000, 1000], 0)",
                        "s = 'a' * 5000\ns.reemplazar('a', s)",
                        "s = 'a' * 5000\ns.juntar(s)",
                        "mientras 1: mostrar('a')",
                        SHARED + "mostrar(l)",
                        SHARED + "cadena(l)",
                        SHARED + "l == l",
                        SHARED + "[l, l].ordenar()",
                        SHARED + "aplanar(l)",
                        SHARED + "matriz([], l)",
                        SHARED + "mapa[l] = 1",
                        SHARED + "mapa['a'] = l\nmostrar(mapa)",
                        CYCLIC + "l == l",
                        CYCLIC + "l < l",
                        CYCLIC + "aplanar(l)",
                        CYCLIC + "matriz([1], l)",
                        LONG + "l.insertar(0, l.quitar(0))",
                        LONG + "l.revertir()",
                        LONG + "l.contar(-1)",
                        LONG + "todos(s)",
                        LONG + "s.contar('b')",
                        LONG + "s.esmayuscula()")
                .map(source -> DynamicTest.dynamicTest(
                        source,
                        () -> assertEquals(Kind.LIMIT, tight.failure(source).kind())));
    }

    @Test
    void aSharedListStopsPrintingAtTheOutputLimit() {
        scripts.with(builder -> builder.limits(Limits.defaults().withMaxOutputChars(1_000)))
                .assertFails(SHARED + "mostrar(l)", Kind.LIMIT, 3, "quinteto.maxOutputChars");
    }

    @Test
    void aCyclicListEqualsNoFiniteOne() {
        assertEquals(0L, scripts.result("l = []\nl.agregar(l)\nl == [[[[[[]]]]]]"));
    }

    @Test
    void aVeryDeepListNeedsNoJavaStack() {
        assertEquals(List.of(200_003L, 1L, List.of(7L)), runs("""
                l = [7]
                para i en rango(100000): l = [l]
                largo(cadena(l)), matriz([], l) == l, aplanar(l)
                """));
    }

    @Test
    void ordinaryWorkIsFarInsideTheUntrustedLimits() {
        assertEquals(78_498L, runs("""
                primo = [1] * 1000000
                cuenta = 0
                para i en rango(2, 1000000):
                    si primo[i]:
                        cuenta += 1
                        para j en rango(i * i, 1000000, i): primo[j] = 0
                cuenta
                """));
    }

    @Test
    void twoHundredLevelsCompileAndMoreDoNot() {
        for (int depth : new int[] {200, 201}) {
            List<String> sources = List.of(
                    "(1 + ".repeat(depth) + "1" + ")".repeat(depth),
                    "[".repeat(depth) + "]".repeat(depth),
                    "relu(1 + ".repeat(depth) + "1" + ")".repeat(depth),
                    "-".repeat(depth) + "1",
                    "no ".repeat(depth) + "1",
                    lines(depth, i -> " ".repeat(i) + "cada x en 'a':") + " ".repeat(depth) + "pasar",
                    lines(depth, i -> " ".repeat(i) + "def f():") + " ".repeat(depth) + "pasar");
            for (String source : sources) {
                QuintetoException failure = Scripts.onSmallStack(() -> scripts.run(source, Way.COMPILE))
                        .failure();
                if (depth == 200) {
                    assertNull(failure, source);
                } else {
                    assertNotNull(failure, source);
                    assertEquals(Kind.COMPILE, failure.kind());
                }
            }
        }
    }

    @Test
    void longFlatSourcesRun() {
        assertEquals(100_000L, runs("def f():\n n = 0\n" + " n += 1\n".repeat(100_000) + " retorno n\nf()"));
        assertEquals(99_999L, runs("def f():\n" + lines(100_000, i -> " v" + i + " = " + i) + " retorno v99999\nf()"));
        assertEquals(100_000L, runs("largo([" + lines(100_000, i -> i + ",") + "])"));
        assertEquals(20_001L, runs("1" + " + 1".repeat(20_000)));
        assertEquals(1L, runs("1" + " ** 1".repeat(20_000) + " <= 1".repeat(20_000) + " y 1".repeat(20_000)));
        assertEquals("a", runs("'a'" + "[0].minuscula()".repeat(10_000)));
        assertEquals(
                19_999L,
                runs("n = 19999\nsi 0: pasar\n" + lines(20_000, i -> "sino si n == " + i + ": r = " + i) + "r"));
    }

    @Test
    void manyComputedJumpsTakeLinearCode() {
        assertEquals(7L, runs("n = 0\ncada x en [1]:\n" + lines(20_000, i -> " ir a n + " + (i + 4)) + "7"));
    }

    /** Only in the mode that does the most with a source, since these are large. */
    private Object runs(String source) {
        Outcome outcome = Scripts.onSmallStack(() -> scripts.run(source, Way.COMPILE));
        assertNull(outcome.failure());
        return outcome.result();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
