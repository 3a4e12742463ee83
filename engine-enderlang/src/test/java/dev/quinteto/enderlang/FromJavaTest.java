package dev.quinteto.enderlang;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptTask;
import dev.quinteto.testing.Outcome;
import dev.quinteto.testing.Scripts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FromJavaTest {
    private final Scripts scripts = new Scripts("enderlang");

    public static final class Golem {
        public double speed = 1.5;
        private int health = 10;

        public int getHealth() {
            return health;
        }

        public void setHealth(int health) {
            this.health = health;
        }

        public void rest() {
            health++;
        }

        public int hurt(int damage) {
            health -= damage;
            return health;
        }
    }

    private Scripts withHostValues() {
        return scripts.prepared(engine -> {
            engine.put("golem", new Golem());
            engine.put("n", 7);
            engine.put("half", 0.5f);
            engine.put("c", 'a');
            engine.put("word", "añ");
            engine.put("none", null);
            engine.put("list", new ArrayList<>(List.of(1, 2)));
            engine.put("array", new int[] {1, 2});
            engine.put("set", new LinkedHashSet<>(List.of(1, 2)));
            engine.put("entries", new HashMap<>(Map.of("x", 1)));
            engine.put("twice", (LongUnaryOperator) number -> number * 2);
        });
    }

    @Test
    void theLastExpressionReachesJavaAsACopy() {
        assertEquals(
                Map.of("n", 1L, "b", "c", "at", List.of(1.0, 2.0), "v", List.of(true), "s", Set.of("a")),
                scripts.result("armor_stand{n: 1, b: 'c', at: (1, 2), v: [true], s: {a}}; the_end"));
        assertNull(scripts.result("spawn { 1; }"));
        assertNull(scripts.result("end_portal; 1"));
        assertNull(scripts.result("villager_offer()"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            print(n / 2, " ", n * half, " ", -n, " ", cauldron(n / n), " ", n > half);      # 3 3.5 -7 1.0 true
            print(c + 'b', word + n, c == "a", word < "b", word[1], experience_bar(word));  # abañ7truetrueñ2
            print(list, array, set, none, list == array, list == [1, 2], none == 1);        # [1, 2][1, 2]{1, 2}nulltruetruefalse
            print(set + {3}, set - set, campfire(set)[1], set.contains(2), set == {2, 1});  # {1, 2, 3}{}2truetrue
            print(word.toUpper(), c.toCode(), c.isLetter(), word.length());                 # AÑ97true2
            egg pumpkin p = pumpkin(1, 1) * n; egg compass at = array; print(p, at);        # 7 ± 7(1.0, 2.0)
            print(diamond(smithing_table(half)), diamond(dispenser(half)), sign(smithing_table(list)));  # 10[1, 2]
            bundle gold_nugget v = set; banner_pattern emerald s = array; print(v, s);      # [1.0, 2.0]{1, 2}
            bundle[1] v; v[0] = golem; v[0].rest(); print(v[0].health);                     # 11
            structure P { emerald x; } structure P p = entries; print(p);                   # {x: 1}
            golem.health += 2; golem.speed *= 2; golem.health--; print(golem.health, golem.speed);  # 113.0
            observer(golem.rest); golem.hurt[4]; golem.speed; entries.x; print(golem.health);  # 7
            list[0] = 5; array[1]++; entries["y"] = 2; n = "text"; print(list, array, entries.y, n);  # [5, 2][1, 3]2text
            jukebox (n) { disc 7.0: print(twice(n)); }                                      # 14
            grindstone up(tripwire_hook item_frame x) { x++; } up(golem.health); up(list[1]); up(n); print(golem.health, list, n);  # 11[1, 3]8
            """)
    void hostValuesActAsTheirClassesSuggest(String source, String line) {
        assertEquals(line + "\n", withHostValues().output(source.replace("print(", "villager_offer(")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            emerald x = half;           # expected emerald from the host
            egg spidereye p = n;        # from 0 to 1
            target (n) { }              # expected redstone_torch
            golem + 1;                  # '+' cannot be applied
            word++;                     # cannot be applied
            n == "7";                   # '==' cannot be applied
            campfire(list);             # expected a banner_pattern
            banner_pattern s = list;    # expected book_and_quill
            n();                        # expected a function
            """)
    void checksOnHostValuesMoveToTheRun(String source, String words) {
        withHostValues().assertFails(source, QuintetoException.Kind.RUNTIME, 1, words);
    }

    @Test
    void paintingAndReadingAHostValueAreRefused() {
        withHostValues().assertFails("painting (golem) { }", QuintetoException.Kind.COMPILE, 1, "a host value");
        withHostValues().assertFails("villager_request(n)", QuintetoException.Kind.COMPILE, 1, "a host value");
    }

    @Test
    void hotHostArithmeticFollowsAChangeOfType() {
        assertEquals(502.5, withHostValues().result("""
                item_frame sum = twice(0);
                note_block (emerald i; i < 500; i++) { target (i == 498) { n = 2.5; } sum = sum + n / 7 * 0 + 1; }
                sum + n
                """));
    }

    @Test
    void onlyAHostsFunctionHidesABuiltIn() {
        assertEquals(
                -1L,
                scripts.binding("diamond", (LongUnaryOperator) number -> -number)
                        .result("diamond(1)"));
        assertEquals(8L, scripts.binding("inventory", 5).result("inventory(1, 2) + inventory"));
    }

    @Test
    void declarationsStayForTheNextEval() throws ScriptException {
        QuintetoEngine engine = scripts.engine();
        engine.eval("""
                beacon SIZE = 2; bundle[1] v; v[0] = "a"; anvil flotante -> entero;
                structure P { bundle[1] emerald xs; }
                enchantment_table emerald next(tripwire_hook emerald n) { totem_undying(++n); }
                """);
        assertEquals(List.of("a"), engine.get("v"));
        assertEquals(
                "[a]{xs: [0]}{ys: [0, 0]}4",
                engine.eval(
                        "structure Q { bundle[SIZE] ys; } structure P p; structure Q q; \"\" + v + p + q + next(2.5)"));
        assertEquals(1, engine.check("SIZE = 3").size());
        assertEquals(1, engine.check("v[0] = [1]").size());
        assertEquals(1, engine.check("v()").size());
        engine.eval("emerald SIZE; structure P { bundle[2] emerald xs; }");
        assertEquals("3{xs: [0, 0]}", engine.eval("SIZE = 3; structure P r; \"\" + SIZE + r"));
    }

    @Test
    void olderRoutinesFollowANewDeclarationOnlyIfItIsTheSame() throws ScriptException {
        QuintetoEngine engine = scripts.engine();
        engine.eval("""
                emerald a = 1; emerald b = 1;
                enchantment_table emerald f() { totem_undying(1); }
                enchantment_table emerald g() { totem_undying(1); }
                enchantment_table sign all() { totem_undying("" + a + b + f() + g()); }
                """);
        assertEquals("2121", engine.eval("""
                emerald a = 2; sign b = "2";
                enchantment_table emerald f() { totem_undying(2); }
                enchantment_table book g() { totem_undying('2'); }
                all()
                """));
    }

    @Test
    void aGlobalWhoseDeclarationNeverRanFailsAtItsUse() throws ScriptException {
        QuintetoEngine engine = scripts.engine();
        engine.eval("end_portal; emerald x; grindstone get() { x; } grindstone put() { x = 1; }");
        for (String call : List.of("get()", "put()")) {
            String message = assertThrows(QuintetoException.class, () -> engine.eval(call))
                    .getMessage();
            assertTrue(message.contains("declaration never ran"), message);
        }
        assertEquals(1L, engine.eval("emerald x; put(); x"));
    }

    @Test
    void whatTheHostPutsIsConvertedToTheDeclaredType() throws ScriptException {
        QuintetoEngine engine = scripts.engine();
        engine.eval("gold_nugget g;");
        engine.put("g", 3);
        assertEquals(1.5, engine.eval("g / 2"));
        engine.put("g", "three");
        assertEquals(
                QuintetoException.Kind.RUNTIME,
                assertThrows(QuintetoException.class, () -> engine.eval("g")).kind());
    }

    @Test
    void aCompiledScriptNeedsItsHostNamesAtEachEval() throws ScriptException {
        CompiledScript script = scripts.engine().compile("beacon K = 2; structure S { } K * factor");
        Bindings bindings = new SimpleBindings(new HashMap<>(Map.of("factor", 4)));
        assertEquals(8L, script.eval(bindings));
        assertEquals(8L, script.eval(bindings));
        assertEquals(
                QuintetoException.Kind.COMPILE,
                assertThrows(QuintetoException.class, script::eval).kind());
    }

    @Test
    void javaCallsRoutinesWithConvertedCopies() throws Exception {
        QuintetoEngine engine = scripts.engine();
        engine.eval("""
                structure P { emerald x; }
                enchantment_table sign f(structure P p, tripwire_hook book b, tripwire_hook item_frame any) {
                    b = b.toUpper();
                    totem_undying("" + p.x + b + any);
                }
                """);
        assertEquals("1A2", engine.invokeFunction("f", Map.of("x", 1), 'a', 2));
        assertEquals("3Bnull", engine.invokeMethod(Map.of("x", 3), "f", "b", null));
    }

    @Test
    void aTaskPausesInAHostFunction() throws Exception {
        QuintetoEngine engine = scripts.engine();
        engine.put("ask", (HostFunction) arguments -> ScriptTask.PAUSE);
        engine.eval("enchantment_table emerald f() { emerald n = ask(); totem_undying(n + 1); }");
        ScriptTask task = engine.start("f");
        assertFalse(task.resume(100));
        assertTrue(task.resume(100, 41));
        assertEquals(42L, task.result());
    }

    @Test
    void theFactoryWritesCodeThatRuns() {
        ScriptEngineFactory factory = new EnderLangEngineFactory();
        String text = "a\"\\\r\n\t\0😀// b";
        Outcome outcome = withHostValues()
                .run(factory.getProgram(
                        factory.getOutputStatement(text),
                        "emerald x = 3; // a comment",
                        factory.getMethodCallSyntax("golem", "hurt", "x")));
        assertEquals(text + "\n", outcome.output());
        assertEquals(7, ((Number) requireNonNull(outcome.result())).intValue());
    }

    @Test
    void olderCodeCallsWhatTheBindingsHoldUnderAHostsName() throws ScriptException {
        for (Bindings bindings : List.of(scripts.engine().createBindings(), new SimpleBindings())) {
            QuintetoEngine dice = scripts.engine();
            bindings.put("roll", (HostFunction) arguments -> 3);
            assertEquals(
                    3L, dice.eval("enchantment_table emerald older() { totem_undying(roll(6)); } older()", bindings));
            assertEquals(
                    7L,
                    dice.eval("enchantment_table emerald roll(emerald n) { totem_undying(n + 1); } older()", bindings));
            assertEquals(7L, dice.eval("older()", bindings));
            bindings.put("roll", (HostFunction) arguments -> 4);
            assertEquals(4L, dice.eval("older()", bindings));
            dice.eval("emerald roll;", bindings);
            String message = assertThrows(QuintetoException.class, () -> dice.eval("older()", bindings))
                    .getMessage();
            assertTrue(message.contains("expected a function"), message);
        }
    }

    @Test
    void aPausedFunctionCallsItsLatestVersion() throws Exception {
        String source =
                "enchantment_table emerald f(emerald n) { target (n == 0) { totem_undying VERSION; } wait(); totem_undying f(n - 1); }";
        QuintetoEngine game = scripts.binding("wait", (HostFunction) arguments -> ScriptTask.PAUSE)
                .engine();
        game.eval(source.replace("VERSION", "1"));
        ScriptTask redefined = game.start("f", 1);
        assertFalse(redefined.resume(100));
        game.eval(source.replace("VERSION", "2"));
        assertTrue(redefined.resume(100));
        assertEquals(2L, redefined.result());

        ScriptTask removed = game.start("f", 1);
        assertFalse(removed.resume(100));
        game.getBindings(ScriptContext.ENGINE_SCOPE).remove("f");
        assertTrue(removed.resume(100));
        assertEquals(2L, removed.result());
    }
}
