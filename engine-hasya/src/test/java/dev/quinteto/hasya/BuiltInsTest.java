package dev.quinteto.hasya;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Operators, built-ins and methods, where the conformance cases leave off. Expected values are model-derived. */
class BuiltInsTest {
    private final Scripts scripts = new Scripts("hasya");

    private void assertShows(String expected, String expressions) {
        assertEquals(expected + "\n", scripts.output("mostrar(" + expressions + ")"));
    }

    private void assertError(String source, String words) {
        scripts.assertFails(source, Kind.RUNTIME, 1, words);
    }

    @Test
    void integersGrowPastSixtyFourBitsAndComeBack() {
        assertShows(
                "9223372036854775808 9223372036854775808 1",
                "9223372036854775807 + 1, -(-9223372036854775807 - 1), 2 ** 64 - (2 ** 64 - 1)");
        assertShows("0 1 inf", "2 ** 53 + 1 == 2.0 ** 53, 2 ** 53 + 1 > 2.0 ** 53, 10 ** 400 * 1.0");
    }

    @Test
    void aFloatThatIsNoNumberIsNeitherEqualNorInOrder() {
        assertEquals(
                "nan 0 1 0 0 0 0\n",
                scripts.output(
                        "n = 1e999 - 1e999\nl = [n]\nmostrar(n, n == n, n != n, n < 1, n >= 1, l == l, l <= l)"));
    }

    @Test
    void impossibleArithmeticIsAnError() {
        assertError("1 % 0.0", "zero");
        assertError("0 ** -1", "negative power");
        assertError("(-8) ** 0.5", "fractional");
        assertError("(-8) */ 2", "odd integer");
        assertError("(-8) */ 3.0", "odd integer");
        assertError("8 */ 0", "degree zero");
        assertError("0 */ -2", "negative root");
        assertError("1 << -1", "shift");
        assertError("1.0 & 1", "cannot apply '&' to a float and an integer");
        assertError("[1] * 2.0", "cannot apply '*'");
        assertError("+'a'", "expected a number after '+', but found a string");
        assertError("1 en 'a'", "expected a string");
    }

    @Test
    void listsAreOrderedByTheirFirstUnequalItems() {
        assertShows("1 1 0 1", "[Nada, 1] < [Nada, 2], [[1], 9] < [[1, 0], 0], [2] < [1, 5], [1, [2.0]] == [1.0, [2]]");
        assertError("[Nada] < [1]", "to put in order");
    }

    @Test
    void aListTakesAnyItemWhateverItHeldBefore() {
        assertEquals("[a, 2, 3.5] [1, 1.5, 1, a] [0.5, 7, 8, 0.5] [x]\n", scripts.output("""
                a = [1, 2]
                a.agregar(3.5)
                a[0] = 'a'
                b = [1] + [1.5] + [1, 'a']
                c = [0.5] * 2
                c.insertarlista(1, [7, 8])
                d = rango(3)
                d.limpiar()
                d.agregar('x')
                mostrar(a, b, c, d)
                """));
    }

    @Test
    void aListCanBeExtendedWithItself() {
        assertEquals(List.of(1L, 1L, 2L, 2L), scripts.result("l = [1, 2]\nl.insertarlista(-1, l)\nl"));
    }

    @Test
    void slicesClampAnyInteger() {
        assertShows(
                "abc c [] [3, 1] 😀",
                "'abc'[-10 ** 30:10 ** 30], 'abc'[::-10 ** 30], [][::-1], [1, 2, 3][Nada:Nada:-2], 'a😀b'[1]");
        assertError("[1][::0]", "zero");
        assertError("[1][0.0]", "expected an integer for an index, but found a float");
        assertError("[1][10 ** 30]", "out of range");
    }

