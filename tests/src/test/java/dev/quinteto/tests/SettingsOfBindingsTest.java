package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static javax.script.ScriptContext.ENGINE_SCOPE;
import static javax.script.ScriptContext.GLOBAL_SCOPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.HostAccess;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptFunction;
import dev.quinteto.ScriptTask;
import dev.quinteto.UncheckedScriptException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntSupplier;
import java.util.function.LongFunction;
import javax.script.Bindings;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

/** Settings that are kept in Bindings follow the functions of those Bindings, and stay out of the scripts' sight. */
class SettingsOfBindingsTest {
    private static final String STEPS = "quinteto.maxSteps";
    private static final String ACCESS = "quinteto.hostAccess";

    public interface Registry {
        void add(IntSupplier callback);
    }

    public interface Converters {
        void add(LongFunction<Object> callback);
    }

    /** Defines a function under some Bindings, and gives each way to call it once the engine has other Bindings. */
    private static List<Callable<Object>> laterCalls(QuintetoEngine engine, Bindings user, String definition)
            throws Exception {
        List<IntSupplier> callbacks = new ArrayList<>();
        user.put("keep", (Registry) callbacks::add);
        engine.eval(definition, user);
        ScriptFunction function = (ScriptFunction) user.get("getAsInt");
        user.put("f", function);
        engine.eval("keep(f)", user);
        Bindings usual = engine.getBindings(ENGINE_SCOPE);
        engine.setBindings(user, ENGINE_SCOPE);
        callbacks.add(engine.getInterface(IntSupplier.class));
        ScriptTask task = engine.start("getAsInt");
        engine.setBindings(usual, ENGINE_SCOPE);
        List<Callable<Object>> calls = new ArrayList<>();
        for (IntSupplier callback : callbacks) {
            calls.add(() -> {
                try {
                    return callback.getAsInt();
                } catch (UncheckedScriptException failure) {
                    throw failure.getCause();
                }
            });
        }
        calls.add(() -> function.call());
        calls.add(() -> task.resume(1_000_000) ? task.result() : null);
        return calls;
    }

    private static String counting(Dialect dialect) {
        return dialect.function(
                "getAsInt", "", "i", dialect.declare("i", "0"), dialect.loop("i < 200", dialect.assign("i", "i + 1")));
    }

    @EachLanguage
    void aLaterCallHasTheLimitsOfItsBindings(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.put(STEPS, 1_000_000);
        for (Bindings user : List.of(engine.createBindings(), new SimpleBindings())) {
            List<Callable<Object>> calls = laterCalls(engine, user, counting(dialect));
            engine.put("borrowed", user.get("getAsInt"));
            calls.add(() -> engine.invokeFunction("borrowed"));
            user.put(STEPS, 100);
            for (Callable<Object> call : calls) {
                assertFails(Kind.LIMIT, STEPS, call::call);
            }
            user.remove(STEPS);
            assertNumber(200, calls.get(0).call());
        }
    }

    @EachLanguage
    void aLaterCallHasTheAccessOfItsBindings(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        for (Bindings user : List.of(engine.createBindings(), new SimpleBindings())) {
            user.putAll(Map.of(ACCESS, HostAccess.EXPORTED, "player", new Player()));
            for (Callable<Object> call : laterCalls(engine, user, dialect.function("getAsInt", "", "player.gold"))) {
                assertFails(Kind.RUNTIME, ACCESS, call::call);
            }
        }
    }

    @EachLanguage
    void aLaterCallHasTheGlobalScopesSettingsButNotThoseOfOtherBindings(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.put(STEPS, 100);
        for (Callable<Object> call : laterCalls(engine, engine.createBindings(), counting(dialect))) {
            assertNumber(200, call.call());
        }
        engine.setBindings(new SimpleBindings(Map.of(STEPS, 150)), GLOBAL_SCOPE);
        for (Callable<Object> call : laterCalls(engine, engine.createBindings(), counting(dialect))) {
            assertFails(Kind.LIMIT, "150", call::call);
        }
    }

