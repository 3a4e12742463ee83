package dev.quinteto.enderlang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.testing.Outcome;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private final Scripts scripts = new Scripts("enderlang");
    private final Scripts tight = scripts.with(builder -> builder.limits(Limits.defaults()
            .withMaxSteps(200_000)
            .withMaxAllocatedBytes(1 << 20)
            .withMaxOutputChars(10_000)));

    private static String repeated(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }

    /** Large sources run in two ways only, to keep this quick. */
    private void assertResult(Object expected, String source) {
        for (Way way : List.of(Way.AUTO, Way.COMPILE)) {
            Outcome outcome = Scripts.onSmallStack(() -> scripts.run(source, way));
            assertNull(outcome.failure());
            assertEquals(expected, outcome.result());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            repeater (true) { }                                                         # maxSteps
            spawner { slime_block; } exhausted (false)                                  # maxSteps
            grindstone f() { f(); } f();                                                # maxCallDepth
            sign t = "a"; repeater (true) { t += t; }                                   # maxAllocatedBytes
            bundle[16777216] v;                                                         # maxAllocatedBytes
            bundle[9000][9000][9000] v;                                                 # maxAllocatedBytes
            bundle[50000] v; repeater (true) { bundle w = v; }                          # maxAllocatedBytes
            bundle[50000] v; repeater (v == v) { }                                      # maxSteps
            bundle[50000] egg compass v; note_block (emerald i;; i++) { v[i] = i, i; }  # maxAllocatedBytes
            banner_pattern s; note_block (emerald i;; i++) { s.add(i); }                # maxAllocatedBytes
            banner_pattern s = {a}; repeater (true) { s = s + s; }                      # maxAllocatedBytes
            sign t = "aaaaaaaa"; note_block (emerald i; i < 14; i++) { t += t; } repeater (true) { t[0] = 'b'; }  # maxAllocatedBytes
            sign t = "aaaaaaaa"; note_block (emerald i; i < 14; i++) { t += t; } [t, t, t, t, t, t, t, t] + "";   # maxAllocatedBytes
            sign t = "00000000"; note_block (emerald i; i < 14; i++) { t += t; } repeater (true) { diamond(smithing_table(t)); }  # maxSteps
            repeater (true) { villager_offer("0123456789"); }                           # maxOutputChars
            """)
    void stops(String source, String setting) {
        tight.assertFails(source, QuintetoException.Kind.LIMIT, 1, setting);
    }

    @Test
    void anEndlessLineOfInputIsStopped() {
        tight.withInput("a".repeat(1 << 20))
                .assertFails("sign t; villager_request(t);", QuintetoException.Kind.LIMIT, 1, "quinteto.max");
    }

    @Test
    void aHostsListThatContainsOrSharesItselfIsSurvived() {
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        assertEquals("[[...]]\n", tight.binding("v", cycle).output("villager_offer(v)"));
        tight.binding("v", cycle).assertFails("v == v", QuintetoException.Kind.RUNTIME, 1, "nested deeper");
        List<?> shared = List.of();
        for (int i = 0; i < 50; i++) {
            shared = List.of(shared, shared);
        }
        tight.binding("v", shared).assertFails("v == v", QuintetoException.Kind.LIMIT, 1, "maxSteps");
        tight.binding("v", shared).assertFails("\"\" + v", QuintetoException.Kind.LIMIT, 1, "quinteto.max");
    }

    @Test
    void growingATextOrWorkingThroughASetTakesLinearSteps() {
        Outcome outcome = scripts.run("""
                sign t; banner_pattern s; emerald sum;
                note_block (emerald i; i < 50000; i++) { t += 'a'; s.add(i); sum += s[i] + t[i].toCode() - 97; }
                repeater (experience_bar(s) > 0) { sum -= s[0]; s.remove(s[0]); }
                sum
                """);
        assertEquals(0L, outcome.result());
        assertTrue(outcome.steps() < 500_000, outcome.steps() + " steps");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            (                               # 1     # )
            diamond(                        # 1     # )
            f(                              # 1     # )
            [                               # 1     # ]
            armor_stand{a:                  # 1     # }
            v[                              # 0     # ]
            !                               # true  # ``
            (1 + 2 *                        # 0     # % 2)
            {                               # 1     # }
            target (true) {                 # 1     # }
            note_block (emerald i; i < 1; i++) {    # 1 # }
            jukebox (1) { disc 1:           # 1     # }
            painting (p) {                  # x     # }
            """)
    void nestingEndsAtTwoHundred(String opener, String core, String closer) {
        String start = "bundle[1] v; structure p = armor_stand{x: 1}; "
                + "enchantment_table emerald f(emerald n) { totem_undying(n); }";
        assertNull(scripts.run(start + opener.repeat(200) + " " + core + closer.repeat(200))
                .failure());
        scripts.assertFails(
                start + opener.repeat(201) + " " + core + closer.repeat(201),
                QuintetoException.Kind.COMPILE,
                1,
                "deeper");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            diamond(        # )
            inventory(1,    # )
            f(              # )
            hooked(         # )[0]
            v[              # ]++
            sign(           # )[0].toCode()
            host(           # )
            """)
    void everyLevelOfNestingCanHoldEveryPrecedence(String opener, String closer) {
        String source =
                """
                anvil booleano -> entero; anvil booleano -> texto;
                bundle[2] v;
                enchantment_table emerald f(emerald n) { totem_undying(n); }
                enchantment_table bundle hooked(tripwire_hook emerald n) { totem_undying(v); }
                """ + ("false || true && true == -1 < 1 + 2 * " + opener).repeat(200) + "true" + closer.repeat(200);
        assertEquals(
                true, scripts.binding("host", (HostFunction) arguments -> 1).result(source));
    }

    @Test
    void aDeepCallCanBeTheFirstToNeedADeepBodyAndADeepType() {
        String level = "false || true && true == 0 < 1 + 2 * diamond(";
        String source = "anvil booleano -> entero; structure S0 { bundle open; }"
                + repeated(198, i -> "structure S" + (i + 1) + " { structure S" + i + " s; }")
                + "enchantment_table structure S198 make() { structure S198 s; totem_undying(s); }"
                + "enchantment_table emerald deep() { totem_undying " + level.repeat(197) + "experience_bar(make())"
                + ")".repeat(197) + "; }"
                + "emerald x = " + level.repeat(199) + "deep()" + ")".repeat(199) + "; x";
        assertEquals(1L, scripts.result(source));
        scripts.assertFails(
                source.replace("make())", "[x])"), QuintetoException.Kind.COMPILE, 1, "unknown variable 'x'");
    }

    @Test
    void deepBodiesCanCallEachOther() {
        String source = repeated(
                5, i -> "grindstone f" + i + "() " + "{".repeat(199) + "f" + (i + 1) + "();" + "}".repeat(199));
        assertResult(1L, source + "grindstone f5() { } f0(); 1");
    }

    @Test
    void longChainsAreNoNesting() {
        assertResult(20_000L, "emerald x = 1; x" + " + x".repeat(19_999));
        assertResult(true, "true" + " && true".repeat(20_000));
        assertResult("A", "'a'" + ".toUpper()".repeat(20_000));
        assertResult(
                19_999L,
                "emerald x;" + repeated(20_000, i -> "target (" + i + " == 19999) { x = " + i + "; } miss ") + "{ } x");
        assertResult(
                9_999L,
                "emerald x; jukebox (9999) {" + repeated(10_000, i -> "disc " + i + ": x = " + i + ";") + "} x");
    }

    @Test
    void longFunctionsAndLiteralsRun() {
        String function = "enchantment_table emerald f() { emerald x0;";
        assertResult(100_000L, function + "x0++;".repeat(100_000) + "totem_undying(x0); } f()");
        assertResult(
                100_000L,
                function + repeated(100_000, i -> "emerald x" + (i + 1) + " = x" + i + " + 1;")
                        + "totem_undying(x100000); } f()");
        assertResult(100_000L, "experience_bar([" + "1,".repeat(100_000) + "])");
        assertResult(100_000L, "experience_bar({" + repeated(100_000, i -> i + ",") + "})");
    }

    @Test
    void aChainOfTenThousandFirstCallsIsChecked() {
        String chain = repeated(
                10_000,
                i -> "enchantment_table bundle f" + i
                        + "(emerald n) { target (n == 0) { totem_undying([]); } totem_undying(f" + (i + 1)
                        + "(n - 1)); }");
        assertResult(
                List.of(),
                chain
                        + "enchantment_table bundle f10000(emerald n) { totem_undying([\"a\"]); } bundle sign v = f0(9); v");
    }

    @Test
    void typesThatNestWithoutEndAreRefused() {
        List<String> sources = List.of(
                repeated(5_000, i -> "structure S" + i + " { structure S" + (i + 1) + " s; }") + "structure S5000 { }",
                "structure S0 { }" + repeated(5_000, i -> "structure S" + (i + 1) + " { structure S" + i + " s; }"),
                "emerald v0;" + repeated(5_000, i -> "item_frame v" + (i + 1) + " = [v" + i + "];"),
                "bundle v0;" + repeated(5_000, i -> "bundle v" + (i + 1) + "; v" + i + "[0] = v" + (i + 1) + ";"));
        for (String source : sources) {
            scripts.assertFails(source, QuintetoException.Kind.COMPILE, 1, "nested deeper");
        }
    }

    @Test
    void typesThatDoubleAtEachLevelCostNothingUntilTheyHaveAValue() {
        String types = "structure A0 { bundle x; } structure B0 { bundle x; }"
                + repeated(
                        60,
                        i -> "structure @next { structure @this l; structure @this r; }"
                                .transform(line -> line.replace("@", "A") + line.replace("@", "B"))
                                .replace("next", String.valueOf(i + 1))
                                .replace("this", String.valueOf(i)));
        assertEquals(true, tight.result(types + "bundle structure A60 a; bundle structure B60 b = a; a == b"));
        tight.assertFails(types + "structure A60 a;", QuintetoException.Kind.LIMIT, 1, "quinteto.max");
    }

    @Test
    void aWideStructureWithOpenFieldsCanBeUsedOften() {
        String wide = "structure S {" + repeated(40_000, i -> "bundle f" + i + ";") + "} structure S s;";
        String uses = repeated(40_000, i -> "{ bundle[1] v; v[0] = s; }");
        assertEquals(List.of(), scripts.engine().check(wide + uses + "s.f7 = [1];"));
        scripts.assertFails(
                "structure S { bundle a; bundle b; } structure S s; bundle v; bundle w; s.a[0] = v; v[0] = w; w[0] = s;",
                QuintetoException.Kind.COMPILE,
                1,
                "contains itself");
    }

    @Test
    void aWideStructureCanBeDeclaredAgainAndUsedOften() throws ScriptException {
        String declarations = "structure S {" + repeated(40_000, i -> "emerald f" + i + ";") + "}"
                + repeated(40_000, i -> "bundle structure S v" + i + ";");
        QuintetoEngine engine = scripts.engine();
        engine.eval(declarations + "structure S s;");
        assertEquals(40_000L, engine.eval("s;" + declarations + "structure S s;" + "s.f0++;".repeat(40_000) + "s.f0"));
    }

    @Test
    void anEvalDoesNotPayForTheWidthOfAKeptStructure() throws ScriptException {
        QuintetoEngine engine = scripts.engine();
        engine.eval("structure S {" + repeated(200_000, i -> "emerald f" + i + ";") + "} structure S s;");
        for (int i = 0; i < 20_000; i++) {
            engine.eval("s.f" + i + " = " + i);
        }
        assertEquals(19_999L, engine.eval("s.f19999"));
    }
}
