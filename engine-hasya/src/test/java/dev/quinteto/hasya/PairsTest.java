package dev.quinteto.hasya;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A literal of two items is kept without an array, and must do all that a list with one does. */
class PairsTest {
    private static final Scripts SCRIPTS = new Scripts("hasya");

    @Test
    void joiningAPairTakesNoMoreSteps() {
        String joins = "\nq = ['a', 'b', 'c']\npara i en rango(100): r = [q + p, p + q, p * 3]";
        assertEquals(
                SCRIPTS.run("p = ['a', 'b'][:]" + joins).steps(),
                SCRIPTS.run("p = ['a', 'b']" + joins).steps());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r = [p[0], p[1], p[-1], p[-2], largo(p)]",
                "p[0] = 5; p[-1] = 'z'",
                "p.agregar(3); p.agregar('c')",
                "p.insertar(1, 0.5)",
                "p.extender(p)",
                "r = [1, 2]; r.extender(p); r.insertarlista(1, p)",
                "r = p.quitar(0)",
                "p.limpiar(); p.agregar(1)",
                "p.revertir()",
                "p[0] = 'y'; p[1] = 'x'; p.ordenar()",
                "r = p + p + [1, 2] + p + ([] + p)",
                "r = p * 3",
                "r = [p[:], p[1:], p[::-1], p.copiar()]",
                "r = [p == p[:], 7 en p, p.contar(7)]",
                "a, b = p; r = [b, a]",
                "cada x en p: x = [x, x]",
                "r = matriz([2], p); r[0][0] = 9",
                "p[1] = p"
            })
    void aPairDoesAsAListWithAnArray(String statements) {
        for (String items : List.of("7, 'a'", "0.5, 7", "[1, Nada], Nada", "cadena(7), 7", "relu(1), relu(7)")) {
            String rest = "\nr = 0\n" + statements.replace("; ", "\n") + "\nmostrar(p, r)";
            assertEquals(
                    SCRIPTS.output("p = [" + items + ", 0][:2]" + rest), SCRIPTS.output("p = [" + items + "]" + rest));
        }
    }
}
