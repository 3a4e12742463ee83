package dev.quinteto.hasya.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParserTest {
    private final Scripts scripts = new Scripts("hasya");

    private void assertRefused(String source, int line, String words) {
        scripts.assertFails(source, Kind.COMPILE, line, words);
        assertEquals(List.of(line), errorLines(source), "there should be no echo");
    }

    private List<Integer> errorLines(String source) {
        return scripts.engine().check(source).stream().map(Diagnostic::line).toList();
    }

    @Test
    void operatorsBindAsInPython() {
        assertEquals(
                "-4 512 0.25 1 7 1\n",
                scripts.output(
                        "mostrar(-2 ** 2, 2 ** 3 ** 2, 2 ** -1 ** 2 * 0.5, ! 1 == 5, 1 | 2 & 3 | 1 << 1 + 1, 3 no en [1] y 1)"));
    }

    @Test
    void logicAndChainsOfComparisonsStopEarlyAtAnyPlace() {
        assertEquals("1 0 1 0 1 0 1\n", scripts.output("""
                mostrar(0 y x o 1 y 2 o x, 0 y x o 0 o 1 y 0 y x, 1 o x y x, no (1 y 0 o 1 y 1),
                        1 + 1 < 2 * 2 != 2 + 3 no en [1] + [2], 2 < 0 + 1 < x, 1 - 1 o 2 - 1 y 3 > 2 > 1)
                """));
    }

    @Test
    void anUnclosedBracketIsReportedWhereItOpens() {
        assertRefused("x = 1\nmostrar(x,\n        2\nmostrar(3)\n", 2, "expected ')' to close this '('");
        assertRefused("l = [[1,\n2],", 1, "expected ']' to close this '['");
        assertRefused("f(')' # )\nx = 1", 1, "expected ')'");
    }

    @Test
    void anUnclosedStringOrCommentInsideBracketsIsOneError() {
        assertRefused("l = [\n  f('a),\n  2,\n]", 2, "close this string");
        assertRefused("mostrar(1,\n  #/ 2)\n", 2, "close this comment");
    }

    @Test
    void aMissingBlockIsReportedAtItsHeader() {
        assertRefused("si 1:\n\n# nada\nx = 1", 1, "expected an indented block after this 'si'");
        assertRefused("si 1: pasar\nsino:", 2, "expected an indented block after this 'sino'");
    }

    @Test
    void aBadDedentIsOneError() {
        assertRefused("si 1:\n    a = 1\n  b = 1\n  c = 1\n    d = 1\ne = 1", 3, "indentation");
        assertRefused("  a = 1\nb = 1", 2, "indentation");
    }

    @Test
    void whatIsOutsideTheGrammarIsRefused() {
        assertRefused("(a) = 1", 1, "to assign to");
        assertRefused("a, b += 1", 1, "to assign to");
        assertRefused("l[1:] = 1", 1, "to assign to");
        assertRefused("x = 1,", 1, "expected an expression, but found the end of the line");
        assertRefused("x = 1 == no 1", 1, "found 'no'");
        assertRefused("x = 2.", 1, "member's name");
        assertRefused("x = 1; y = 2", 1, "unexpected character ';'");
        assertRefused("x = “a", 1, "typographic quote");
        assertRefused("si 1: si 2: pasar", 1, "found 'si'");
        assertRefused("caso 1:\n  pasar", 1, "outside a 'capta'");
        assertRefused("capta 1:\n  pasar", 2, "expected 'caso'");
        assertRefused("f(a = 1,\n  a = 2)", 2, "given twice");
        assertRefused("desde m importar *", 1, "expected a name");
    }

    @Test
    void everyErrorIsReportedOnce() {
        assertEquals(List.of(1, 2, 4, 6, 8, 9), errorLines("""
                si x = 1:
                    a = = 2
                sino:
                    b = )
                capta 1:
                    caso:
                        pasar
                    caso 2: c +
                retorno
                """));
    }

    @Test
    void annotationsAreNeverEvaluated() {
        assertEquals(3L, scripts.result("def f(a: nadie, b: 1 / 0 = 2,) -> tampoco: retorno a + b\nf(1)"));
    }
}