    @Test
    void rangesCutFloatsAndTakeLargeIntegers() {
        assertShows(
                "[-1, 0, 1] [3, 1] [9223372036854775807, 9223372036854775808]",
                "rango(-1.9, 2.9), rango(3, 0, -2), rango(2 ** 63 - 1, 2 ** 63 + 1)");
        assertError("rango(1, 2, 0.5)", "zero");
        assertError("rango(1e999)", "finite");
    }

    @Test
    void aMatrixSharesNothing() {
        assertEquals("[[[[9]], [[1]]]] [[1]] [[], []] 5\n", scripts.output("""
                v = [[1]]
                m = matriz([1, 2], v)
                m[0][0][0][0] = 9
                mostrar(m, v, matriz([2, 0, 10 ** 30], v), matriz([], 5))
                """));
        assertError("matriz([0, -1], 0)", "negative");
    }

    @Test
    void conversionsTakeOnlyTheLanguagesOwnNumerals() {
        assertShows(
                "-12 0.5 2000.0 100000000000000000000",
                "entero(' -012\\n'), decimal('+.5'), decimal('2e3'), entero(1e20)");
        for (String text : List.of("", "2.", "1e", "inf", "1d", "0x1", "- 1", ".")) {
            assertError("decimal('" + text + "')", "expected a number for 'decimal'");
        }
    }

    @Test
    void aFloatLiteralCanHaveAnyLength() {
        assertShows("0.1 -0.1", "0.1" + "0".repeat(30) + ", -0.1" + "0".repeat(5_000) + "1");
    }

    @Test
    void sortingIsStable() {
        assertEquals("[0, 1.0, 1, 1.0, 2]\n", scripts.output("l = [2, 1.0, 1, 0, 1.0]\nl.ordenar()\nmostrar(l)"));
        assertError("[1, 'a'].ordenar()", "to put in order");
    }

    @Test
    void misusedMethodsAreErrors() {
        assertError("[].agregar", "must be called where it is named");
        assertError("([].agregar)(1)", "must be called where it is named");
        assertError("[].agregr(1)", "a list has no member 'agregr'; did you mean 'agregar'?");
        assertError("'a'.agregar(1)", "a string has no member");
        assertError("[].agregar(x = 1)", "no named arguments");
        assertError("[].quitar(1, 2)", "takes 0 to 1 arguments, but got 2");
        assertError("[].quitar()", "empty list");
        assertError("'{} {}'.formato(1)", "expected 2 arguments");
        assertError("'a'.separar('')", "empty string");
    }

    @Test
    void builtInsAreValuesWithAnIdentity() {
        assertShows(
                "<función mapear> 1 0 1 [[1]]",
                "mapear, mapear == mapear, mapear == filtrar, largo == largo, [mapear][0](lista, [[1]])");
        assertError("mapear(1, [])", "expected a function for 'mapear'");
        assertError("mapear(largo)", "takes 2 arguments, but got 1");
        assertError("mapear(f = largo, s = [])", "named arguments");
        assertError("largo(s = [])", "named arguments");
    }

    @Test
    void aCallbackSeesTheItemsOfTheCall() {
        assertEquals(
                List.of(1L, 2L), scripts.result("l = [1, 2]\ndef f(x):\n  l.limpiar()\n  retorno 1\nfiltrar(f, l)"));
    }

    @Test
    void badCallsNameTheParameter() {
        String function = "def f(uno, dos = 2): pasar\n";
        scripts.assertFails(function + "f(1, 2, 3)", Kind.RUNTIME, 2, "takes 1 to 2 arguments, but got 3");
        scripts.assertFails(function + "f(1, uno = 2)", Kind.RUNTIME, 2, "two values for 'uno'");
        scripts.assertFails(function + "f(1, dso = 2)", Kind.RUNTIME, 2, "did you mean 'dos'?");
        scripts.assertFails(function + "f()", Kind.RUNTIME, 2, "no value for its parameter 'uno'");
        assertError("Nada()", "expected a function to call, but found Nada");
    }
}
