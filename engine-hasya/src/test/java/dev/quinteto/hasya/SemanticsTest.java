package dev.quinteto.hasya;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Statements, where the conformance cases leave off. Expected values are model-derived. */
class SemanticsTest {
    private final Scripts scripts = new Scripts("hasya");

    @Test
    void anErrorIsOnTheFirstLineOfItsStatementOrClause() {
        scripts.assertFails("mostrar(1,\n  1 / 0)", Kind.RUNTIME, 1, "zero");
        scripts.assertFails("si 0: pasar\nsino si (0 o\n  x): pasar", Kind.RUNTIME, 2, "'x'");
        scripts.assertFails("capta 1:\n  caso 0: pasar\n  caso x: pasar", Kind.RUNTIME, 3, "'x'");
        scripts.assertFails("hace mientras x:\n  pasar", Kind.RUNTIME, 1, "'x'");
        scripts.assertFails("cada c en 'ab':\n  c = 'z'\n  salir", Kind.RUNTIME, 1, "string");
        scripts.assertFails("pasar\nmapear(largo,\n  [1])", Kind.RUNTIME, 2, "for 'largo'");
    }

    @Test
    void targetsAreAssignedInTurn() {
        assertEquals("[5, 1] 1 [2, 1]\n", scripts.output("""
                def f():
                    l = [0, 0]
                    i = 0
                    l[i], i, l[i] = 5, 1, 1, 'sobra'
                    p = [1, 2]
                    p, a = b, c = p
                    mostrar(l, i, [c, b])
                f()
                """));
    }

    @Test
    void aCountedLoopIsTheLoopOverTheList() {
        assertEquals("0 1 2 | 5 3 | 1 2 | 4611686018427387904 | \n", scripts.output("""
                def f(a, b, k):
                    texto = ''
                    para i en rango(a, b, k):
                        texto += cadena(i) + ' '
                        i = b = k = 0
                    retorno texto + '| '
                mostrar(f(0, 3, 1) + f(5, 1, -2) + f(1.5, 3.5, 1.5) + f(2 ** 62, 2 ** 63 - 1, 2 ** 62))
                """));
        scripts.assertFails("para i en rango(0, 1, 0): pasar", Kind.RUNTIME, 1, "zero");
        scripts.assertFails("para a, b en rango(1): pasar", Kind.RUNTIME, 1, "unpack");
    }

    @Test
    void hotCodeNoticesThatABuiltInIsRebound() {
        assertEquals(List.of(4L, 107L), scripts.result("""
                def f():
                    n = largo('a')
                    para i en rango(3): n += i
                    retorno n
                para vez en rango(1500): antes = f()
                def rango(n): retorno [100]
                def largo(s): retorno 7
                antes, f()
                """));
    }

    @Test
    void returningWritesBackInnerLoopsFirstAndAfterItsOperand() {
        assertEquals("[[1, 2]] [[9, 2]]\n", scripts.output("""
                def f(m):
                    cada fila en m:
                        mientras 1:
                            cada n en fila:
                                n = 9
                                retorno cadena(m)
                m = [[1, 2]]
                mostrar(f(m), m)
                """));
    }

    @Test
    void aComputedJumpWritesBackOnlyTheLoopsThatItLeaves() {
        assertEquals("[1] [7]\n[2] [7]\n", scripts.output("""
                l, m = [1], [5]
                cada a en l:
                    a = 2
                    cada b en m:
                        b = 7
                        ir a 3 + 4
                    mostrar(l, m)
                    ir a b + 3
                sino: mostrar('no')
                mostrar(l, m)
                """));
    }

    @Test
    void aJumpCanEnterTheElseOfALoop() {
        assertEquals(
                "b\nc\n", scripts.output("ir a 3\npara x en nadie: mostrar('a')\nsino: mostrar('b')\nmostrar('c')"));
    }

    @Test
    void badJumpsFailWhenTheyRun() {
        scripts.assertFails("ir a 0", Kind.RUNTIME, 1, "count from 1");
        scripts.assertFails("ir a 1.0", Kind.RUNTIME, 1, "expected an integer");
        scripts.assertFails("ir a 3\ncapta 1:\n  caso 1: pasar", Kind.RUNTIME, 1, "'caso'");
        scripts.assertFails("ir a 3\ndef f():\n\n  pasar", Kind.RUNTIME, 1, "inside a function");
        scripts.assertFails("def f():\n  ir a 9\nf()", Kind.RUNTIME, 2, "this function");
        scripts.assertFails("def f(): ir a 1\nf()", Kind.RUNTIME, 1, "this function");
        scripts.assertFails("def f(a,\n  b): ir a 2\nf(1, 2)", Kind.RUNTIME, 2, "this function");
        scripts.assertFails("para x en []:\n  pasar\nsino:\n  ir a 2", Kind.RUNTIME, 4, "'para'");
        scripts.assertFails("def f():\n  ir a 4\n  x = 1\n  x\nf()", Kind.RUNTIME, 4, "no value yet");
        assertEquals("", scripts.output("si 0: ir a 0\nir a 10 ** 30\nmostrar('no')"));
    }

    @Test
    void aLoopMadeOfJumpsCanGetHot() {
        assertEquals(12_497_500L, scripts.result("""
                i = suma = 0
                ir a 5
                mientras i < 0:
                    pasar
                    suma += i
                    i += 1
                ir a 5 + 3 * (i == 5000)
                suma
                """));
    }
}