    @EachLanguage
    void aLibrarysFunctionHasTheLimitsOfTheBindingsThatPassItOn(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.eval(counting(dialect));
        Bindings user = engine.createBindings();
        user.putAll(Map.of("getAsInt", engine.get("getAsInt"), STEPS, 100));
        List<Callable<Object>> calls = laterCalls(engine, user, "");
        for (Callable<Object> call : List.of(calls.get(0), calls.get(1), calls.get(3))) {
            assertFails(Kind.LIMIT, STEPS, call::call);
        }
    }

    @Test
    void aBuiltInThatIsPassedOnHasTheLimitsOfItsBindings() throws ScriptException {
        QuintetoEngine engine = Dialect.HASYA.engine();
        List<LongFunction<Object>> callbacks = new ArrayList<>();
        Bindings user = new SimpleBindings(new HashMap<>(Map.of("keep", (Converters) callbacks::add)));
        user.put("quinteto.maxOutputChars", 2);
        ScriptFunction print = (ScriptFunction) engine.eval("keep(mostrar)\nmostrar", user);
        assertFails(Kind.LIMIT, "quinteto.maxOutputChars", () -> print.call(1_000));
        assertThrows(UncheckedScriptException.class, () -> callbacks.get(0).apply(1_000));
        assertEquals(2, user.get("quinteto.maxOutputChars"));
    }

    @EachLanguage
    void aPropertyThatIsSetAfterAnotherWasClearedApplies(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.eval(counting(dialect));
        String other = SettingsOfBindingsTest.class.getName();
        try {
            System.setProperty(other, "");
            assertNumber(200, engine.invokeFunction("getAsInt"));
            System.clearProperty(other);
            System.setProperty(STEPS, "100");
            assertFails(Kind.LIMIT, STEPS, () -> engine.invokeFunction("getAsInt"));
        } finally {
            System.clearProperty(other);
            System.clearProperty(STEPS);
        }
    }

    @EachLanguage
    void handedBindingsShowNoSetting(Dialect dialect) throws ScriptException {
        StringWriter output = new StringWriter();
        QuintetoEngine engine = dialect.builder().output(output).build();
        for (Bindings handed : List.of(engine.createBindings(), new SimpleBindings())) {
            handed.putAll(Map.of("a", 1, "quinteto.files", "secret"));
            Map<String, Object> copy = new HashMap<>();
            engine.put("b", handed);
            engine.put("copy", copy);
            engine.put("maybe", Optional.of(handed));
            assertNumber(1, engine.eval("b.size()"));
            engine.eval("copy.putAll(b)");
            assertEquals(Map.of("a", 1), copy);
            assertEquals(engine.eval("1 == 1"), engine.eval("copy.equals(b)"));
            output.write((String) engine.eval("maybe.toString()"));
            if (dialect != Dialect.WARDSCRIPT) {
                engine.eval(dialect.print("b"));
            }
            if (dialect == Dialect.HASYA) {
                assertEquals(
                        List.of(1L, List.of("a")),
                        engine.eval("keys = []\npara k en b: keys += [k]\n[largo(b), keys]"));
            }
            if (dialect == Dialect.DEVANIX) {
                engine.eval("for k in b { writeln k }");
            }
            assertFalse(
                    output.toString().contains("quinteto.") || output.toString().contains("secret"), output::toString);
        }
    }

    @EachLanguage
    void theViewsOfOurBindingsShowNoSetting(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        Bindings handed = engine.createBindings();
        for (Object view : List.of(handed.keySet(), handed.values(), handed.entrySet())) {
            handed.putAll(Map.of("a", "a", "quinteto.files", "secret"));
            engine.put("view", view);
            engine.put("maybe", Optional.of(view));
            for (String source :
                    List.of("view.toString()", "maybe.toString()", "maybe.get().stream().findAny().toString()")) {
                String text = (String) engine.eval(source);
                assertFalse(text.contains("quinteto.") || text.contains("secret"), text);
            }
            assertNumber(1, engine.eval("view.size()"));
            engine.eval("maybe.get().clear()");
            assertEquals(Set.of("quinteto.files"), handed.keySet());
        }
    }

    @EachLanguage
    void noSettingIsSuggestedForAMisspeltName(Dialect dialect) {
        QuintetoEngine engine = dialect.engine();
        engine.put("quinteto.seed", 1);
        String message = assertThrows(QuintetoException.class, () -> engine.eval("quinteto_seed"))
                .getMessage();
        assertFalse(message.contains("quinteto.seed"), message);
    }
}
