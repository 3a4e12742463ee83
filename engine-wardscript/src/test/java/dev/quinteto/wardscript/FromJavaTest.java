package dev.quinteto.wardscript;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptFunction;
import dev.quinteto.testing.Scripts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

class FromJavaTest {
    private static final Scripts SCRIPTS = new Scripts("wardscript");

    private final QuintetoEngine engine = SCRIPTS.engine();

    public static final class Robot {
        private int power = 3;

        public int getPower() {
            return power;
        }

        public void setPower(int power) {
            this.power = power;
        }

        public String describe(boolean flag, String text, int[] numbers) {
            return flag + " '" + text + "' " + Arrays.toString(numbers);
        }

        public int twice(IntUnaryOperator function) {
            return function.applyAsInt(function.applyAsInt(power));
        }
    }

    @Test
    void onlyWholeNumbersInRangeAreBytes() {
        for (Object fit : List.of(255L, 255.0, BigInteger.valueOf(255), new BigDecimal("255.00"))) {
            assertEquals(255, SCRIPTS.binding("v", fit).result("v"));
        }
        for (Object unfit : List.of(256, -1, 0.5, Double.NaN, new BigDecimal("1.00000000000000000001"))) {
            SCRIPTS.binding("v", unfit).assertFails("1;\nv;", Kind.RUNTIME, 2, unfit.toString());
        }
    }

    @Test
    void textAndListsAreCopiedAtEachRead() {
        Scripts scripts = SCRIPTS.binding("s", "é").binding("l", List.of(true, "", 'c', new int[] {1}));
        assertEquals("0 195 \n", scripts.output("s.$char := 1; present(s == s, s.$char);"));
        assertEquals(Arrays.asList(1, null, "c", List.of(1)), scripts.result("l"));
    }

    @Test
    void aListThatHoldsItselfCrossesBothWays() throws Exception {
        List<Object> ring = new ArrayList<>();
        ring.add(ring);
        engine.put("ring", ring);
        assertEquals(1, engine.eval("l := ring; l.$root.$data == l"));
        Object inner = ((List<?>) engine.get("l")).get(0);
        engine.put("inner", assertInstanceOf(Map.class, inner));
        assertEquals(1, engine.eval("inner == l"));
    }

    @Test
    void aNodeIsALiveMapWithFixedKeys() throws Exception {
        @SuppressWarnings("unchecked") // The reference promises this type.
        Map<String, Object> node =
                (Map<String, Object>) engine.eval("n := { z := 1, a := [nil], me := 0 }; n.me := n; n");
        assertEquals(List.of("z", "a", "me"), List.copyOf(node.keySet()));
        assertEquals("{z=1, a=[null], me={...}}", node.toString());
        assertEquals(1, node.put("z", "text"));
        assertEquals("text", engine.eval("n.z"));
        assertThrows(IllegalArgumentException.class, () -> node.put("other", 1));
        assertThrows(IllegalArgumentException.class, () -> node.put("z", 256));
        assertThrows(UnsupportedOperationException.class, () -> node.remove("z"));
    }

    @Test
    void hostObjectsAreNodes() {
        Scripts scripts = SCRIPTS.prepared(engine -> engine.put("robot", new Robot()));
        assertEquals("<node> 2 1 1 0 4 6 6 \n", scripts.output("""
                robot.power := robot.power + 1;
                next := func { n : n + 1 };
                present(robot, type(robot), robot == robot, hasmember(robot, "power"), hasmember(robot, "twice"),
                    getmember(robot, "power"), robot.twice(next), robot:twice(next));
                """));
        scripts.assertFails("print(robot);", Kind.RUNTIME, 1, "expected a string");
    }

    @Test
    void aHostsMapGainsNoEntries() {
        Scripts scripts = SCRIPTS.prepared(engine -> engine.put("map", new HashMap<>(Map.of("a", 1))));
        assertEquals(2, scripts.result("map.a := map.a + 1; map.a"));
        scripts.assertFails("map.b := 1;", Kind.RUNTIME, 1, "no entry 'b'");
    }

