package dev.quinteto.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostAccess;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.script.ScriptContext;
import javax.script.SimpleBindings;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The folder has the checked-in description of version 1, which must stay as it is. */
class HostTest extends WithEditor {
    private static final String FILE = "quinteto-host.json";

    @BeforeAll
    void describeTheHost() throws IOException {
        try (InputStream version1 = HostTest.class.getResourceAsStream("version-1.json")) {
            Files.copy(version1, folder.resolve(FILE));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | out -> player.position.¦ | x y
            a.hsy  | p = rival()¶si p.¦ | getName getPosition items name position
            a.ward | present(player.position.¦ | x y
            a.edlg | item_frame all = player.items();¶villager_offer(all[0].¦ | weight
            a.dvx  | host p = player.position¶write p.¦ | x y
            a.dvx  | for item in player.items() { write item.¦ } | weight
            a.hsy  | para item en player.items():¶    item.¦ | weight
            deep/er/a.dvx | write rival().position.¦ | x y
            """)
    void theHostsMembersComplete(String file, String text, String members) throws Exception {
        assertEquals(words(members), type(file, text).completions());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | wlak(level)¶out -> player.position.x
            a.hsy  | wlak(level)¶mostrar(player.position.x)
            a.ward | wlak(level);¶present(player.position.x);
            a.edlg | wlak(level);¶villager_offer(player.position.x);
            a.dvx  | wlak(level)¶write player.position.x
            """)
    void aMisspeltFunctionOrMemberIsFlagged(String file, String text) throws Exception {
        assertEquals(
                List.of("0:0-4 unknown function 'wlak'; did you mean 'walk'?"),
                type(file, text).diagnostics());
        String mended = text.replace("wlak", "walk");
        assertEquals(List.of(), type(file, mended).diagnostics());
        String error =
                type(file, mended.replace("position", "positon")).diagnostics().get(0);
        assertTrue(error.endsWith("the host's type Player has no member 'positon'; did you mean 'position'?"), error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | data f = half¶out -> f(1), level.Reverse(), player.Reverse(), PI, condition
            a.hsy  | def f():¶    retorno later¶later = player.items()[0].ofASubclass + player.Name
            a.ward | f := func : r: r := n; end;¶g := func n: r: r := f(); end;
            """)
    void whatCouldWorkIsNotFlagged(String file, String text) throws Exception {
        assertEquals(List.of(), type(file, text).diagnostics());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.hz", "a.hsy", "a.ward", "a.edlg", "a.dvx"})
    void theLibraryIsKnownIfTheHostHasIt(String file) throws Exception {
        Quinteto.builder("heza").library(true).build().describeHost(folder.resolve("library"));
        String call = "max¦(1, 2)";
        assertEquals(List.of(), type("library/" + file, call).diagnostics());
        assertTrue(editor.hover().startsWith("max(a, b, ...)\n\nThe greatest"), editor.hover());
        assertTrue(type(file, call).diagnostics().get(0).contains("unknown function 'max'"));
        assertNull(editor.hover());
    }

    @Test
    void aModuleMayUseItsImportersNames() throws Exception {
        save("main.hsy", "limit = 1¶importar part");
        assertEquals(
                List.of("0:15-20 unknown name 'other'"),
                type("part.hsy", "mostrar(limit, other)").diagnostics());
    }

    @Test
    void helpIsShownAsText() throws Exception {
        assertEquals(
                "y: number\n\nGrows \\*upwards\\*.",
                type("a.hsy", "player.position.y¦").hover());
        assertEquals(
                "name: text\n\nWhat \"others\" see.",
                type("a.hsy", "player.name¦").hover());
        assertEquals("walk(number, <number>)", type("a.hsy", "walk(1, ¦").signature());
    }

    @Test
    void aVariableThatTheHostSharesIsNotRenamed() throws Exception {
        assertEquals(
                "cannot rename 'level': the host has that name too",
                type("a.hsy", "level¦ = 4").rename("z"));
    }

    @Test
    void anUntitledDocumentUsesTheWorkspacesDescription() throws Exception {
        assertTrue(editor.type("untitled:Untitled-1", "heza", "¦").completions().contains("walk"));
    }

    @Test
    void anEngineStillWritesTheFileOfVersion1(@TempDir Path other) throws IOException {
        Path written = Game.engine(HostAccess.EXPORTED).describeHost(other.resolve("new"));
        assertEquals(Files.readAllLines(folder.resolve(FILE)), Files.readAllLines(written));
    }

    @Test
    void theNearestDescriptionCountsAndIsReadAgainWhenItChanges() throws Exception {
        Game.engine(HostAccess.PUBLIC).describeHost(folder.resolve("open"));
        List<String> members = type("open/a.hsy", "player.¦").completions();
        assertTrue(members.contains("cheat") && !members.contains("getClass"), members.toString());
        assertEquals(List.of(), type("open/a.hsy", "player.cheat()").diagnostics());
        Quinteto.builder("heza").build().describeHost(folder.resolve("open"));
        editor.server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of()));
        assertEquals(List.of("0:0-6 unknown name 'player'"), editor.diagnostics());
    }

    public static final class Box<T> {
        public Box<Box<T>> wrapped;
        public Optional<Game.Point> point;
        public Class<?> closed;
    }

    @Test
    void anyBindingsGiveAFiniteDescription() throws Exception {
        QuintetoEngine engine = Quinteto.builder("hasya").build();
        engine.setBindings(
                new SimpleBindings(new HashMap<>(Map.of("shared", Map.of("secret", 1), "box", 1))),
                ScriptContext.GLOBAL_SCOPE);
        engine.put("box", new Box<>());
        engine.put("nothing", null);
        engine.put("odd \"\n\\\uD800", new int[0][0]);
        engine.eval("def prelude(a):\n    pasar\nitems = [1]");
        assertFalse(Files.readString(engine.describeHost(folder.resolve("any"))).contains("secret"));
        assertEquals(
                List.of(),
                type("any/a.hsy", "prelude(shared.secret, nothing, items.agregar(1))")
                        .diagnostics());
        assertTrue(type("any/a.hsy", "box.wrapped.point.get().¦").completions().contains("y"));
        assertEquals(List.of(), type("any/a.hsy", "box.closed.¦").completions());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                    | not valid JSON at line 1
            []                                    | expected an object at '$'
            {"version": 1,¶"names": [}            | not valid JSON at line 2
            {"version": 1, "names": []} {}        | not valid JSON at line 1
            {"names": []}                         | expected a whole number from 1 at 'version'
            {"version": 2, "all": "new"}          | has version 2, but this Quinteto reads only up to version 1
            {"version": 1}                        | expected an array at 'names'
            {"version": 1, "names": [{"name": 1}]} | expected a string at 'names[0].name'
            {"version": 1, "names": [], "types": {"A": {"closed": 1}}} | expected true or false at 'types.A.closed'
            """)
    void anUnusableDescriptionIsExplained(String json, String reason) throws Exception {
        String own = Files.createTempDirectory(folder, "damaged").getFileName() + "/";
        save(own + FILE, json);
        String error = type(own + "a.hsy", "mostrar¦(1)").diagnostics().get(0);
        assertTrue(error.contains(FILE) && error.contains(reason), error);
        assertNotNull(editor.hover());
    }
}
