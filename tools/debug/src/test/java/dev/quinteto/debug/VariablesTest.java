package dev.quinteto.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.ScriptTask;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Future;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleBindings;
import org.eclipse.lsp4j.debug.Variable;
import org.junit.jupiter.api.Test;

class VariablesTest extends Host {
    public static final class Player {
        public int level = 7;
        private final String name = "Ana";
        private int calls;

        public String getName() {
            calls++;
            return name;
        }

        public int getLuck() {
            return ++calls;
        }

        @Override
        public String toString() {
            return "called " + ++calls;
        }
    }

    private static QuintetoEngine engine(String language) {
        return Quinteto.builder(language).output(new StringWriter()).build();
    }

    @Test
    void noCodeOfTheHostsRunsUnasked() throws Exception {
        Player player = new Player();
        QuintetoEngine engine = engine("hasya");
        engine.put("jugador", player);
        var unused = runTo(engine, "a.hsy", 2, "todos = [jugador, [1, 2]]\npasar\n");

        Map<String, Variable> all =
                editor.children(editor.scope("Top level").get("todos").getVariablesReference());
        assertEquals(
                Map.of("[0]", "1", "[1]", "2"),
                Editor.values(editor.children(all.get("[1]").getVariablesReference())));
        assertEquals(
                Map.of("level", "7", "name", "\"Ana\""),
                Editor.values(editor.children(all.get("[0]").getVariablesReference())));
        int frame = editor.frames()[0].getId();
        assertEquals(
                "7",
                Editor.await(editor.request("jugador.level", "hover", frame)).getResult());
        assertTrue(
                Editor.refusal(editor.request("jugador.luck", "hover", frame)).contains("no variable"));
        assertEquals(0, player.calls);
        assertEquals("1", editor.evaluate("jugador.luck"));
    }

    @Test
    void hasyaShowsCapturedVariables() throws Exception {
        var unused = runTo(engine("hasya"), "a.hsy", 4, """
                def fuera(a):
                    b = a + 1
                    def dentro(c):
                        retorno a + b + c
                    retorno dentro(3)
                fuera(1)
                """);

        assertEquals(Map.of("a", "1", "b", "2"), Editor.values(editor.scope("Captured")));
        assertEquals("6", editor.evaluate("a * b * c"));
    }

    @Test
    void wardScriptShowsCapturedVariables() throws Exception {
        var unused = runTo(engine("wardscript"), "a.ward", 4, """
                outer := func a: r:
                    b := a + 1;
                    inner := func c: s:
                        s := a + b + c;
                    end;
                    r := inner(3);
                end;
                outer(1);
                """);

        assertEquals(Map.of("a", "1", "b", "2"), Editor.values(editor.scope("Captured")));
        assertEquals("6", editor.evaluate("a + b + c"));
    }

    @Test
    void devanixShowsCapturedVariablesElementsAndOnlyOpenBlocks() throws Exception {
        Future<Object> result = runTo(engine("devanix"), "a.dvx", 9, """
                int outer(int a) {
                    int array[2] pair = {5, 6}
                    int middle() {
                        int inner() {
                            if true { int gone = 1 }
                            for done in 1..2 { a = a + done }
                            float half = 0.5
                            for item in pair {
                                a = a + item
                            }
                            return a
                        }
                        return inner()
                    }
                    return middle()
                }
                outer(1)
                """);

        assertEquals(Map.of("half", "0.5", "item", "5"), Editor.values(editor.scope("Locals")));
        assertEquals(Map.of("a", "4", "pair", "[5, 6]"), Editor.values(editor.scope("Captured")));
        assertEquals("10", editor.evaluate("a + pair[1]"));
        editor.evaluate("a = 100");
        editor.clearBreakpoints(file);
        editor.resume();
        assertEquals(111, number(result));
    }

    @Test
    void evaluatingLeavesHezasConditionFlagAlone() throws Exception {
        Future<Object> result = runTo(engine("heza"), "a.hz", 7, """
                block test()
                    ?true? as yes
                    end:yes
                end:test
                ?false? as no
                end:no
                condition
                """);

        editor.evaluate("test()");
        editor.resume();
        assertEquals(false, Editor.await(result));
    }

    @Test
    void aValueThatBytecodeHasDroppedIsNotMadeUp() throws Exception {
        QuintetoEngine engine = engine("devanix");
        file = write("a.dvx", """
                int count(int n) {
                    int last = 0
                    int i = 0
                    while i < n {
                        last = i
                        i = i + 1
                    }
                    return i
                }
                """);
        engine.eval(file);
        ScriptTask task = engine.start("count", 100_000);
        task.resume(10_000);
        attach(engine);
        editor.breakAt(file, 5);
        editor.finishConfiguration();
        var unused = inBackground(() -> task.resume(10));

        editor.awaitStop();
        assertEquals("<unavailable>", editor.evaluate("last"));
        editor.stepOver();
        assertEquals(editor.evaluate("i"), editor.evaluate("last"));
    }

    @Test
    void foreignBindingsKeepWhatTheStoppedRunAndAnEvaluationStore() throws Exception {
        QuintetoEngine engine = engine("hasya");
        Bindings bindings = new SimpleBindings(new HashMap<>(Map.of("unread", 9)));
        engine.setBindings(bindings, ScriptContext.ENGINE_SCOPE);
        Future<Object> result = runTo(engine, "a.hsy", 3, "a = [1]\nb = 2\na[0] + b\n");

        editor.evaluate("b = b + unread + a[0]");
        assertEquals(Map.of("a", "[1]", "b", "12", "unread", "9"), Editor.values(editor.scope("Top level")));
        editor.resume();
        assertEquals(13, number(result));
        assertEquals(12L, bindings.get("b"));
    }

    @Test
    void referencesEndWithTheirStop() throws Exception {
        var unused = runTo(engine("hasya"), "a.hsy", 1, "a = 1\nb = 2\n");
        int frame = editor.frames()[0].getId();

        editor.stepOver();

        assertTrue(Editor.refusal(editor.request("1", "watch", frame)).contains("no stopped script"));
    }
}
