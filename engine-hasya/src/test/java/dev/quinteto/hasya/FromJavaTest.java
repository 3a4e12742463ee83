package dev.quinteto.hasya;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptFunction;
import dev.quinteto.ScriptTask;
import dev.quinteto.testing.Scripts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import javax.script.ScriptEngineFactory;
import org.junit.jupiter.api.Test;

class FromJavaTest {
    private final Scripts scripts = new Scripts("hasya");

    public static final class Player {
        public double speed = 1.5;
        private int lives = 3;

        public int getLives() {
            return lives;
        }

        public void setLives(int lives) {
            this.lives = lives;
        }

        public String greet(boolean loudly) {
            return loudly ? "HOLA" : "hola";
        }

        public int agregar(int more) {
            return lives + more;
        }

        public int twice(IntUnaryOperator function) {
            return function.applyAsInt(function.applyAsInt(lives));
        }
    }

    @Test
    void evalGivesTheLastStatementIfItIsAnExpression() {
        assertEquals(1L, scripts.result("2 > 1"));
        assertEquals(BigInteger.TWO.pow(63), scripts.result("2 ** 63"));
        assertEquals(Arrays.asList("a", List.of(0.5), null), scripts.result("'a', [.5], Nada"));
        assertNull(scripts.result("si 1: 2"));
        assertNull(scripts.result("DETENER\n2"));
        assertNull(scripts.result("salir\n2"));
    }

    @Test
    void javaValuesBecomeTheLanguagesOwn() {
        List<Object> values = Arrays.asList(
                (byte) 1, BigInteger.TWO, 0.5f, new BigDecimal("1.5"), true, 'c', CharBuffer.wrap("cb"), null);
        assertEquals(
                "[1, 2, 0.5, 1.5, 1, c, cb, Nada] 1\n",
                scripts.binding("v", values).output("mostrar(v, v[1] == 2)"));
    }

    @Test
    @SuppressWarnings("unchecked") // A script's list takes any value.
    void aListIsLiveAndKeepsItsIdentity() throws Exception {
        QuintetoEngine engine = scripts.engine();
        List<Object> list = (List<Object>) engine.eval("l = [1, 2]\nl");
        list.add("x");
        list.set(0, 0.5);
        list.remove(1);
        engine.put("same", list);
        engine.eval("same.agregar(l)");
        assertSame(list, engine.get("l"));
        assertSame(list, list.get(2));
        assertEquals("[0.5, x, [...]]", list.toString());
        assertThrows(IndexOutOfBoundsException.class, () -> list.get(3));
    }

    @Test
    void aHostsListOrArrayIsShared() throws Exception {
        List<Object> list = new ArrayList<>(List.of(3, 1));
        int[] array = {2, 1};
        QuintetoEngine engine = scripts.binding("l", list).binding("a", array).engine();
        engine.eval("l.extender(a)\nl.quitar(1)\nl.ordenar()\ncada n en a: n *= 10");
        assertEquals(List.of(1L, 2L, 3), list);
        assertArrayEquals(new int[] {20, 10}, array);
        assertSame(array, engine.eval("a"));
        assertEquals(List.of(3L, List.of(20L, 10L, 1L)), engine.eval("l.size(), a + l[:1]"));
    }

    @Test
    void whatAHostsListCannotDoIsAnError() {
        Scripts bound = scripts.binding("l", List.of(1)).binding("a", new int[1]);
        bound.assertFails("a.agregar(1)", Kind.RUNTIME, 1, "cannot change its length");
        bound.assertFails("a[0] = 2 ** 40", Kind.RUNTIME, 1, "must be");
        bound.assertFails("l.limpiar()", Kind.RUNTIME, 1, "cannot change its length");
        bound.assertFails("l[0] = 1", Kind.RUNTIME, 1, "read-only");
    }

    @Test
    void aHostsListThatContainsItselfPrints() {
        List<Object> list = new ArrayList<>();
        list.add(new Object[] {list});
        assertEquals("[[[...]]]\n", scripts.binding("l", list).output("mostrar(l)"));
    }

    @Test
    void mapsAndIterablesWork() {
        Iterable<Integer> endless = () -> Stream.iterate(1, n -> n + 1).iterator();
        Scripts bound = scripts.prepared(engine -> engine.put("m", new LinkedHashMap<>(Map.of("a", 1))))
                .binding("s", Set.of("x"))
                .binding("endless", endless);
        assertEquals("Nada 1 2 [a, aa] [x] 2 3\n", bound.output("""
                para k en m: m[k + k] = m[k] + 1
                para n en endless:
                    si n == 3: salir
                mostrar(m['z'], 'a' en m, largo(m), lista(m), lista(s), m.aa, n)
                """));
    }

    @Test
    void hostObjectsHavePropertiesAndMethods() {
        Scripts bound = scripts.prepared(engine -> engine.put("p", new Player()));
        assertEquals(List.of(2L, 3.0, "HOLA", "hola", 7L, 8L, 1L), bound.result("""
                p.lives -= 1
                p.speed *= 2
                def doble(n): retorno n * 2
                p.lives, p.speed, p.greet([0]), p.greet(''), p.agregar(5), p.twice(doble), p == p y p
                """));
        bound.assertFails("p.greet(loudly = 1)", Kind.RUNTIME, 1, "no named arguments");
        bound.assertFails("p.getClass()", Kind.RUNTIME, 1, "getClass");
    }

    @Test
    void aHostsFunctionHidesABuiltInButAHostsValueDoesNot() {
        Scripts bound = scripts.binding("largo", (IntUnaryOperator) n -> -n).binding("lista", 5);
        assertEquals(
                List.of(-1L, List.of(-2L), List.of("a"), 5L),
                bound.result("largo(1), mapear(largo, [2]), lista('a'), lista"));
    }

    @Test
    void javaCallsFunctionsAndBuiltIns() throws Exception {
        QuintetoEngine engine = scripts.engine();
        engine.eval("def f(a, b = 2): retorno a * b\nmide = largo");
        assertEquals(6L, engine.invokeFunction("f", 3));
        assertThrows(NoSuchMethodException.class, () -> engine.invokeFunction("f"));
        ScriptFunction length = (ScriptFunction) engine.get("mide");
        assertEquals(2L, length.call("ab"));
        assertEquals(List.of(1L), ((ScriptFunction) engine.eval("mapear")).call(length, List.of("a")));
        engine.put("back", length);
        assertEquals(1L, engine.eval("back == largo"));
    }

    @Test
    void aTaskPausesInACallbackAndUnderNamedArguments() throws Exception {
        QuintetoEngine engine = scripts.binding("espera", (HostFunction) arguments -> ScriptTask.PAUSE)
                .engine();
        engine.eval("def g(con): retorno con(espera, [1, 2])\ndef f(): retorno g(con = mapear)");
        ScriptTask task = engine.start("f");
        assertFalse(task.resume(100));
        assertFalse(task.resume(100, "a"));
        assertTrue(task.resume(100, "b"));
        assertEquals(List.of("a", "b"), task.result());
    }

    @Test
    void theFactoryWritesCodeThatRuns() {
        ScriptEngineFactory factory = new HasyaEngineFactory();
        String text = "a'b\"c\\n\r\n\t#/ ñ😀\\";
        String program = factory.getProgram(
                factory.getOutputStatement(text) + " # fin",
                factory.getMethodCallSyntax("'a-b'", "reemplazar", "'-'", "'+'"));
        assertEquals(text + "\n", scripts.output(program));
        assertEquals("a+b", scripts.result(program));
    }
}
