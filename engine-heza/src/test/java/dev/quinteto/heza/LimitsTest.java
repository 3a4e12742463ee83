package dev.quinteto.heza;

import static dev.quinteto.QuintetoException.Kind.COMPILE;
import static dev.quinteto.QuintetoException.Kind.LIMIT;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Console;
import dev.quinteto.Limits;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.io.Reader;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static final Limits SMALL = Limits.defaults()
            .withMaxSteps(200_000)
            .withMaxAllocatedBytes(1 << 20)
            .withMaxOutputChars(1_000);

    private final Scripts heza = new Scripts("heza");
    private final Scripts limited = heza.with(builder -> builder.limits(SMALL));

    @Test
    void endlessWorkRunsOutOfSteps() {
        for (String attack : List.of(
                "loop true? as w endlap:w end:w",
                "loop 1:2:1 as k k = 0 end:k",
                "data t = \"a\" * 200000 Equals(t, \"a\" * 100000 + \"b\")",
                "data t = \"a\" * 300000 Vocals(t)",
                "data t = \"a\" * 300000 ToLowerCase(t)",
                "data a = \"a\" * 300000, b = a * 1 loop 1:100:1 as k data same = a == b end:k",
                "loop 1:100:1 as k Integer(\"" + " ".repeat(100_000) + "1\") end:k",
                "out->2^2000000",
                "Integer(\"9\" * 300000)")) {
            limited.assertFails(attack, LIMIT, 1, "quinteto.maxSteps");
        }
    }

    @Test
    void hugeValuesAreRefusedBeforeTheyAreMade() {
        for (String attack : List.of(
                "9^9999999999",
                "2^(10^30)",
                "\"ab\" * 10^12",
                "Repeat(\"ab\", 10^40)",
                "data t = \"ab\" loop true? as w t = t + t end:w",
                "data t = \"a\" * 300000 loop true? as w t = t.Reverse() end:w",
                "data trace v loop true? as w v = 1 end:w",
                "block f() data trace v loop true? as w v = trace:v end:w end:f f()",
                "loop true? as w condition = 1 end:w")) {
            limited.assertFails(attack, LIMIT, 1, "quinteto.maxAllocatedBytes");
        }
        heza.with(builder -> builder.limits(Limits.defaults())).assertFails("\"ab\" * 10^12", LIMIT, 1, "memory");
    }

    @Test
    void squaringAndHugeLiteralsAreStopped() {
        limited.assertFails("data n = 3 loop true? as w n = n * n end:w", LIMIT, 1, "quinteto.max");
        limited.assertFails("9".repeat(1_000_000), LIMIT, 1, "quinteto.max");
    }

    @Test
    void outputAndCallDepthAreLimited() {
        limited.assertFails("loop true? as w Talk(\"again\", false) end:w", LIMIT, 1, "quinteto.maxOutputChars");
        heza.assertFails("block f()\n-> f() end:f f()", LIMIT, 2, "quinteto.maxCallDepth");
        assertEquals(1_999L, heza.result("block f(n) ?n? as c -> 1 + f(n - 1) end:c -> 0 end:f f(1999)"));
        String inLoop = "block f() loop 1:3:1 as k ?k == 3? as last\nf() end:last end:k end:f f()";
        heza.assertFails(inLoop, LIMIT, 2, "quinteto.maxCallDepth");
    }

    @Test
    void waitingCountsAsTime() {
        Scripts sleepy = heza.with(builder ->
                builder.console(new Console() {}).limits(Limits.defaults().withTimeout(Duration.ofMillis(50))));
        String message = sleepy.run("Wait(10^30)", Way.AUTO).failure().getMessage();
        assertTrue(message.contains("quinteto.timeoutMillis"), message);
    }

    @Test
    void endlessInputIsStopped() {
        for (char c : List.of('x', '\n')) {
            limited.with(builder -> builder.input(endless(c))).assertFails("data a in->a", LIMIT, 1, "quinteto.max");
        }
    }

    @Test
    void growingTextsAndHistoriesStayInsideTheUsualLimits() {
        assertEquals(
                300_000L,
                heza.result("data s = \"\" loop Size(s) < 300000? as w s = s + \"ab\" s = \"c\" + s end:w Size(s)"));
        assertEquals(500_005L, heza.result("data trace v = 0 loop 1:100000:1 as k v = 1 end:k Size(trace:v)"));
    }

    @Test
    void twoHundredLevelsCompileAndMoreDoNot() {
        List<IntFunction<String>> nestings = List.of(
                depth -> "(".repeat(depth) + "1" + ")".repeat(depth),
                depth -> "1 or 1 == 1 + 1 * 1^Abs(".repeat(depth) + "1" + ")".repeat(depth),
                depth -> "-".repeat(depth) + "1",
                depth -> "not ".repeat(depth) + "1 and 1",
                depth -> bodies(depth, "?1? as a#"),
                depth -> bodies(depth, "block a#()"));
        for (IntFunction<String> nesting : nestings) {
            assertEquals(1L, heza.result(nesting.apply(200)));
            heza.assertFails(nesting.apply(201), COMPILE, 1, "nested deeper than 200");
        }
        assertEquals(1L, heza.result(bodies(200, "loop 1:1:1 as a#")));
    }

    @Test
    void longFlatSourcesRun() {
        assertEquals(100_000L, heza.result("block f(n) " + "n = n + 1 ".repeat(100_000) + "-> n end:f f(0)"));
        assertEquals(20_000L, heza.result("0" + " + 1".repeat(20_000)));
        assertEquals(7L, heza.result("0" + " or 0".repeat(20_000) + " or 7"));
        assertEquals(1L, heza.result("?0? as a end:a default? as a end:a ".repeat(10_000) + "1"));
        assertEquals("x", heza.binding("s", List.of("x")).result("s" + ".subList(0, 1)".repeat(500) + ".get(0)"));
    }

    @Test
    void aDecimalCanHaveAnyLength() {
        String tenth = "0.1" + "0".repeat(5_000) + "1";
        assertEquals("0 0.1 0.2 ", heza.output("loop 0:0.2:" + tenth + " as k out->k, ESP end:k"));
        assertEquals(0.1, heza.withInput(tenth).result("data a in->a a"));
    }

    @Test
    void aHundredThousandVariablesRun() {
        String declarations = numbered(100_000, "data v# = #");
        for (String source : List.of(declarations + "v99999", "block f() " + declarations + "-> v99999 end:f f()")) {
            assertEquals(99_999L, heza.run(source, Way.COMPILE).result());
        }
    }

    private static String numbered(int count, String template) {
        return IntStream.range(0, count)
                .mapToObj(i -> template.replace("#", Integer.toString(i)) + " ")
                .collect(joining());
    }

    private static String bodies(int depth, String header) {
        return numbered(depth, header)
                + IntStream.range(0, depth)
                        .mapToObj(i -> "end:a" + (depth - 1 - i) + " ")
                        .collect(joining())
                + "1";
    }

    private static Reader endless(char c) {
        return new Reader() {
            @Override
            public int read(char[] buffer, int offset, int length) {
                Arrays.fill(buffer, offset, offset + length, c);
                return length;
            }

            @Override
            public void close() {}
        };
    }
}
