package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static javax.script.ScriptContext.ENGINE_SCOPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptFunction;
import dev.quinteto.UncheckedScriptException;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InvocableTest {
    public interface Rules {
        int add(int a, int b);

        default String describe() {
            return "sum " + add(1, 2);
        }

        default long bonus() {
            return 0;
        }

        static int unrelated() {
            return 0;
        }

        @Override
        String toString();
    }

    interface Hidden {
        short add(long a, long b);

        default int twice(int x) {
            return add(x, x);
        }
    }

    public interface Risky {
        void checked() throws ScriptException;

        void unchecked();
    }

    public interface Shape {
        int area(int scale);
    }

    private static QuintetoEngine engineWith(Dialect dialect, String... sources) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        engine.eval(lines(dialect.function("add", "a, b", "a + b"), lines(sources)));
        return engine;
    }

    @EachLanguage
    void aFunctionIsCalledByName(Dialect dialect) throws Exception {
        QuintetoEngine engine =
                engineWith(dialect, dialect.function("one", "", "1"), dialect.textFunction("same", "s", "s"));
        assertEquals(dialect.integer(5), engine.invokeFunction("add", 2, 3L));
        assertEquals(dialect.integer(1), engine.invokeFunction("one", (Object[]) null));
        assertEquals("ñ", engine.invokeFunction("same", CharBuffer.wrap("ñ")));
        ScriptFunction add = (ScriptFunction) engine.get("add");
        assertEquals(dialect.integer(3), add.call((byte) 1, BigInteger.TWO));
    }

    @EachLanguage
    void onlyAMissingFunctionIsANoSuchMethodException(Dialect dialect) throws ScriptException {
        QuintetoEngine engine =
                engineWith(dialect, dialect.declare("number", "1"), dialect.function("bad", "", dialect.failing()));
        assertThrows(NullPointerException.class, () -> engine.invokeFunction(null));
        for (String name : List.of("absent", "number", "", "add")) {
            assertThrows(NoSuchMethodException.class, () -> engine.invokeFunction(name));
        }
        assertFails(Kind.RUNTIME, "", () -> engine.invokeFunction("bad"));
        engine.put("helper", (IntSupplier) () -> 1);
        engine.eval(dialect.function("outer", "", "helper()"));
        engine.getBindings(ENGINE_SCOPE).remove("helper");
        assertFails(Kind.RUNTIME, "'helper'", () -> engine.invokeFunction("outer"));
    }

    @EachLanguage
    void functionsOfOtherBindingsAreNotFound(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        engine.eval(dialect.function("add", "a, b", "a + b"), engine.createBindings());
        assertThrows(NoSuchMethodException.class, () -> engine.invokeFunction("add", 1, 2));
    }

    @EachLanguage
    void functionsAreFoundInForeignBindings(Dialect dialect) throws Exception {
        for (Map<String, Object> map : List.<Map<String, Object>>of(new HashMap<>(), Map.of())) {
            QuintetoEngine engine = dialect.engine();
            engine.setBindings(new SimpleBindings(map), ENGINE_SCOPE);
            engine.eval(lines(dialect.declare("n", "0"), dialect.function("bump", "", "n", dialect.increment("n"))));
            engine.invokeFunction("bump");
            assertNumber(2, engine.invokeFunction("bump"));
        }
    }

    @EachLanguage
    void whatIsNoScriptObjectOrNoInterfaceIsAnIllegalArgument(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = engineWith(dialect);
        for (Object receiver : Arrays.asList(null, "text", 1L, new Player())) {
            assertThrows(IllegalArgumentException.class, () -> engine.invokeMethod(receiver, "add", 1, 2));
            assertThrows(IllegalArgumentException.class, () -> engine.getInterface(receiver, Rules.class));
        }
        assertThrows(IllegalArgumentException.class, () -> engine.getInterface(null));
        assertThrows(IllegalArgumentException.class, () -> engine.getInterface(String.class));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HEZA")
    void nodesRecordsAndModulesHaveMethods(Dialect dialect, @TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("square.hsy"), "side = 3\ndef area(n):\n    retorno side + n");
        QuintetoEngine engine = dialect.builder().files(folder).build();
        Object shape = engine.eval(
                switch (dialect) {
                    case HASYA -> "importar square\nsquare";
                    case WARDSCRIPT -> "{ side := 3, area := func { self, n : self.side + n } }";
                    case ENDERLANG -> """
                structure Square { emerald side; }
                enchantment_table emerald area(structure Square s, emerald n) { totem_undying(s.side + n); }
                structure Square q = armor_stand{side: 3};
                q""";
                    default ->
                        "box Square { int side }\nint area(Square s, int n) { return s.side + n }\nSquare q\nq.side = 3\nq";
                });
        assertNumber(5, engine.invokeMethod(shape, "area", 2));
        assertEquals(7, engine.getInterface(shape, Shape.class).area(4));
        assertNull(engine.getInterface(shape, Runnable.class));
        assertThrows(NoSuchMethodException.class, () -> engine.invokeMethod(shape, "volume"));
        assertThrows(NullPointerException.class, () -> engine.invokeMethod(shape, null));
    }

    @EachLanguage
    void anInterfaceWithAMissingFunctionIsNull(Dialect dialect) throws ScriptException {
        assertNull(dialect.engine().getInterface(Rules.class));
        assertNull(engineWith(dialect, dialect.function("area", "", "1")).getInterface(Shape.class));
    }

    @EachLanguage
    void defaultMethodsAreOptionalAndCanBeOverridden(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = engineWith(dialect, dialect.function("bonus", "", "9"));
        Rules rules = engine.getInterface(Rules.class);
        assertEquals("sum 3", rules.describe());
        assertEquals(9, rules.bonus());
        assertEquals(8, engine.getInterface(Hidden.class).twice(4));
    }

    @EachLanguage
    void anInterfaceFollowsARedefinitionInItsOwnBindingsOnly(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = engineWith(dialect);
        Rules rules = engine.getInterface(Rules.class);
        engine.eval(dialect.function("add", "a, b", "a + b + 10"));
        engine.setBindings(engine.createBindings(), ENGINE_SCOPE);
        engine.eval(dialect.function("add", "a, b", "0"));
        assertEquals(13, rules.add(1, 2));
    }

    @EachLanguage
    void theMethodsOfObjectNeedNoFunction(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = engineWith(dialect);
        Rules rules = engine.getInterface(Rules.class);
        assertEquals(Set.of(rules), Set.copyOf(List.of(rules, rules)));
        assertNotEquals(rules, engine.getInterface(Rules.class));
        assertEquals("<script's Rules>", rules.toString());
    }

    @EachLanguage
    void aResultThatDoesNotFitIsAnError(Dialect dialect) throws ScriptException {
        Shape shape = engineWith(dialect, dialect.function("area", "n", "n")).getInterface(Shape.class);
        assertEquals(2, shape.area(2));
        Supplier<?> erased =
                engineWith(dialect, dialect.function("get", "", "2")).getInterface(Supplier.class);
        assertEquals(dialect.integer(2), erased.get());
        IntSupplier text = engineWith(dialect, dialect.textFunction("getAsInt", "", "\"x\""))
                .getInterface(IntSupplier.class);
        assertFails(Kind.RUNTIME, "'getAsInt' must return a whole number", () -> {
            throw assertThrows(UncheckedScriptException.class, text::getAsInt).getCause();
        });
    }

    @EachLanguage
    void aFailureIsUncheckedUnlessItIsDeclared(Dialect dialect) throws ScriptException {
        Risky risky = engineWith(
                        dialect,
                        dialect.function("checked", "", dialect.failing()),
                        dialect.function("unchecked", "", "checked()"))
                .getInterface(Risky.class);
        assertFails(Kind.RUNTIME, "", risky::checked);
        assertEquals(
                2,
                assertThrows(UncheckedScriptException.class, risky::unchecked)
                        .getCause()
                        .scriptStack()
                        .size());
    }
}
