package dev.quinteto.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.debug.adapter.Launcher;
import dev.quinteto.debug.adapter.RequestFailure;
import dev.quinteto.debug.adapter.StandardAdapter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LaunchTest extends Host {
    private static final int FAILED = 70;

    private Future<Object> adapter;

    private static final class ByExtension implements Launcher {
        @Override
        public Quinteto.Builder builderFor(Path program, List<String> options) {
            if (!Files.exists(program)) {
                throw new RequestFailure("no such file");
            }
            return Quinteto.builderFor(program);
        }

        @Override
        public int exitCode(QuintetoException failure) {
            return FAILED;
        }
    }

    @BeforeEach
    void startAdapter() throws Exception {
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            editor = new Editor(listener.getLocalPort());
            Socket pipe = listener.accept();
            pipe.setTcpNoDelay(true);
            adapter = inBackground(() -> {
                StandardAdapter.serve(pipe.getInputStream(), pipe.getOutputStream(), new ByExtension());
                return null;
            });
        }
        editor.initialize(new InitializeRequestArguments());
    }

    private void launch(String text, Map<String, Object> more) throws Exception {
        file = write("main.hsy", text);
        Map<String, Object> arguments = new HashMap<>(more);
        arguments.put("program", file.toString());
        Editor.await(editor.server.launch(arguments));
    }

    private String output(String category) {
        return editor.outputs.stream()
                .filter(event -> event.getCategory().equals(category))
                .map(OutputEventArguments::getOutput)
                .collect(Collectors.joining());
    }

    @Test
    void holdsTheScriptForItsBreakpointsAndShowsItsOutput() throws Exception {
        launch("mostrar('año')\nmostrar(2)\n", Map.of());
        assertTrue(editor.breakAt(file, 2).isVerified());
        editor.finishConfiguration();

        assertEquals("breakpoint <main>:2", editor.awaitStop());
        assertEquals("año\n", output("stdout"));
        editor.resume();
        assertEquals(0, Editor.next(editor.exitCodes));
        assertEquals("año\n2\n", output("stdout"));
    }

    @Test
    void stopsOnEntryAndEndsWithTheClient() throws Exception {
        launch("# first\nmientras Verdadero: pasar\n", Map.of("stopOnEntry", true));
        editor.finishConfiguration();

        assertEquals("entry <main>:2", editor.awaitStop());
        Editor.await(editor.server.disconnect(null));
        assertNull(Editor.await(adapter));
    }

    @Test
    void takesInputFromTheArguments() throws Exception {
        launch("mostrar(ingresar() + '!')\n", Map.of("input", "hola\n"));
        editor.finishConfiguration();

        assertEquals(0, Editor.next(editor.exitCodes));
        assertEquals("hola!\n", output("stdout"));
    }

    @Test
    void takesInputFromTheConsole() throws Exception {
        launch("mostrar(ingresar() + '!')\n", Map.of());
        editor.finishConfiguration();

        assertTrue(Editor.next(editor.outputs).getOutput().contains("waiting for input"));
        Editor.await(editor.request("hola", "repl", null));
        assertEquals(0, Editor.next(editor.exitCodes));
        assertEquals("hola!\n", output("stdout"));
    }

    @Test
    void withoutDebuggingNothingStopsAndAFailureIsReported() throws Exception {
        launch("1 / 0\n", Map.of("noDebug", true));
        editor.breakAt(file, 1);
        editor.stopOnErrors();
        editor.finishConfiguration();

        assertEquals(FAILED, Editor.next(editor.exitCodes));
        assertTrue(output("stderr").contains("main.hsy:1:"));
    }

    @Test
    void refusesWrongArguments() {
        assertTrue(Editor.refusal(editor.server.launch(null)).contains("'program'"));
        assertTrue(Editor.refusal(editor.server.launch(Map.of("program", 1))).contains("expected a string"));
        assertEquals(
                "no such file",
                Editor.refusal(editor.server.launch(Map.of("program", "absent.hsy", "cwd", folder.toString()))));
        assertTrue(Editor.refusal(editor.server.attach(Map.of("token", "t"))).contains("'port'"));
    }

    @Test
    void relaysToAHost() throws Exception {
        QuintetoEngine engine = load(Sample.HEZA);
        debugger = Debugger.open(engine);
        editor.breakAt(file, Sample.DOUBLING);
        Editor.await(editor.server.attach(Map.of("port", debugger.port(), "token", debugger.token())));
        editor.finishConfiguration();

        Future<Object> result = inBackground(() -> engine.invokeFunction("total", 4));

        assertEquals("breakpoint twice:3", editor.awaitStop());
        Editor.await(editor.server.disconnect(null));
        assertEquals(20, number(result));
    }
}
