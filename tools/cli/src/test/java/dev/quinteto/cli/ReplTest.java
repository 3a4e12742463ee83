package dev.quinteto.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplTest {
    private static final String PREVIOUS_ENTRY = "\u0010";

    @TempDir
    Path history;

    static Stream<Arguments> definitions() {
        return Stream.of(
                arguments("heza", "block\ndoble(n)\n\n  -> 2 *\n n\nend:doble\n"),
                arguments(
                        "hasya",
                        "def doble(n):\n  m = [2,\n3]\n  si n:\n    n *= m[0]\n  sino:\n    pasar\n  retorno n\n\n"),
                arguments(
                        "enderlang",
                        "/* a\nb */\nenchantment_table emerald doble(emerald n) {\n\n totem_undying(2 * n);\n}\n"),
                arguments("wardscript", "? a\nb ?\ndoble := func n: r:\n\n  r := n + n;\nend\n"),
                arguments("devanix", "int doble(int n) {\n\n  return 2 *\n n\n}\n"));
    }

    @ParameterizedTest
    @MethodSource("definitions")
    void takesEntriesOfSeveralLinesAndShowsValues(String language, String definition) {
        assertEquals(
                Session.printing("8\n42\n"), Session.withInput(definition + "doble(4)\ndoble(21)", "repl", language));
    }

    @Test
    void goesOnAfterAnError() {
        Session session = Session.withInput("x = 'a'\n1 / 0\n) (\n[1,\n\n\n[x, 1.0]\n", "repl", "hasya");

        assertEquals(0, session.exitCode());
        assertEquals("[\"a\", 1.0]\n", session.output());
        assertEquals(
                3,
                session.errors()
                        .lines()
                        .filter(line -> line.startsWith("<repl>:"))
                        .count(),
                session.errors());
    }

    @Test
    void waitsOnlyForAnErrorThatMoreLinesCanMend() {
        for (String entry : List.of("1 'the end of the file'", "si 1:\n  si 2:\nx")) {
            assertEquals(
                    "42\n",
                    Session.withInput(entry + "\n6 * 7\n", "repl", "hasya").output());
        }
    }

    @Test
    void sharesItsInputWithTheScript() {
        assertEquals(Session.printing("5\n6\n"), Session.withInput("data n in->n out->n\n5\nn + 1\n", "repl", "heza"));
    }

    @Test
    void completesBuiltInsAndVariables() throws IOException {
        assertEquals("5\n", type("cantidad = 5\nmostr\t(canti\t)\n"));
    }

    @Test
    void remembersEntriesOfSeveralLinesForTheNextSession() throws IOException {
        assertEquals("1\n", type("si 1 != 2:\n  mostrar(1)\n\n"));

        assertEquals("1\n", type(PREVIOUS_ENTRY + "\n\n"));
    }

    @Test
    void ctrlCStopsTheScriptButNotTheSession() throws IOException {
        String output = type("x = 1\nmientras 1: ctrlC()\nx + 1\n");

        assertTrue(output.contains(": stopped by Ctrl-C\n") && output.endsWith("^\n2\n"), output);
    }

    @ParameterizedTest
    @ValueSource(strings = {"heza", "hasya", "enderlang", "wardscript", "devanix"})
    void helpsAndLeaves(String language) {
        for (String exit : List.of("exit", " exit() ", "quit")) {
            Session session = Session.withInput("help\n1\n" + exit + "\n2\n", "repl", language);

            assertEquals(0, session.exitCode());
            assertEquals("", session.errors());
            assertTrue(session.output().contains("Ctrl-D") && session.output().endsWith("\n1\n"), session.output());
        }
    }

    @Test
    void leavesHelpAndExitToAScriptThatHasSuchNames() throws IOException {
        assertEquals("1\n2\n", type("help = 1\nexit = Nada\nhelp\nexit\n2\nquit\n3\n"));
        assertEquals("7\n", type("devanix", "int exit() { return 7 }\nexit()\n"));
        assertEquals("1\n", type("wardscript", "exit;\n1\nexit\n2\n"));
    }

    @Test
    void completesMembersAfterADot() throws IOException {
        assertEquals("[1, 2]\n", type("x = [1]\nx.ag\t(2)\nx\n"));
        assertEquals("5\n", type("wardscript", "x := {inner := {length := 5}}\nx.\t.l\t\n"));
    }

    static Stream<Arguments> indentedEntries() {
        return Stream.of(
                arguments("heza", "block f(n)\n    ?n? as some @ why\n        out->n\n    end:some\nend:f"),
                arguments("heza", "block f()\n    out->\"a\nb\"\nend:f"),
                arguments("hasya", """
                capta 1:
                    caso 1: # one
                        si 0:
                            x = ':'
                        sino:
                            x = [
                                1
                            ]
                    caso 2:
                        pasar
                """),
                arguments("hasya", "si 1:\n    si 0: pasar\n    sino: pasar\nsino:\n    pasar\n"),
                arguments("hasya", "def f():\n    x = [\n        1,\n        2]\n    retorno x\n"),
                arguments("enderlang", "grindstone p() {\n    target (true) {\n        ;\n\n    } miss {\n    }\n}"),
                arguments("wardscript", "f := func n: r:\n    if n then\n        r := 1;\n    else\n    end\nend;"),
                arguments("devanix", "void f() {\n    while false { ## never\n        f()\n    }\n}"));
    }

    @ParameterizedTest
    @MethodSource("indentedEntries")
    void indentsBlocks(String language, String entry) throws IOException {
        assertEquals("", type(language, entry.replaceAll("(?m)^ +", "") + "\n"));

        String remembered = Files.readString(history.resolve(language + ".history"));
        assertEquals(entry.replace("\n", "\\n") + "\n", remembered.substring(remembered.indexOf(':') + 1));
    }

    @Test
    void backspaceGoesOutOneLevel() throws IOException {
        assertEquals("2\n", type("si 1:\nsi 0:\nmostrar(1)\n\177mostrar(2)\n\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"  ", "    ", "\t"})
    void leavesAnEntryAloneThatIsIndentedByHand(String level) throws IOException {
        String entry = "def f():\n>si 0:\n>>retorno 1\n>retorno 2\nf()\n".replace(">", level);

        assertEquals("2\n3\n", type(entry + "si 1:\nmostrar(3)\n\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2:'a\u00C3",
                "2:'\u00FF'\n",
                "2:a\\",
                "2:a\\\n",
                "no time\n",
                "\0\0\0",
                "99999999999999999999:1\n"
            })
    void keepsTheSoundPartOfADamagedHistory(String damage) throws IOException {
        Files.writeString(history.resolve("hasya.history"), "1:6 * 7\n" + damage, ISO_8859_1);

        assertEquals("42\n1\n", type(PREVIOUS_ENTRY + "\n1\n"));
        assertEquals("1\n", type(PREVIOUS_ENTRY + "\n"));
    }

    @Test
    void doesWithoutAHistoryFileThatCannotBeUsed() throws IOException {
        Files.createDirectory(history.resolve("hasya.history"));
        assertEquals("1\n1\n", type("1\n" + PREVIOUS_ENTRY + "\n"));

        history = Files.createFile(history.resolve("no folder"));
        assertEquals("1\n1\n", type("1\n" + PREVIOUS_ENTRY + "\n"));
    }

    private String type(String keys) throws IOException {
        return type("hasya", keys);
    }

    /** Gives what the scripts printed, and their errors. */
    private String type(String language, String keys) throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Streams streams = new Streams(InputStream.nullInputStream(), printed, printed);
        InputStream keyboard = new ByteArrayInputStream(keys.getBytes(UTF_8));
        try (Terminal terminal = new DumbTerminal("test", "ansi", keyboard, OutputStream.nullOutputStream(), UTF_8)) {
            terminal.setSize(Size.of(80, 24));
            QuintetoEngine engine =
                    Quinteto.builder(language).output(streams.output()).build();
            engine.put("ctrlC", (Runnable) () -> terminal.raise(Terminal.Signal.INT));
            new LineEditor(terminal, new Repl(engine, streams), history)
                    .run(new Keyboard(streams.input(), new SystemTerminal()));
        }
        return printed.toString(UTF_8);
    }
}
