package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.DEVANIX;
import static dev.quinteto.tests.Dialect.ENDERLANG;
import static dev.quinteto.tests.Dialect.HASYA;
import static dev.quinteto.tests.Dialect.HEZA;
import static dev.quinteto.tests.Dialect.WARDSCRIPT;
import static dev.quinteto.tests.MemoryTrials.usedHeap;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.script.ScriptContext;
import javax.script.SimpleBindings;

/** Trials of retained memory against the real heap, each for a JVM of its own. */
final class RetentionTrials {
    private static final long SAMPLE_BYTES = 2 << 20;

    /** A kind of value, and how a script keeps some more of it. In the step, {@code @} stands for a number that counts up. */
    private record Sample(String kind, Dialect dialect, String setUp, String step) {}

    private RetentionTrials() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments[0].equals("sizes")) {
            compareWithHeap();
        } else {
            fillHeap(arguments[1]);
        }
        System.out.println("passed");
    }

    private static List<Sample> samples() {
        List<Sample> samples = new ArrayList<>(List.of(
                hasya("integers", "i * 999"),
                hasya("boxed numbers", "(i + 0.5) * (i % 2) o i * 999"),
                hasya("big integers", "(1 << 200) + i"),
                hasya("short strings", "cadena(i)"),
                hasya("long strings", "'x' * 500"),
                hasya("wide strings", "'\u03bb' * 100"),
                hasya("strings from the host", "fresh()"),
                hasya("strings that grew", "'x' * 40 + 'y' + 'z'"),
                hasya("pairs", "[Nada, i]"),
                hasya("lists", "[i, 'a', Nada]"),
                hasya("flags", "[0] * 500"),
                hasya("closures", "wrap(i)"),
                new Sample("strings", HEZA, "", "data s@ = \"x\" * 50000"),
                new Sample("histories", HEZA, "data trace h = 0", "h = \"x\" * 50000"),
                ward("nodes", "{next := h, v := 1}"),
                ward("wide nodes", "{next := h, a := 1, b := 2, c := 3, d := 4}"),
                ward("lists", "[h, 1, 2, 3]"),
                ward("strings", "{next := h, v := fresh()}"),
                ward("closures", "wrap(h)"),
                new Sample("shapes", WARDSCRIPT, "h := nil;", "h := {next := h, a@ := 1, b@ := 2};"),
                new Sample("arrays", DEVANIX, "", "array t@[99] of array[99] of float"),
                new Sample("records", DEVANIX, "box P { int a; string b }", "array t@[999] of P"),
                new Sample("types", DEVANIX, "", "box P@ { int a; string b; float c }"),
                new Sample("bundles", ENDERLANG, "", "bundle[9999] emerald b@;"),
                new Sample(
                        "sets",
                        ENDERLANG,
                        "banner_pattern emerald s; emerald n;",
                        ENDERLANG.loop("n < 999 * @", "s.add(n);", "n = n + 1;"))));
        for (Dialect dialect : Dialect.values()) {
            Hoards hoards = new Hoards(dialect);
            String body =
                    dialect.loop("a < 9", dialect.statement("rest(a, \"text\")"), dialect.assign("a", "a + f@(1)"));
            samples.add(new Sample("variables", dialect, "", dialect.declare("name@", "1")));
            samples.add(new Sample("small functions", dialect, "", dialect.function("f@", "a", "a + 1")));
            samples.add(new Sample(
                    "large functions", dialect, "", dialect.function("f@", "a", "a", (body + "\n").repeat(20))));
            samples.add(new Sample("foreign Bindings", dialect, "", dialect.declareText("s@", "fresh()")));
            samples.add(new Sample("paused tasks", dialect, hoards.holdInLocal(0), ""));
        }
        return samples;
    }

    private static Sample hasya(String kind, String item) {
        String setUp = "h = []\ndef wrap(a):\n  def f(): retorno a\n  retorno f";
        return new Sample(kind, HASYA, setUp, "para i en rango(999): h.agregar(" + item + ")");
    }

    private static Sample ward(String kind, String value) {
        String setUp = "h := nil; wrap := func a: r: r := func: s: s := a; end; end;";
        return new Sample(kind, WARDSCRIPT, setUp, new Hoards(WARDSCRIPT).times(250, "i", "h := " + value + ";"));
    }

    private static void compareWithHeap() throws Exception {
        // The first reading of the heap loads classes, whose garbage it would report.
        usedHeap();
        List<String> misses = new ArrayList<>();
        for (Sample sample : samples()) {
            double ratio = figureOverHeap(sample);
            String line = String.format(Locale.ROOT, "%-10s %-22s %.2f", sample.dialect(), sample.kind(), ratio);
            System.out.println(line);
            if (!(ratio >= 0.5 && ratio <= 2)) {
                misses.add(line);
            }
        }
        assertEquals(List.of(), misses);
    }

    private static double figureOverHeap(Sample sample) throws Exception {
        QuintetoEngine engine = sample.dialect().engine();
        if (sample.kind().startsWith("foreign")) {
            engine.setBindings(new SimpleBindings(), ScriptContext.ENGINE_SCOPE);
        }
        engine.put("fresh", (HostFunction) arguments -> "x".repeat(500));
        engine.put("rest", (HostFunction) arguments -> ScriptTask.PAUSE);
        engine.eval(sample.setUp());
        List<ScriptTask> tasks = new ArrayList<>();
        // The first steps load classes.
        keepMore(sample, engine, tasks, 0, 2);
        long figure = engine.retainedBytes();
        long heap = usedHeap();
        for (int steps = 2; engine.retainedBytes() - figure < SAMPLE_BYTES; steps *= 2) {
            keepMore(sample, engine, tasks, steps, 2 * steps);
        }
        long heapGrowth = usedHeap() - heap;
        double ratio = (double) (engine.retainedBytes() - figure) / heapGrowth;
        tasks.forEach(ScriptTask::cancel);
        return ratio;
    }

    private static void keepMore(Sample sample, QuintetoEngine engine, List<ScriptTask> tasks, int from, int to)
            throws Exception {
        for (int step = from; step < to; step++) {
            if (sample.step().isEmpty()) {
                tasks.add(engine.start("fill"));
                tasks.get(step).resume(1_000);
            } else {
                engine.eval(sample.step().replace("@", Integer.toString(step)));
            }
        }
    }

    /** Without a limit on retained memory, only the end of the heap stops a script that hoards a little in each eval. */
    private static void fillHeap(String step) throws Exception {
        QuintetoEngine engine = HASYA.builder().limits(Limits.untrusted()).build();
        engine.eval("l = []");
        for (int failures = 0; failures < 5; failures++) {
            assertFails(Kind.LIMIT, "not enough memory", () -> {
                while (true) {
                    engine.eval(step);
                }
            });
        }
        assertNumber(42, engine.eval("6 * 7"));
        engine.eval("l = []");
        assertNumber(1_000_000, engine.eval("largo('a' * 1000000)"));
    }
}
