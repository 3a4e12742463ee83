package dev.quinteto.cli;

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

    /** Gives what the scripts printed, and their errors. */
    private String type(String keys) throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Streams streams = new Streams(InputStream.nullInputStream(), printed, printed);
        InputStream keyboard = new ByteArrayInputStream(keys.getBytes(UTF_8));
        try (Terminal terminal = new DumbTerminal("test", "ansi", keyboard, OutputStream.nullOutputStream(), UTF_8)) {
            terminal.setSize(Size.of(80, 24));
            QuintetoEngine engine =
                    Quinteto.builder("hasya").output(streams.output()).build();
            engine.put("ctrlC", (Runnable) () -> terminal.raise(Terminal.Signal.INT));
            new LineEditor(terminal, new Repl(engine, streams), history)
                    .run(new Keyboard(streams.input(), new SystemTerminal()));
        }
        return printed.toString(UTF_8);
    }
}
