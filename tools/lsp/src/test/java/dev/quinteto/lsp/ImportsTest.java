package dev.quinteto.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportsTest extends WithEditor {
    @BeforeAll
    void saveModules() throws IOException {
        save("util.hsy", "mostrar(1 // 0)¶def doble(n):¶    retorno n * 2¶tope = 3¶");
        save("saved.hsy", "desde util importar doble¶doble(2)¶");
        save("lib/pila.ward", "push := func s, v: r: end;¶hidden := 1;¶$module := {push := push, size := 0};¶");
        save("lib/inner.ward", "p := import(\"lib/pila\");¶");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hsy  | importar ut¦il | util.hsy 0:0-0
            a.hsy  | importar util como u¶u.do¦ble(1) | util.hsy 1:4-9
            a.hsy  | desde util importar doble como d¶d¦(1) | util.hsy 1:4-9
            a.hsy  | importar nada¶nada.x¦ |
            a.ward | p := import("lib/pi¦la"); | lib/pila.ward 0:0-0
            a.ward | p := import("lib/pila");¶p.si¦ze; | lib/pila.ward 2:26-30
            lib/b.ward | import("lib/pila").si¦ze; | lib/pila.ward 2:26-30
            lib/b.ward | import("../../pi¦la"); |
            """)
    void definitionLeadsIntoTheModule(String file, String text, String place) throws Exception {
        assertEquals(
                place == null ? List.of() : List.of(place), type(file, text).definition());
    }

    @Test
    void aModulesMembersComplete() throws Exception {
        assertEquals(
                words("doble tope"), type("a.hsy", "importar util¶x = util.¦").completions());
        assertEquals(
                words("push size"),
                type("a.ward", "p := import(\"lib/pila\");¶p.¦").completions());
        assertEquals(
                "push(s, <v>)",
                type("a.ward", "p := import(\"lib/pila\");¶p.push(1, ¦").signature());
    }

    @Test
    void anUnsavedModuleWinsOverItsFile() throws Exception {
        save("draft.hsy", "old = 1");
        assertEquals(words("old"), type("a.hsy", "importar draft¶draft.¦").completions());
        type("draft.hsy", "fresh = 1");
        assertEquals(words("fresh"), type("a.hsy", "importar draft¶draft.¦").completions());
    }

    @Test
    void modulesCanImportEachOther() throws Exception {
        save("ping.hsy", "desde pong importar ball");
        save("pong.hsy", "desde ping importar ball");
        assertEquals(
                1, type("a.hsy", "desde ping importar ball¶ball¦").definition().size());
    }

    @Test
    void referencesCoverTheImporters() throws Exception {
        assertEquals(
                List.of("1:5-10", "util.hsy 1:4-9", "saved.hsy 0:20-25", "saved.hsy 1:0-5"),
                type("a.hsy", "importar util¶util.doble¦(1)").references());
    }

    @Test
    void aNameThatCrossesAnImportIsNotRenamed() throws Exception {
        save("user.hsy", "importar shared¶shared.f(n=1)");
        String module = "def f(n):¶    own = n¶g = 1";
        assertEquals(
                "cannot rename 'f': user.hsy uses 'f' too, and an import connects the two files",
                type("shared.hsy", module).at(0, 4).rename("h"));
        assertTrue(editor.at(0, 6).rename("m").contains("user.hsy uses 'n' too"));
        assertEquals("def f(n):\n    own = n\nh = 1", editor.at(2, 0).rename("h"));
    }
}