    @Test
    void argumentsTakeTheFormOfTheirParameters() {
        Scripts scripts = SCRIPTS.binding("robot", new Robot());
        assertEquals("true '' [1, 200]", scripts.result("robot.describe(2, nil, [1, 200])"));
        assertEquals(
                "false 'A' []",
                scripts.result("robot.describe(0, { $char := 65, $next := nil, x := 0 }, { $root := nil, x := 0 })"));
        assertInstanceOf(Map.class, scripts.result("{ $char := 65, $next := nil, x := 0 }"));
    }

    @Test
    void aCallbackSeesTheCallersBeyondJava() {
        assertEquals(13, SCRIPTS.binding("robot", new Robot()).result("""
                add := func { n : n + step };
                run := func { step : robot.twice(add) };
                run(5)
                """));
    }

    @Test
    void onlyAHostsFunctionHidesABuiltInInACall() {
        assertEquals(2, SCRIPTS.binding("type", 1_000).binding("bool", "b").result("type(1) + bool(bool)"));
        assertEquals(9, SCRIPTS.binding("type", (IntUnaryOperator) n -> 9).result("type(1)"));
    }

    @Test
    void functionsCrossAndComeBackTheSame() throws Exception {
        engine.put("same", (UnaryOperator<Object>) value -> value);
        assertEquals(
                List.of(1, 1, 1, 4),
                engine.eval(
                        "f := func { : 1 }; [same(f) == f, same(print) == print, same(import) == import, type(same)]"));
        assertEquals("7", ((ScriptFunction) engine.eval("spresent")).call(7));
    }

    @Test
    void javaCallsFunctionsAndMethods() throws Exception {
        Object node = engine.eval(
                "add := func { a, b : a + b }; { v := 5, plus := func { self, n : self.v + n }, sum := add }");
        assertEquals(44, engine.invokeFunction("add", 100, 200));
        assertEquals(6, engine.invokeMethod(node, "plus", 1));
        assertEquals(3, engine.invokeMethod(node, "sum", 1, 2));
    }

    @Test
    void evalGivesItsLastExpressionIfItIsReached() {
        assertEquals(1, SCRIPTS.result("1; ; ;"));
        assertNull(SCRIPTS.result("1; x := 2;"));
        assertNull(SCRIPTS.result("exit; 1"));
        assertNull(SCRIPTS.result("finish(); 1"));
    }

    @Test
    void theExitCodeIsATopLevelVariable() throws Exception {
        assertEquals(7, SCRIPTS.run("exit_code := 7;").exitCode());
        assertEquals(0, SCRIPTS.run("exit_code := \"7\";").exitCode());
        engine.eval("stop := func { exit_code : finish(exit_code + 1) };");
        assertNull(engine.invokeFunction("stop", 2));
        assertEquals(3, engine.exitCode());
        assertEquals(3, engine.get("exit_code"));
    }

    @Test
    void argsHoldsTheHostsArguments() {
        Scripts scripts = SCRIPTS.binding(ScriptEngine.ARGV, new String[] {"a", "b"});
        assertEquals(List.of(List.of("a", "b"), 1), scripts.result("[args, args == args]"));
    }

    @Test
    void foreignBindingsKeepIdentitiesAndNoHiddenKeys() throws Exception {
        Bindings bindings = new SimpleBindings();
        engine.eval("s := \"ab\", t := s, m := import(\"number\");", bindings);
        assertEquals(1, engine.eval("s == t && m == import(\"number\")", bindings));
        assertEquals(Set.of("s", "t", "m"), bindings.keySet());
    }

    @Test
    void theFactoryWritesCodeThatRuns() {
        ScriptEngineFactory factory =
                new ScriptEngineManager().getEngineByExtension("ward").getFactory();
        String text = "a\"\\?\r\n;\0é😀";
        String program = factory.getProgram(
                "n := { show := func { self, v : present(v) } }\n; a note",
                "(n)",
                "",
                factory.getMethodCallSyntax("n", "show", "1"),
                "if 1 then end",
                factory.getOutputStatement(text));
        assertEquals("1 \n" + text + "\n", SCRIPTS.output(program));
    }
}
