package dev.quinteto.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import javax.script.CompiledScript;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.junit.jupiter.api.Test;

class SourcesTest extends Host {
    private final QuintetoEngine engine = Quinteto.builder("hasya").build();

    @Test
    void aBreakpointWaitsForItsImportAndMovesToAStatement() throws Exception {
        QuintetoEngine importing = Quinteto.builder("hasya").files(folder).build();
        Path module = write("util.hsy", "factor = 3\ndef triple(x):\n    # a comment\n    retorno factor * x\n");
        Path main = write("main.hsy", "importar util\nutil.triple(2)\n");
        attach(importing);
        assertFalse(editor.breakAt(module, 3).isVerified());
        editor.finishConfiguration();

        Future<Object> result = inBackground(() -> importing.eval(main));

        assertEquals("breakpoint triple:4", editor.awaitStop());
        Breakpoint changed = Editor.next(editor.changedBreakpoints);
        assertTrue(changed.isVerified());
        assertEquals(4, changed.getLine());
        assertEquals(
                List.of(module.toString(), main.toString()),
                Stream.of(editor.frames())
                        .map(frame -> frame.getSource().getPath())
                        .toList());
        assertEquals("3", editor.scope("Module").get("factor").getValue());
        assertEquals("5", editor.evaluate("factor + x"));
        editor.resume();
        assertEquals(6, number(result));
    }

    @Test
    void aHotCompiledScriptWithoutANameIsFoundByItsText() throws Exception {
        String text = "a = 1\r\na + 1\r\n";
        CompiledScript script = engine.compile(text);
        for (int run = 0; run < 1_500; run++) {
            script.eval();
        }
        file = write("kept.hsy", text);
        attach(engine);
        editor.breakAt(file, 2);
        editor.finishConfiguration();

        var unused = inBackground(script::eval);

        assertEquals("breakpoint <main>:2", editor.awaitStop());
        assertEquals(file.toString(), editor.frames()[0].getSource().getPath());
    }

    @Test
    void aNameThatEndsTheEditorsPathIsEnough() throws Exception {
        attach(engine);
        editor.breakAt(write("bot.hsy", "edited since\n"), 1);
        editor.finishConfiguration();

        var unused = inBackground(() -> engine.eval("1 + 1", "bot.hsy"));

        assertEquals("breakpoint <main>:1", editor.awaitStop());
    }

    @Test
    void anotherFileWithTheSameTextDoesNotStop() throws Exception {
        attach(engine);
        editor.breakAt(write("one.hsy", "1 + 1\n"), 1);
        editor.finishConfiguration();

        assertEquals(2, number(inBackground(() -> engine.eval(write("other.hsy", "1 + 1\n")))));
    }

    @Test
    void evaluatedTextHasAReferenceAndTakesBreakpoints() throws Exception {
        String text = "a = 1\nb = 2\nc = 3\n";
        attach(engine);
        editor.finishConfiguration();
        editor.pause(editor.threads().get("scripts"));
        var unused = inBackground(() -> engine.eval(text));
        editor.awaitStop();

        Source source = editor.frames()[0].getSource();
        SourceArguments request = new SourceArguments();
        request.setSourceReference(source.getSourceReference());
        assertEquals(text, Editor.await(editor.server.source(request)).getContent());
        assertFalse(editor.breakAt(source, 4, null).isVerified());
        assertTrue(editor.breakAt(source, 3, null).isVerified());
        editor.resume();
        assertEquals("breakpoint <main>:3", editor.awaitStop());
    }

    @Test
    void linesAndColumnsCountAsTheClientSays() throws Exception {
        debugger = Debugger.open(engine);
        editor = new Editor(debugger.port());
        InitializeRequestArguments fromZero = new InitializeRequestArguments();
        fromZero.setLinesStartAt1(false);
        fromZero.setColumnsStartAt1(false);
        editor.initialize(fromZero);
        file = write("a.hsy", "si Verdadero:\n  a = 1\n");
        editor.breakAt(file, 1);
        Editor.await(editor.server.attach(Map.of("token", debugger.token())));
        editor.finishConfiguration();

        var unused = inBackground(() -> engine.eval(file));

        assertEquals("breakpoint <main>:1", editor.awaitStop());
        assertEquals(2, editor.frames()[0].getColumn());
    }

    @Test
    void aLineStopsOncePerPassAndASkippedEmptyStatementNever() throws Exception {
        Future<Object> result = runTo(engine, "a.hsy", 1, "a = 0\nmientras a < 2: a += 1\nsi a == 0:\n    pasar\na\n");

        List<String> visited = new ArrayList<>();
        for (int step = 0; step < 5; step++) {
            visited.add(editor.stepOver().replace("step <main>:", "") + " a=" + editor.evaluate("a"));
        }

        assertEquals(List.of("2 a=0", "2 a=1", "2 a=2", "3 a=2", "5 a=2"), visited);
        editor.resume();
        assertEquals(2, number(result));
    }

    @Test
    void aStackGoesAcrossLanguagesAndThroughJava() throws Exception {
        QuintetoEngine devanix = load(Sample.DEVANIX);
        QuintetoEngine heza = Quinteto.builder("heza").build();
        heza.put("total", devanix.get("total"));
        heza.eval("block between()\n-> total(1)\nend:between");
        engine.put("java", (HostFunction) arguments -> heza.invokeFunction("between"));
        attach(engine);
        debugger.add(heza);
        editor.breakAt(file, Sample.DOUBLING);
        editor.finishConfiguration();

        Future<Object> result = inBackground(() -> engine.eval("a = java()\na + 1"));

        editor.awaitStop();
        assertEquals(List.of("twice:3", "total:9", "between:2", "<main>:1"), editor.stack());
        assertEquals("step total:9", editor.stepOut());
        assertEquals("step between:2", editor.stepOut());
        assertEquals("step <main>:2", editor.stepOut());
        editor.resume();
        assertEquals(3, number(result));
    }
}
