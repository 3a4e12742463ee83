package dev.quinteto.tests.kit;

import static dev.quinteto.QuintetoException.Kind.COMPILE;
import static dev.quinteto.QuintetoException.Kind.LIMIT;
import static dev.quinteto.QuintetoException.Kind.RUNTIME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoException;
import dev.quinteto.junit.ScriptExtension;
import dev.quinteto.junit.ScriptTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.function.Executable;

class ScriptExtensionTest {
    private static List<String> failure(Executable assertion) {
        return assertThrows(AssertionError.class, assertion)
                .getMessage()
                .lines()
                .toList();
    }

    @Nested
    class TheEngine {
        @RegisterExtension
        final ScriptExtension heza = ScriptExtension.of("heza").configure(engine -> engine.put("lives", 3));

        @RepeatedTest(2)
        void isFreshAndConfigured(ScriptTester script) {
            script.eval("lives = lives - 1  lives").assertResult(2);
        }

        @Test
        void hasAFixedSeedAndClock(ScriptTester script) throws QuintetoException {
            String draw = "R(1, 1000000000)";

            script.eval(draw)
                    .assertResult(Quinteto.builder("heza").seed(0).build().eval(draw));
            script.eval("Date() + ESP + Time()").assertResult("Sat 01-Jan-2000 12:00:00 PM");
        }

        @Test
        void neverSleeps(ScriptTester script) {
            script.eval("Wait(86400) out->1").assertOutput("1");
        }

        @Test
        void isLimited(ScriptTester script) {
            script.eval("Repeat(1, 900000000)").assertError(LIMIT, 1);
            script.eval("loop ?true? as ever end:ever").assertError(LIMIT, "quinteto.maxSteps");
        }

        @Test
        void readsOnlyItsScriptedInput(ScriptTester script) {
            script.input("4\n5\n").eval("data a in->a out->a").assertOutput("4");
            script.eval("in->a out->a").assertOutput("5");
            script.eval("in->a").assertError(RUNTIME, 1);
        }

        @Test
        void hasNoFilesByDefault(ScriptTester script) {
            assertThrows(IllegalStateException.class, script::files);
        }
    }

    @Nested
    class Assertions {
        @RegisterExtension
        final ScriptExtension hasya = ScriptExtension.of("hasya");

        @Test
        void aWrongOutputShowsTheLineAndADiff(ScriptTester script) {
            assertEquals(
                    List.of(
                            "<script>:2:1: the output differs",
                            "  mostrar('b ')",
                            "  ^",
                            "--- expected",
                            "+++ actual",
                            "@@ line 1 @@",
                            " a",
                            "-b",
                            "+b·"),
                    failure(() -> script.eval("mostrar('a')\nmostrar('b ')").assertOutput("a\nb\n")));
        }

        @Test
        void aWrongResultShowsTheStatementThatGaveIt(ScriptTester script) {
            script.eval("def signo(n):\n  si n < 0:\n    retorno '-'\n  retorno 1");

            assertEquals(
                    List.of("<script>:3:5: expected the result -1, but found \"-\"", "      retorno '-'", "      ^"),
                    failure(() -> script.call("signo", -5).assertResult(-1)));
        }

        @Test
        void integersCompareByValueButNotWithFloats(ScriptTester script) {
            script.eval("[1, [2.5, 'x'], Nada == Nada]").assertResult(List.of(1, List.of(2.5f, 'x'), 1L));

            assertLinesMatch(
                    List.of(".*expected the result 3.0, but found 3", ">>>>"),
                    failure(() -> script.eval("3").assertResult(3.0)));
        }

        @Test
        void aWrongErrorShowsTheRealOne(ScriptTester script) {
            assertLinesMatch(
                    List.of(
                            "expected a COMPILE error on line 1, but found a RUNTIME error",
                            ".*:1:.*",
                            "  1 / 0",
                            ">>>>"),
                    failure(() -> script.eval("1 / 0").assertError(COMPILE, 1)));
            assertLinesMatch(
                    List.of(".*expected a RUNTIME error that says 'zero', but the script ended normally", ">>>>"),
                    failure(() -> script.eval("1 / 1").assertError(RUNTIME, "zero")));
        }

        @Test
        void outputBeforeAnErrorCountsOnceTheErrorIsExpected(ScriptTester script) {
            String source = "mostrar(1)\n1 / 0";
            script.eval(source).assertError(RUNTIME, 2).assertOutput("1\n");
            assertEquals(2, script.eval(source).error().getLineNumber());

            assertEquals(
                    "expected no error, but found a RUNTIME error",
                    failure(() -> script.eval(source).assertOutput("1\n")).get(0));
        }

        @Test
        void anErrorThatNobodyLookedAtFailsTheNextRun(ScriptTester script) {
            script.eval("si");

            assertEquals(
                    "expected no error, but found a COMPILE error",
                    failure(() -> script.eval("1")).get(0));
        }

        @Test
        void aMissingFunctionFailsTheTest(ScriptTester script) {
            assertTrue(failure(() -> script.call("ausente")).get(0).contains("ausente"));
        }
    }

    @Nested
    class AtTheEnd {
        @RegisterExtension
        @Order(1)
        final ScriptExtension enderLang = ScriptExtension.of("enderlang").files(Path.of("src/consumer/engine"));

        private Path scratch;

        /** Ends the test for the extension a little early, to see how that goes. */
        @RegisterExtension
        @Order(2)
        final AfterEachCallback ending = context -> {
            assertEquals(
                    "expected no error, but found a RUNTIME error",
                    failure(() -> enderLang.afterEach(context)).get(0));
            assertFalse(Files.exists(scratch));
        };

        @Test
        void anUnseenErrorFailsTheTestAndTheScratchFolderGoes(ScriptTester script) throws IOException {
            scratch = script.files();
            script.eval("barrel.write(\"saved.txt\", barrel.exists(\"pom.xml\"));");
            assertEquals("true", Files.readString(scratch.resolve("saved.txt")));
            script.eval("armor_stand{ids: {1, 2}}").assertResult(Map.of("ids", Set.of(2, 1)));

            script.eval("barrel.read(\"absent.txt\");");
        }
    }
}
