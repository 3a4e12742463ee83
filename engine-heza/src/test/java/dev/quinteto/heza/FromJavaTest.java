package dev.quinteto.heza;

import static dev.quinteto.QuintetoException.Kind.RUNTIME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptTask;
import dev.quinteto.testing.Scripts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

public class FromJavaTest {
    private final Scripts heza = new Scripts("heza");
    private final QuintetoEngine engine = heza.engine();

    public static final class Player {
        public String name = "Ana";
        private int score;

        public int getScore() {
            return score;
        }

        public void setScore(int score) {
            this.score = score;
        }

        public Player ally(int number) {
            Player ally = new Player();
            ally.name = "ally " + number;
            return ally;
        }

        public void end() {}
    }

    @Test
    void valuesReachJavaInTheirPlainForms() {
        assertEquals(3L, heza.result("2^70 - 2^70 + 3"));
        assertEquals(BigInteger.TWO.pow(70), heza.result("2^70"));
        assertEquals(2.0, heza.result("6 / 3"));
        assertEquals("ab", heza.result("\"a\" + \"b\""));
        assertEquals(true, heza.result("1 < 2"));
        assertNull(heza.result("None"));
        assertNull(heza.result("data a = 1"));
    }

    @Test
    void valuesComeFromEveryJavaTypeOfTheirKind() {
        List<Object> values =
                List.of((byte) 1, BigInteger.ONE, 1.5f, new BigDecimal("1.5"), 'c', CharBuffer.wrap("sb"), true);
        List<Object> doubled = List.of(2L, 2L, 3.0, 3.0, "cc", "sbsb", 2L);
        for (int i = 0; i < values.size(); i++) {
            assertEquals(doubled.get(i), heza.binding("v", values.get(i)).result("v + v"));
        }
        assertEquals(true, heza.binding("v", null).result("v == None"));
    }

    @Test
    void anythingElseIsAHostObject() {
        Scripts lists = heza.binding("a", List.of()).binding("b", List.of(1).subList(0, 0));
        assertEquals("[]truefalsefalse", lists.output("out->a, a == b, a == \"[]\", not a"));
        heza.binding("n", new AtomicInteger()).assertFails("n + 1", RUNTIME, 1, "a host object and an integer");
    }

    @Test
    void stateStaysForTheNextEvalInOurBindingsAndInForeignOnes() throws ScriptException {
        for (Bindings bindings : List.of(engine.createBindings(), new SimpleBindings())) {
            engine.eval("data trace a = 1 block f() a = a + 1 end:f ?1? as c end:c loop 1:1:1 as k end:k", bindings);
            assertEquals("a = 1 >> 2 true", engine.eval("f() trace:a + ESP + String(condition)", bindings));
            assertEquals(Set.of("a", "f"), bindings.keySet());
            assertEquals(2L, bindings.get("a"));
        }
        assertEquals(false, engine.eval("condition"));
    }

    @Test
    void aHostsFunctionNamedLikeAConstantIsNeverSeen() {
        Scripts bound = heza.binding("E", (IntUnaryOperator) x -> x + 1);
        bound.assertFails("E(1)", RUNTIME, 1, "unknown function 'E'");
        assertEquals(10L, bound.result("block E(x) -> x * 10 end:E E(1)"));
    }

    @Test
    void aHostsVariableNeedsNoDeclarationAndHasNoHistory() throws ScriptException {
        Bindings global = new SimpleBindings(new HashMap<>(Map.of("shared", 1)));
        engine.setBindings(global, ScriptContext.GLOBAL_SCOPE);
        engine.put("own", 5);
        engine.put("PI", 3);
        assertEquals(Math.PI, engine.eval("own, shared = own + shared, 7 PI"));
        assertEquals(List.of(6L, 7L, 1), List.of(engine.get("own"), engine.get("shared"), global.get("shared")));
        assertThrows(QuintetoException.class, () -> engine.eval("trace:own"));
        assertEquals(9L, heza.binding("v", null).withInput("9").result("in->v v"));
        assertEquals("mine", heza.binding("condition", "mine").result("?1? as c end:c condition"));
    }

    @Test
    void javaCallsAFunctionByItsName() throws Exception {
        engine.eval("data add = \"a variable\" block add(a, b) -> a + b end:add"
                + " block applyAsLong(a, b) -> a * b end:applyAsLong");
        assertEquals("ab", engine.invokeFunction("add", "a", 'b'));
        assertEquals(6, engine.getInterface(LongBinaryOperator.class).applyAsLong(2, 3));
    }

    @Test
    void aHostsFunctionHidesABuiltInButAnotherValueDoesNot() throws Exception {
        engine.eval("block f() -> Abs(-2) end:f");
        engine.put("Abs", new Player());
        assertEquals(2L, engine.invokeFunction("f"));
        engine.put("Abs", (IntUnaryOperator) x -> x * 10);
        assertEquals(-20L, engine.invokeFunction("f"));
    }

    @Test
    void anExceptionOfTheHostIsTheCause() {
        IllegalStateException thrown = new IllegalStateException("no mana");
        HostFunction cast = arguments -> {
            throw thrown;
        };
        QuintetoException failure = heza.binding("cast", cast).failure("CLS\ncast(\n1)");
        assertSame(thrown, failure.getCause());
        assertEquals(2, failure.getLineNumber());
    }

    @Test
    void membersAreReadWrittenCalledAndChained() {
        Scripts game = heza.prepared(fresh -> fresh.put("p", new Player()));
        assertEquals("5000 Bo ally 2 None", game.output("""
                loop 1:5000:1 as k p.score = p.score + 1 end:k
                p.name = "Bo"
                out->p.score, ESP, p.name, ESP, p.ally(2).name, ESP, p.end()"""));
        game.assertFails("p.\nscroe", RUNTIME, 2, "did you mean 'score'?");
        game.assertFails("p.\nscore = 2^40", RUNTIME, 2, "score");
        game.assertFails("p.name.\nx = 1", RUNTIME, 2, "but found a string");
    }

    @Test
    void theOwnerOfATargetIsEvaluatedWhenItsTurnComes() throws ScriptException {
        Map<String, Object> first = new HashMap<>();
        Map<String, Object> second = new HashMap<>();
        engine.put("m", first);
        engine.put("other", second);
        engine.eval("m, m.DATA = other, \"kept\"");
        assertEquals(List.of(Map.of(), Map.of("DATA", "kept")), List.of(first, second));
        assertEquals("}tpek=ATAD{", engine.eval("m.Reverse()"));
    }

    @Test
    void aTaskPausesInAHostsFunction() throws Exception {
        engine.put("ask", (HostFunction) arguments -> ScriptTask.PAUSE);
        engine.eval("block greet() -> \"hi \" + ask() end:greet");
        ScriptTask task = engine.start("greet");
        assertFalse(task.resume(100));
        assertTrue(task.resume(100, "Ana"));
        assertEquals("hi Ana", task.result());
    }
}
