package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Dialect.lines;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.quinteto.Console;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

/** Readers, writers, byte streams, the console, the clock and the seed. */
class StreamsTest {
    @EachLanguage
    void streamsAreTakenFromTheContextAtEachCall(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.eval(dialect.function("echo", "", "0", dialect.readLine("s"), dialect.print("s")));
        for (String line : List.of("first\n", "second\n")) {
            StringWriter output = new StringWriter();
            engine.getContext().setReader(new StringReader(line));
            engine.getContext().setWriter(output);
            engine.invokeFunction("echo");
            assertEquals(line, output.toString());
        }
    }

    @EachLanguage
    void byteStreamsAreUtf8AndAreFlushedAfterAnError(Dialect dialect) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        QuintetoEngine engine = dialect.builder()
                .input(new ByteArrayInputStream("año 😀\n".getBytes(UTF_8)))
                .output(output)
                .build();
        assertFails(
                Kind.RUNTIME,
                "",
                () -> engine.eval(
                        lines(dialect.readLine("s"), dialect.print("s"), dialect.declare("x", dialect.failing()))));
        assertEquals("año 😀\n", output.toString(UTF_8));
    }

    @EachLanguage
    void outputIsFlushedBeforeReadingAndNothingIsClosed(Dialect dialect) throws Exception {
        ByteArrayOutputStream output = spy(new ByteArrayOutputStream());
        List<String> shownWhenRead = new ArrayList<>();
        Reader typed = new StringReader("Ana\n");
        Reader input = mock(Reader.class, call -> {
            if (call.getMethod().getName().equals("read")) {
                shownWhenRead.add(output.toString(UTF_8));
            }
            return call.getMethod().invoke(typed, call.getArguments());
        });
        dialect.builder()
                .input(input)
                .output(output)
                .build()
                .eval(lines(dialect.print("\"name?\""), dialect.readLine("s")));
        assertEquals("name?\n", shownWhenRead.get(0));
        verify(input, never()).close();
        verify(output, never()).close();
    }

    @EachLanguage
    void inputThatAScriptLeavesIsThereForTheNext(Dialect dialect) throws ScriptException {
        Reader input = new StringReader("one\r\ntwo\nthree");
        List<Object> lines = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            lines.add(dialect.builder().input(input).build().eval(lines(dialect.readLine("s"), "s")));
        }
        assertEquals(List.of("one", "two", "three"), lines);
    }

    @EachLanguage
    void theCharacterAfterALoneSurrogateIsKept(Dialect dialect) throws ScriptException {
        String text = "a\uD83Db\uD83D😀\uD83D\nc\uD83D";
        Reader withoutMark = new StringReader(text) {
            @Override
            public boolean markSupported() {
                return false;
            }
        };
        for (Reader input : List.of(new StringReader(text), new BufferedReader(new StringReader(text)), withoutMark)) {
            QuintetoEngine engine = dialect.builder().input(input).build();

            assertEquals("a\uFFFDb\uFFFD😀\uFFFD", engine.eval(lines(dialect.readLine("s"), "s")));
            assertEquals("c\uFFFD", engine.eval(lines(dialect.readLine("t"), "t")));
        }
    }

    @EachLanguage
    void aFailingWriterFailsTheScript(Dialect dialect) throws IOException {
        IOException broken = new IOException("broken pipe");
        Writer writer = mock(Writer.class);
        doThrow(broken).when(writer).flush();
        QuintetoEngine engine = dialect.builder().output(writer).build();
        assertSame(
                broken,
                assertFails(Kind.RUNTIME, "", () -> engine.eval(dialect.print("\"a\"")))
                        .getCause());
    }

    @Test
    void theErrorWriterIsKeptApart() {
        assertEquals(
                "oops",
                Dialect.WARDSCRIPT
                        .scripts()
                        .run("import(\"file\").stderr:puts(\"oops\");")
                        .errorOutput());
        assertEquals(
                "Invalid int, try again\n",
                Dialect.DEVANIX
                        .scripts()
                        .withInput("x\n1\n")
                        .run("int n; read n")
                        .errorOutput());
    }

    @Test
    void sleepingKeysScreenAndSpeechGoToTheConsole() throws Exception {
        Console console = mock(Console.class);
        when(console.isPressed("a")).thenReturn(true);
        when(console.speak("hola")).thenReturn(true);
        when(console.listen()).thenReturn("adiós");
        StringWriter output = new StringWriter();
        Dialect.HEZA
                .builder()
                .console(console)
                .output(output)
                .build()
                .eval("CLS Wait(2) KEY() Talk(\"hola\", false) out->Pressed(\"a\"), Ear(false)");
        assertEquals("trueadiós", output.toString());
        InOrder order = inOrder(console);
        order.verify(console).clear();
        order.verify(console).sleep(Duration.ofSeconds(2));
        order.verify(console).awaitKey();
        order.verify(console).speak("hola");
    }

    @Test
    void withASeedAndAClockARunRepeats() throws ScriptException {
        Clock clock = Clock.fixed(Instant.parse("2025-02-03T17:04:09Z"), ZoneOffset.ofHours(1));
        String dice = "String(R(1, 1000000)) + String(R(1, 1000000))";
        QuintetoEngine engine = Dialect.HEZA.builder().seed(42).clock(clock).build();
        assertEquals("Mon 03-Feb-2025 18:04:09 PM", engine.eval("Date() + ESP + Time()"));
        Object first = engine.eval(dice);
        assertNotEquals(first, engine.eval(dice));
        assertEquals(first, Dialect.HEZA.engine().eval(dice, new SimpleBindings(Map.of("quinteto.seed", "42"))));
        assertNotEquals(first, Dialect.HEZA.builder().seed(43).build().eval(dice));
    }
}
