package dev.quinteto.heza;

import static dev.quinteto.QuintetoException.Kind.RUNTIME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Console;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BuiltInsTest {
    private final Scripts heza = new Scripts("heza");

    @Test
    void integerTakesWhatInputWouldReadAsOne() {
        assertEquals("-2|7|1|100000000000000000000", heza.output("""
                out->Integer(-2.9), "|", Integer(" +007\t"), "|", Integer(true), "|", Integer(10.0^20)"""));
    }

    @Test
    void sizeCountsCodePointsOrDigits() {
        assertEquals("2 4 3 4", heza.output("""
                out->Size("😀ñ"), ESP, Size(true), ESP, Size(10.0^16), ESP, Size(None)"""));
    }

    @Test
    void textBuiltInsTakeTheTextFormOfAnything() {
        assertEquals("SS😀|oe|1.51.5|3|😀1", heza.output("""
                data v = "1😀"
                out->ToUpperCase("ß😀"), "|", Vocals(None), "|", Repeat(1.5, "2"), "|", v.Equals(""), "|", v.Reverse()
                """));
        assertEquals("", heza.output("out->Repeat(\"a\", -10^30), \"\" * 10^30"));
    }

    @Test
    void aBadArgumentFailsAtTheNameCalled() {
        for (String call : List.of(
                "Integer(\n\"1.0\")",
                "Integer(\nNone)",
                "Integer(\n10.0^308 * 10)",
                "Abs(\n\"1\")",
                "Sqrt(\n-1)",
                "Sin(\n10.0^308 * 10)",
                "Cos(\nNone)",
                "Ln(\n0)",
                "Log(\n1, 2)",
                "Log(\n2, -1)",
                "Repeat(\n1, None)",
                "R(\n2, 1)",
                "Wait(\n-1)",
                "Ear(\n0)",
                "Date(\n1)")) {
            heza.assertFails(call, RUNTIME, 1, "'" + call.substring(0, call.indexOf('(')) + "'");
        }
        heza.assertFails("Ln(10^400)", RUNTIME, 1, "too large");
        heza.assertFails("data v v.\nReverse(1)", RUNTIME, 2, "takes 0 arguments, but got 1");
        heza.assertFails("data v = \"a\" v.\nlength()", RUNTIME, 2, "member 'length', but found a string");
    }

    @Test
    void randomIntegersIncludeBothBoundsOfAnySize() {
        String draws = heza.output("loop 1:100:1 as k out->R(-1, \"1\"), ESP end:k");
        assertEquals(Set.of("-1", "0", "1"), Set.copyOf(List.of(draws.trim().split(" ", -1))));
        assertEquals(true, heza.result("data r = R(10^40, 10^41) r > 10^40 and r < 10^41 and r != R(10^40, 10^41)"));
    }

    @Test
    void dateAndTimeComeFromTheClock() {
        Clock clock = Clock.fixed(Instant.parse("2025-02-03T16:04:09Z"), ZoneOffset.ofHours(1));
        assertEquals(
                "Mon 03-Feb-2025 17:04:09 PM",
                heza.with(builder -> builder.clock(clock)).output("out->Date(), ESP, Time()"));
        assertEquals("00:00:00 AM", heza.result("Time()"));
    }

    @Test
    void theConsoleHasTheScreenTheKeysAndTheVoice() {
        RecordingConsole console = new RecordingConsole();
        String source = """
                CLS Wait(1.5) KEY() Talk("quiet", false) Talk("shown", true)
                out->Pressed("up"), Pressed("down"), Ear(true)""";
        String output = heza.with(builder -> builder.console(console))
                .run(source, Way.AUTO)
                .output();
        assertEquals("shown\ntruefalseEscuchando...\n42", output);
        assertEquals(List.of("clear", "sleep 1500", "key", "speak quiet", "speak shown"), console.events);
    }

    @Test
    void theOutputStatementPrintsAnyText() {
        String text = "a \"b\" @ \\n\n😀";
        HezaEngineFactory factory = new HezaEngineFactory();
        assertEquals(text + "\n", heza.output(factory.getProgram("CLS @ note", factory.getOutputStatement(text))));
        assertTrue(factory.getExtensions().contains("HZ"));
    }

    private static final class RecordingConsole implements Console {
        final List<String> events = new ArrayList<>();

        @Override
        public void sleep(Duration duration) {
            events.add("sleep " + duration.toMillis());
        }

        @Override
        public void clear() {
            events.add("clear");
        }

        @Override
        public void awaitKey() {
            events.add("key");
        }

        @Override
        public boolean isPressed(String key) {
            return key.equals("up");
        }

        @Override
        public boolean speak(String text) {
            return events.add("speak " + text);
        }

        @Override
        public String listen() {
            return "42";
        }
    }
}
