package dev.quinteto.hasya;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.testing.Outcome;
import dev.quinteto.testing.Scripts;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Some calls are written without their built-in, and must do just what it does. */
class ShortCutsTest {
    private static final Scripts SCRIPTS =
            new Scripts("hasya").prepared(engine -> engine.put("hosts", new ArrayList<>(List.of(1, "b", 2.5))));

    @ParameterizedTest
    @ValueSource(
            strings = {"[]", "[4, 5, 6]", "[0.5, 1.5]", "['a', [1]]", "[0] * 20000", "'añ😀'", "hosts", "7", "Nada"})
    void aLoopNumbersItemsAsTheListOfPairsDoes(String sequence) {
        String source = """
                s = %s
                para i, x en SOURCE:
                    si i < 3: mostrar(i, x)
                    si s != 'añ😀': s[-1] = i
                    i = 'changed'
                sino:
                    mostrar('done')""".formatted(sequence);
        assertEquals(seen(source.replace("SOURCE", "(enumerar(s))")), seen(source.replace("SOURCE", "enumerar(s)")));
    }

    @Test
    void aLoopCallsAFunctionThatHidesEnumerar() {
        assertEquals("0 a\n7 8\n", SCRIPTS.output("""
                def other(s): retorno [[7, 8, 9]]
                para pass en rango(2):
                    para i, x en enumerar('a'): mostrar(i, x)
                    enumerar = other"""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"rango(50)", "[0.5] * 3", "['a', 1, 2]", "['a', 1]", "[1] * 20000", "hosts", "[]", "'text'"})
    void takingTheLastItemDoesAsTakingItByIndex(String list) {
        String source = """
                s = %s
                t = []
                hace mientras s:
                    t.agregar(s.quitar(INDEX))
                mostrar(t[:60], s)
                s.agregar(Nada)
                mostrar(s)
                s.quitar(INDEX)
                s.quitar(INDEX)""".formatted(list);
        assertEquals(seen(source.replace("INDEX", "-1")), seen(source.replace("INDEX", "")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[4, 5, 6]",
                "[0.5, 1.5]",
                "['a', [1]]",
                "['a', 1, 2]",
                "[1] * 20000",
                "'añ😀'",
                "hosts",
                "[]",
                "7"
            })
    void aHotLoopAtTopLevelIndexesWhateverComes(String sequence) {
        String source = """
                s = ['x', 'y', 'z']
                k = 0
                para i en rango(3000):
                    k = k + 1
                    r = [s[k - k], s[-1]]
                    si i == 2990: s = SEQUENCE
                mostrar(r)""";
        assertEquals(
                seen("s = SEQUENCE\nmostrar([s[0], s[-1]])".replace("SEQUENCE", sequence)),
                seen(source.replace("SEQUENCE", sequence)));
    }

    private static String seen(String source) {
        Outcome outcome = SCRIPTS.run(source);
        return outcome.output()
                + (outcome.failure() == null
                        ? ""
                        : outcome.failure().diagnostic().message());
    }
}
