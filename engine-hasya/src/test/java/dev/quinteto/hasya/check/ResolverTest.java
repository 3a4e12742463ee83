package dev.quinteto.hasya.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResolverTest {
    private final Scripts scripts = new Scripts("hasya");

    @Test
    void misplacedStatementsAndRepeatedNamesAreRefused() {
        scripts.assertFails("def f(a,\n      a): pasar", Kind.COMPILE, 2, "already a parameter 'a'");
        scripts.assertFails("def f(a):\n  si 0: global a", Kind.COMPILE, 2, "cannot be 'global'");
        scripts.assertFails("mientras 0: pasar\nsino: continuar", Kind.COMPILE, 2, "outside a loop");
        scripts.assertFails("capta 1:\n  caso _, _: pasar", Kind.COMPILE, 2, "expected 1 pattern");
    }

    @Test
    void aVariableIsSharedThroughFunctionsThatDoNotUseIt() {
        assertEquals(2L, scripts.result("""
                def a(n):
                    def b():
                        def c(): retorno n
                        retorno c
                    f = b()
                    n += 1
                    retorno f
                a(1)()
                """));
    }

    @Test
    void aGlobalInAnEnclosingFunctionLeadsToTheTopLevel() {
        assertEquals("arriba", scripts.result("""
                n = 'arriba'
                def a(n):
                    def b():
                        def c(): retorno n
                        retorno c()
                        global n
                    retorno b()
                a(1)
                """));
    }

    @Test
    void defaultsAreReadInTheScopeAroundTheFunction() {
        assertEquals(List.of(1L, 5L), scripts.result("""
                def a(n):
                    def b(m = n, k): retorno m, n
                    n = 5
                    retorno b(k = 0)
                a(1)
                """));
    }

    @Test
    void everyBindingStatementMakesALocal() {
        for (String binding :
                List.of("x = 1", "x += 1", "para x en []: pasar", "def x(): pasar", "importar m como x")) {
            scripts.assertFails("x = 1\ndef f():\n  x\n  " + binding + "\nf()", Kind.RUNTIME, 3, "'global'");
        }
        scripts.assertFails("def f():\n  def g(): retorno x\n  g()\n  x = 1\nf()", Kind.RUNTIME, 2, "no value yet");
    }

    @Test
    void anUnknownNameSuggestsANearOne() {
        scripts.assertFails("mostar(1)", Kind.RUNTIME, 1, "did you mean 'mostrar'?");
        scripts.assertFails("total = 1\ntotl", Kind.RUNTIME, 2, "did you mean 'total'?");
        scripts.assertFails("def f(cuenta):\n  retorno cuneta\nf(1)", Kind.RUNTIME, 2, "did you mean 'cuenta'?");
    }
}
