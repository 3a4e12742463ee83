package dev.quinteto.devanix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import dev.quinteto.testing.Scripts;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import javax.script.Bindings;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

/** The written type {@code host}. */
public class HostTypeTest {
    public record Item(String name, int price) {}

    public interface Shop {
        int price(Item item);

        Item cheaper(Item one, Item other);
    }

    private static final Item AXE = new Item("axe", 7);
    private static final Item BOW = new Item("bow", 12);
    private static final String SHOP = """
            int price(host item) { return item.price }
            host cheaper(host one, host other) {
                if price(other) < price(one) { return other }
                return one
            }
            """;

    private final Scripts scripts = new Scripts("devanix").binding("axe", AXE).binding("bow", BOW);
    private final QuintetoEngine engine = scripts.engine();

    @Test
    void javaPassesObjectsAndGetsThemBack() throws Exception {
        engine.eval(SHOP + "host same(host value) { return value }");
        assertEquals(12L, engine.invokeFunction("price", BOW));
        Shop shop = engine.getInterface(Shop.class);
        assertEquals(7, shop.price(AXE));
        assertSame(AXE, shop.cheaper(BOW, AXE));
        for (Object value : Arrays.asList(null, 1_000, 'c', 0.1f, new int[0], List.of(1), "text")) {
            assertSame(value, engine.invokeFunction("same", new Object[] {value}));
        }
    }

    @Test
    void aHotFunctionTakesValuesOfAnyClass() {
        assertEquals("3500 ab 1.5\n", scripts.output(SHOP + """
                        host sum(host a, host b) { return a + b }
                        host total = 0
                        for i in 1..500 { total = sum(total, price(cheaper(bow, axe))) }
                        writeln total, " ", sum("a", 'b'), " ", sum(1.0, 0.5)
                        """));
    }

    @Test
    void aVariableStartsAsNull() {
        assertEquals(
                "null true false\n",
                scripts.output("host none\nvoid f() { host h; writeln h, \" \", h == none, \" \", axe == none }\nf()"));
        scripts.assertFails("host h\nint n = h", Kind.RUNTIME, 2, "no value");
        scripts.assertFails("host h\nh.price", Kind.RUNTIME, 2, "price");
    }

    @Test
    void valuesConvertBothWays() {
        assertEquals(List.of(1L, 2L), scripts.result("array a[2] of int = {1, 2}\nhost h = a\na[0] = 9\nh"));
        assertEquals(3.0, scripts.result("host h = 3\nint n = h\nfloat f = h\nf"));
        scripts.assertFails("host h = \"x\"\nint n = h", Kind.RUNTIME, 2, "expected int");
        scripts.assertFails("host h\nread h", Kind.COMPILE, 2, "host");
    }

    @Test
    void aTopLevelVariableIsInTheBindings() throws Exception {
        for (Bindings bindings : List.of(engine.createBindings(), new SimpleBindings())) {
            bindings.put("axe", AXE);
            engine.eval("host held = axe\nhost empty", bindings);
            assertSame(AXE, bindings.get("held"));
            assertTrue(bindings.containsKey("empty"));
            assertNull(bindings.get("empty"));
            bindings.put("held", BOW);
            assertEquals("bow", engine.eval("held.name", bindings));
        }
    }

    @Test
    void aReferenceParameterReplacesTheCallersObject() {
        assertEquals("bowaxebowaxe", scripts.output("""
                void swap($host a, $host b) { a, b = b, a }
                host top = axe
                void f() {
                    host local = bow
                    array shelf[1] of host = {axe}
                    string name() { return local.name }
                    swap(top, local)
                    write top.name, name()
                    swap(shelf[0], top)
                    write shelf[0].name, top.name
                }
                f()
                """));
        scripts.assertFails("void f($$host h) {\nh = axe }", Kind.COMPILE, 2, "read-only");
    }

    @Test
    void arraysAndFieldsShareTheirObjects() {
        assertEquals(
                Arrays.asList(BOW, null, AXE),
                scripts.result("array a[3] of host\nfor h in a { h = bow; break }\nhost array[] b = a\nb[2] = axe\nb"));
        assertEquals(
                Map.of("item", AXE, "count", 2L),
                scripts.result("box Slot { host item; int count }\nSlot s, t\ns.item, s.count = axe, 2\nt = s\nt"));
        scripts.assertFails(
                "host array[] f() { array a[1] of host; return a }\nf()[0] = axe", Kind.COMPILE, 2, "store");
    }

    @Test
    void aChoiceThatBecomesActiveHoldsNullAgain() {
        assertEquals("null []null", scripts.output("""
                box Slot { host item; string label }
                union U { { Slot slot; array rest[1] of host; int n }; bool off }
                U u
                u.slot.item, u.rest[0] = axe, bow
                u.off = true
                u.n = 1
                write u.slot.item, " [", u.slot.label, "]", u.rest[0]
                """));
    }

    @Test
    void aVariableThatHoldsAFunctionCanBeCalled() {
        Scripts bound = scripts.binding("next1", (LongUnaryOperator) n -> n + 1);
        assertEquals(7L, bound.result("int twice(host f, int n) { return f(f(n)) }\ntwice(next1, 5)"));
        bound.assertFails("host f = axe\nf(1)", Kind.RUNTIME, 2, "function");
    }

    @Test
    void aTaskKeepsItsObjectsOverAPause() throws Exception {
        engine.put("choose", (HostFunction) arguments -> ScriptTask.PAUSE);
        engine.eval(SHOP + "host shop(host first) { host second = choose(); return cheaper(first, second) }");
        ScriptTask task = engine.start("shop", BOW);
        assertFalse(task.resume(1_000));
        assertTrue(task.resume(1_000, AXE));
        assertSame(AXE, task.result());
    }

    @Test
    void aScriptsOwnUseOfTheNameStands() throws Exception {
        assertEquals(Map.of("port", 0L), scripts.result("host h\nbox host { int port }\nh"));
        assertEquals(5L, scripts.result("int host = 2\nint host(int host) { return host + 3 }\nhost(host)"));
        assertSame(AXE, scripts.result("{ box host { int port } }\nhost h = axe\nh"));
        assertEquals("axe", scripts.binding("host", AXE).result("host.name"));
        engine.eval("box host { int port }");
        assertEquals(Map.of("port", 0L), engine.eval("host h\nh"));
        scripts.assertFails("box host h", Kind.COMPILE, 1, "unknown type");
    }
}
