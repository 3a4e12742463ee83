package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static javax.script.ScriptContext.ENGINE_SCOPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import dev.quinteto.HostAccess;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import javax.script.CompiledScript;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;

/** A script reaches only what the host hands it. */
class HostAccessPolicyTest {
    private static final String SETTING = "quinteto.hostAccess";

    /** An object of a closed kind, and a harmless method of it. */
    private record Closed(Object object, String className, String method) {}

    public static final class Worker extends Thread {
        public int getProgress() {
            return 1;
        }
    }

    private static List<Closed> closedKinds() throws ReflectiveOperationException {
        MethodType type = MethodType.methodType(int.class);
        return List.of(
                new Closed(String.class, "Class", "getName"),
                new Closed(String.class.getMethod("length"), "Method", "getName"),
                new Closed(Player.class.getField("gold"), "Field", "getName"),
                new Closed(Player.class.getConstructor(), "Constructor", "getName"),
                new Closed(MethodHandles.lookup(), "Lookup", "lookupModes"),
                new Closed(MethodHandles.publicLookup().findVirtual(String.class, "length", type), "Handle", "type"),
                new Closed(ClassLoader.getSystemClassLoader(), "ClassLoader", "getName"),
                new Closed(String.class.getModule(), "Module", "getName"),
                new Closed(ModuleLayer.boot(), "ModuleLayer", "modules"),
                new Closed(Thread.currentThread(), "Thread", "getName"),
                new Closed(new Worker(), "Worker", "getProgress"),
                new Closed(Thread.currentThread().getThreadGroup(), "ThreadGroup", "getName"),
                new Closed(new ProcessBuilder(), "ProcessBuilder", "command"),
                new Closed(ProcessHandle.current(), "ProcessHandle", "isAlive"),
                new Closed(mock(Process.class), "Process", "isAlive"),
                new Closed(Runtime.getRuntime(), "Runtime", "availableProcessors"),
                new Closed(System.class, "Class", "lineSeparator"),
                new Closed(new ScriptEngineManager(), "ScriptEngineManager", "getBindings"));
    }

    @EachLanguage
    void noMemberOfAClosedKindCanBeUsed(Dialect dialect) throws ReflectiveOperationException {
        QuintetoEngine engine = dialect.engine();
        for (Closed closed : closedKinds()) {
            engine.put("it", closed.object());
            engine.put("holder", new AtomicReference<>(closed.object()));
            for (String source : List.of("it.%s()", "it.%s", "holder.get().%s()")) {
                String script = source.formatted(closed.method());
                String message = assertFails(Kind.RUNTIME, SETTING, () -> engine.eval(script))
                        .getMessage();
                assertTrue(message.contains(closed.className()) && message.contains(closed.method()), message);
            }
        }
    }

    @EachLanguage
    void aThreadIsNoFunction(Dialect dialect) {
        Runnable body = mock(Runnable.class);
        QuintetoEngine engine = dialect.engine();
        engine.put("thread", new Thread(body));
        assertThrows(QuintetoException.class, () -> engine.eval("thread()"));
        verify(body, never()).run();
    }

    @EachLanguage
    void noObjectGivesItsClassOrMonitor(Dialect dialect) {
        QuintetoEngine engine = dialect.engine();
        engine.put("player", new Player());
        for (String member : List.of("getClass()", "class", "Class", "wait(1)", "notify()", "notifyAll()")) {
            assertFails(Kind.RUNTIME, "of Player", () -> engine.eval("player." + member));
        }
    }

    @EachLanguage
    void staticMembersAreClosed(Dialect dialect) {
        QuintetoEngine engine = dialect.engine();
        engine.put("span", Duration.ZERO);
        assertFails(Kind.RUNTIME, "'ofDays' of Duration is static", () -> engine.eval("span.ofDays(1)"));
        assertFails(Kind.RUNTIME, "static members are closed", () -> engine.eval("span.ZERO"));
    }

    @EachLanguage
    void theEnginesOwnObjectsShowNothingOfTheirInsides(Dialect dialect) throws Exception {
        QuintetoEngine other = Dialect.HASYA.engine();
        other.eval("def f(): pasar\nlist = [1]");
        QuintetoEngine engine = dialect.engine();
        engine.put("function", other.get("f"));
        engine.put("task", other.start("f"));
        engine.put("engine", engine);
        for (String source :
                List.of("function.environment", "function.code", "task.cancel()", "engine.runner()", "engine.runner")) {
            assertFails(Kind.RUNTIME, "", () -> engine.eval(source));
        }
    }

    @EachLanguage
    void exportedAccessAllowsOnlyMarkedMembersComponentsFunctionsAndElements(Dialect dialect) {
        Scripts scripts = dialect.scripts()
                .with(builder -> builder.hostAccess(HostAccess.EXPORTED))
                .binding("player", new Player())
                .binding("map", Map.of("a", 1))
                .binding("two", (IntSupplier) () -> 2);
        assertNumber(17, scripts.result("player.health + player.position.y + map.a + two()"));
        for (String source : List.of(
                "player.name", "player.gold", "player.heal(1)", "map.size()", dialect.assign("player.health", "1"))) {
            scripts.assertFails(source, Kind.RUNTIME, 1, SETTING);
        }
    }

    @EachLanguage
    void oneCompiledScriptObeysTheAccessOfEachRun(Dialect dialect) throws ScriptException {
        CompiledScript compiled = dialect.engine().compile("player.gold");
        assertNumber(5, compiled.eval(new SimpleBindings(Map.of("player", new Player()))));
        assertFails(
                Kind.RUNTIME,
                "'gold' of Player",
                () -> compiled.eval(new SimpleBindings(Map.of("player", new Player(), SETTING, "exported"))));
    }

    @EachLanguage
    void aScriptCannotChangeItsSettingsThroughItsEngine(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        engine.put("quinteto.maxSteps", 10_000);
        engine.put("engine", engine);
        engine.put("context", engine.getContext());
        engine.put("bindings", engine.getBindings(ENGINE_SCOPE));
        List<String> attempts = List.of(
                "engine.put(\"quinteto.maxSteps\", 1)",
                "engine.put(\"quinteto.files\", \"saves\")",
                "engine.get(\"quinteto.files\")",
                "engine.setBindings(engine.createBindings(), 100)",
                "engine.getFactory().getScriptEngine()",
                "engine.context",
                "context.setAttribute(\"quinteto.files\", \"saves\", 100)",
                "context.removeAttribute(\"quinteto.maxSteps\", 100)",
                "bindings.put(\"quinteto.files\", \"saves\")",
                "bindings.remove(\"quinteto.maxSteps\")",
                "bindings.clear()",
                "bindings.keySet()");
        for (String attempt : attempts) {
            assertFails(Kind.RUNTIME, "quinteto.", () -> engine.eval(attempt));
        }
        if (dialect == Dialect.HASYA || dialect.isTyped()) {
            assertFails(
                    Kind.RUNTIME,
                    "is a setting",
                    () -> engine.eval(dialect.assign("bindings[\"quinteto.files\"]", "\"saves\"")));
        }
        assertEquals(10_000, engine.get("quinteto.maxSteps"));
        assertNull(engine.get("quinteto.files"));
        engine.eval("engine.put(\"note\", \"kept\")");
        assertEquals("kept", engine.get("note"));
        engine.put("endless", dialect.loop("1 == 1", dialect.statement("bindings.size()")));
        assertFails(Kind.LIMIT, "quinteto.maxSteps", () -> engine.eval("engine.eval(endless)"));
    }
}
