package dev.quinteto.heza.syntax;

import static dev.quinteto.QuintetoException.Kind.COMPILE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.Diagnostic;
import dev.quinteto.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParserTest {
    private final Scripts heza = new Scripts("heza");

    @Test
    void operatorsGroupToTheLeft() {
        assertEquals(
                "64 -4 0.5 0.25 true false false",
                heza.output("out->2^3^2, ESP, -2^2, ESP, 2^-1, ESP, 2^-1^2, ESP, not 1 == 2, ESP,"
                        + " true or true and false, ESP, 3 > 2 > 1"));
    }

    @Test
    void aParenthesisAfterLoopEnclosesTheRangeOnlyBeforeAColon() {
        assertEquals("456", heza.output("data a = 1 loop (a+1)*2:6:1 as k out->k end:k"));
        assertEquals("45", heza.output("loop ((2)^2:5:1) as k out->k end:k"));
        assertEquals("21", heza.output("data a = 2 loop (a) or (0)? as w out->a a = a - 1 end:w"));
    }

    @Test
    void anExpressionGoesOnWhileItCan() {
        assertEquals(8L, heza.result("data a = 4 a * 2"));
        assertEquals("3", heza.output("data a = 4\n-1 out->a"));
        assertEquals(-1L, heza.result("-1"));
    }

    @Test
    void softKeywordsAreNamesElsewhere() {
        assertEquals(6L, heza.result("data default = 1, endnow, endlap endnow = 2 endlap = 3 default+endnow+endlap"));
    }

    @Test
    void errorsAreWhereTheReferencePutsThem() {
        heza.assertFails("out->1 +\n\n", COMPILE, 1, "expected an expression, but found the end of the file");
        heza.assertFails("block f()\n?1? as a\nout->1\n", COMPILE, 2, "expected 'end:a' to close");
        heza.assertFails("?1? as a\nend:\nb", COMPILE, 3, "opened on line 1, but found 'end:b'");
        heza.assertFails("data a, b\na, b\n=\n1", COMPILE, 3, "expected 2 values to assign, but found 1");
        heza.assertFails("data a\nCLS (a) = 1", COMPILE, 2, "a variable or a property to assign to");
        heza.assertFails("data a a,\nf() = 1, 2", COMPILE, 2, "a variable or a property to assign to");
        heza.assertFails("CLS\n(f()) CLS", COMPILE, 2, "expected a statement");
        heza.assertFails("?1? as a\n1 + 1", COMPILE, 2, "expected a statement");
        heza.assertFails("CLS\nend:a", COMPILE, 2, "no body to close");
        heza.assertFails("block f() -> 1\n, 2 end:f", COMPILE, 2, "expected a statement, but found ','");
        heza.assertFails("out->\n“hola”", COMPILE, 2, "typographic quote");
    }

    @Test
    void theBuiltInMethodsFollowOnlyAVariable() {
        for (String receiver : List.of("\"a\"", "(a)", "f()", "a.b", "a.Reverse()", "LINE", "trace:a")) {
            heza.assertFails("out->" + receiver + ".\nReverse()", COMPILE, 2, "must directly follow");
        }
    }

    @Test
    void checkReportsEachErrorOnceAndNoEchoes() {
        assertEquals(List.of(1, 2, 4), errorLines("data = 1\nout->1 +* 2\nCLS\nPI = 3"));
        assertEquals(List.of(1, 2), errorLines("?1 +? as a\nout->)\nend:a"));
        assertEquals(List.of(1, 3), errorLines("loop(1:2) as k endnow:k end:k\nCLS\nin->1"));
        assertEquals(List.of(2), errorLines("block f()\nloop 1:2:1 k\nendnow:k\nend:k\n-> 1\nend:f"));
        assertEquals(List.of(1), errorLines("block f(a b)\n-> a\nend:f"));
        assertEquals(List.of(1), errorLines("block (a)\n-> a\nend:f"));
        assertEquals(List.of(3), errorLines("?1? as a\n?1? as b\nend:a\nend:b"));
        assertEquals(List.of(2), errorLines("?1? as a\nout->\"open\nend:a"));
        assertEquals(List.of(1, 2), errorLines("data a = 1;\na ! = 2"));
        assertEquals(List.of(2), errorLines("?1? as a\nend\nout->1"));
    }

    private List<Integer> errorLines(String source) {
        return heza.engine().check(source).stream().map(Diagnostic::line).toList();
    }
}
