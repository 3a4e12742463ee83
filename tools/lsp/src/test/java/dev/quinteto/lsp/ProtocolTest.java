package dev.quinteto.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest extends WithEditor {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | out -> 1¶endnow:outer | 1:7-12
            a.hsy  | x = 1¶retorno x | 1:0-7
            a.ward | x := 1000; | 0:5-9
            a.edlg | villager_offer(missing); | 0:15-22
            a.dvx  | box P { int x }¶P p¶write p.size | 2:7-12
            a.dvx  | int x = 1 § | 0:10-11
            """)
    void anErrorCoversItsTokenUntilItIsMended(String file, String text, String range) throws Exception {
        assertEquals(range, type(file, text).diagnostics().get(0).split(" ", -1)[0]);
        assertEquals(List.of(), type(file, "").diagnostics());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void positionsCountUtf16UnitsUnderAnyLineEnd(String lineEnd) throws Exception {
        String text = "\uFEFFint 𝒜 = 1\nwrite \"😀\", 𝒜¦, nope\n".replace("\n", lineEnd);
        assertEquals(
                List.of("1:16-20 unknown variable 'nope'"),
                editor.type("a.dvx", text).diagnostics());
        assertEquals(words("0:5-7"), editor.definition());
        assertEquals(text.replace("𝒜", "b").replace(Editor.CURSOR, ""), editor.rename("b"));
    }

    @Test
    void aDecomposedNameIsRenamedWhole() throws Exception {
        assertEquals(
                "b = 1\nmostrar(b)",
                type("a.hsy", "an\u0303o = 1¶mostrar(año¦)").rename("b"));
    }

    @Test
    void aPositionPastTheEndMeansTheEnd() throws Exception {
        assertEquals(words("0:0-1"), type("a.hsy", "n = 1¶m = n¶m").at(1, 999).definition());
        assertEquals(words("1:0-1"), editor.at(999, 0).definition());
    }

    @Test
    void anUntitledDocumentGoesByItsLanguageId() throws Exception {
        editor.type("untitled:Untitled-1", "hasya", "edad = 1\nmostrar(ed¦");
        assertEquals(1, editor.diagnostics().size());
        assertTrue(editor.completions().contains("edad"));
        editor.documents().didClose(new DidCloseTextDocumentParams(editor.document()));
        assertEquals(List.of(), editor.diagnostics());
        assertNull(editor.hover());
    }

    @Test
    void aDocumentOfAnotherLanguageIsLeftAlone() throws Exception {
        assertNull(type("notes.txt", "mostrar¦").hover());
    }

    @Test
    void aScriptIsNeverRun() throws Exception {
        assertEquals(
                List.of(),
                type("a.edlg", "barrel.write(\"made.txt\", 1); repeater (1 < 2) {}")
                        .diagnostics());
        assertFalse(Files.exists(folder.resolve("made.txt")));
    }

    @Test
    void nestingPastTheLimitIsAnError() throws Exception {
        assertTrue(type("a.hsy", "x = " + "(".repeat(5_000) + "¦")
                .diagnostics()
                .toString()
                .contains("nested deeper"));
        assertEquals(List.of(), editor.completions());
    }

    @Test
    void messagesAndHelpFollowTheEditorsLocale() throws Exception {
        try (Editor spanish = new Editor(folder, "es-MX")) {
            assertTrue(spanish.type("a.dvx", "write length¦(nada)")
                    .diagnostics()
                    .get(0)
                    .contains("no se conoce la variable"));
            assertTrue(spanish.hover().contains("Cuenta los elementos"));
            assertTrue(spanish.rename("z").startsWith("no se puede renombrar"));
        }
    }

    @Test
    void theExitCodeTellsWhetherShutdownCameFirst() throws Exception {
        try (Editor orderly = new Editor(folder);
                Editor abrupt = new Editor(folder)) {
            Editor.await(orderly.server.shutdown());
            ExecutionException late = assertThrows(
                    ExecutionException.class, () -> orderly.type("a.hsy", "").hover());
            assertEquals(
                    ResponseErrorCode.InvalidRequest.getValue(),
                    ((ResponseErrorException) late.getCause())
                            .getResponseError()
                            .getCode());
            orderly.server.exit();
            abrupt.server.exit();
            assertEquals(0, Editor.await(orderly.exitCode));
            assertEquals(1, Editor.await(abrupt.exitCode));
        }
    }
}
