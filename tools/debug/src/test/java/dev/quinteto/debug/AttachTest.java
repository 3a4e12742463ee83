package dev.quinteto.debug;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.engine.Engine;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.junit.jupiter.api.Test;

class AttachTest extends Host {
    @Test
    void nothingIsDoneOrShownWithoutTheToken() throws Exception {
        QuintetoEngine engine = load(Sample.HASYA);
        debugger = Debugger.open(engine);
        editor = new Editor(debugger.port());
        editor.initialize(new InitializeRequestArguments());

        assertTrue(Editor.refusal(editor.server.attach(Map.of())).contains("token"));
        assertTrue(Editor.refusal(editor.server.attach(Map.of("token", debugger.token() + "0")))
                .contains("token"));
        assertTrue(Editor.refusal(editor.server.launch(Map.of("program", file.toString())))
                .contains("not support"));
        assertTrue(Editor.refusal(editor.server.threads()).contains("'attach' first"));
        assertTrue(Editor.refusal(editor.request("base", "repl", null)).contains("'attach' first"));
        assertFalse(editor.breakAt(file, Sample.DOUBLING).isVerified());
        editor.finishConfiguration();
        assertEquals(20, number(inBackground(() -> engine.invokeFunction("total", 4))));
    }

    @Test
    void silentAndGarbledClientsLockNobodyOut() throws Exception {
        QuintetoEngine engine = load(Sample.HASYA);
        debugger = Debugger.open(engine);
        List<Socket> strangers = new ArrayList<>();
        for (String garbage : List.of(
                "GET / HTTP/1.1\r\nHost: localhost\r\n\r\n",
                "Content-Length: 2000000000\r\n\r\n",
                "Content-Length: many\r\n\r\n",
                "Content-Length: 3\r\n\r\n{{{")) {
            try (Socket garbled = new Socket(InetAddress.getLoopbackAddress(), debugger.port())) {
                garbled.setSoTimeout((int) TimeUnit.SECONDS.toMillis(Editor.PATIENCE_SECONDS));
                garbled.getOutputStream().write(garbage.getBytes(UTF_8));
                assertEquals(-1, garbled.getInputStream().read());
            }
        }
        for (int i = 0; i < 20; i++) {
            strangers.add(new Socket(InetAddress.getLoopbackAddress(), debugger.port()));
        }

        editor = Editor.attachedTo(debugger);

        assertTrue(editor.breakAt(file, Sample.DOUBLING).isVerified());
        for (Socket stranger : strangers) {
            stranger.close();
        }
    }

    private Future<Object> stopInTotal(QuintetoEngine engine) throws Exception {
        attach(engine);
        editor.breakAt(file, Sample.ADDING);
        editor.finishConfiguration();
        Future<Object> result = inBackground(() -> engine.invokeFunction("total", 4));
        editor.awaitStop();
        return result;
    }

    @Test
    void aDisconnectLetsTheScriptGoOnAndAnotherClientAttach() throws Exception {
        QuintetoEngine engine = load(Sample.HASYA);
        Future<Object> result = stopInTotal(engine);

        Editor.await(editor.server.disconnect(null));

        assertEquals(20, number(result));
        try (Editor next = Editor.attachedTo(debugger)) {
            assertTrue(next.breakAt(file, Sample.ADDING).isVerified());
        }
        // Using the engine here also keeps it alive above, since the debugger holds it only weakly.
        assertEquals(20, number(inBackground(() -> engine.invokeFunction("total", 4))));
    }

    @Test
    void closingLetsTheScriptGoOn() throws Exception {
        Future<Object> result = stopInTotal(load(Sample.HASYA));

        debugger.close();

        assertEquals(20, number(result));
    }

    @Test
    void aScriptThatStartsDuringTheConfigurationWaitsForItsBreakpoints() throws Exception {
        QuintetoEngine engine = load(Sample.HASYA);
        attach(engine);
        var unused = inBackground(() -> engine.invokeFunction("total", 4));
        Editor.next(editor.startedThreads);

        editor.breakAt(file, 7);
        editor.finishConfiguration();

        assertEquals("breakpoint total:7", editor.awaitStop());
    }

    @Test
    void theTimeoutStandsStillWhileAScriptIsStopped() throws Exception {
        QuintetoEngine engine = load(
                Sample.HASYA, Sample.HASYA.builder().limits(Limits.defaults().withTimeout(Duration.ofHours(1))));
        List<Long> clock = new ArrayList<>();
        List<Long> timeLeft = new ArrayList<>();
        onTick = () -> {
            clock.add(System.nanoTime());
            timeLeft.add(((Engine) engine).runner().meter().nanosLeft());
            clock.add(System.nanoTime());
        };
        Future<Object> result = stopInTotal(engine);
        editor.resume();
        editor.awaitStop();
        long start = System.nanoTime();
        editor.clearBreakpoints(file);
        editor.scope("Locals");
        long stopped = System.nanoTime() - start;
        editor.resume();

        assertEquals(20, number(result));
        long betweenTwoTicks = clock.get(3) - clock.get(0);
        assertTrue(timeLeft.get(0) - timeLeft.get(1) <= betweenTwoTicks - stopped);
    }

    @Test
    void anInterruptEndsAStop() throws Exception {
        QuintetoEngine engine = load(Sample.HASYA);
        AtomicReference<Thread> host = new AtomicReference<>();
        onTick = () -> host.set(Thread.currentThread());
        Future<Object> result = stopInTotal(engine);
        editor.resume();
        editor.awaitStop();

        host.get().interrupt();

        assertEquals(Kind.CANCELLED, failure(result).kind());
    }

    @Test
    void aConditionThatFailsStopsAndSaysWhy() throws Exception {
        QuintetoEngine engine = load(Sample.HASYA);
        attach(engine);
        editor.breakAt(file, Sample.ADDING, "nadie > 1");
        editor.finishConfiguration();

        var unused = inBackground(() -> engine.invokeFunction("total", 4));

        assertEquals("breakpoint total:9", editor.awaitStop());
        assertTrue(Editor.next(editor.outputs).getOutput().contains("unknown name 'nadie'"));
    }
}
