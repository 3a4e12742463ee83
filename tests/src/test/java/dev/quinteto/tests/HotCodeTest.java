package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Way;
import java.io.IOException;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the compiler's short cuts must not change. */
@Timeout(120)
class HotCodeTest {
    @EachLanguage
    void aLoopSeesAnotherThreadChangeItsVariable(Dialect dialect) throws Exception {
        assertLoopEnds(dialect, Way.COMPILE, "1 - n");
        assertLoopEnds(dialect, Way.EAGER, "1 - n");
    }

    @Test
    void aLoopSeesItThoughAnOperationAlwaysDoesTheRefuelling() throws Exception {
        assertLoopEnds(Dialect.HASYA, Way.EAGER, "'x' * 200000");
    }

    private static void assertLoopEnds(Dialect dialect, Way way, String work) throws Exception {
        QuintetoEngine engine = dialect.engine();
        way.applyTo(engine);
        CountDownLatch running = new CountDownLatch(1);
        engine.put("started", (Runnable) running::countDown);
        FutureTask<Object> run = new FutureTask<>(() -> engine.eval(lines(
                dialect.declare("going", "1"),
                dialect.declare("n", "0"),
                dialect.statement("started()"),
                dialect.loop("going == 1", dialect.assign("n", work)),
                dialect.statement("going"))));
        Thread thread = new Thread(run);
        thread.setDaemon(true);
        thread.start();
        running.await();
        while (thread.isAlive() && !isInBytecode(thread)) {
            thread.join(5);
        }
        engine.put("going", 2);
        assertNumber(2, run.get());
    }

    private static boolean isInBytecode(Thread thread) {
        return Stream.of(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().startsWith("dev.quinteto.generated."));
    }

    @EachLanguage
    void aHotLoopGetsWhatTheHostHasPutSinceTheLastCall(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.put("limit", 200);
        engine.eval(dialect.function(
                "count", "", "i", dialect.declare("i", "0"), dialect.loop("i < limit", dialect.assign("i", "i + 1"))));
        for (int i = 0; i < 1_200; i++) {
            assertNumber(200, engine.invokeFunction("count"));
        }
        engine.put("limit", 7);
        assertNumber(7, engine.invokeFunction("count"));
    }

    @EachLanguage
    void aCallBetweenTwoReadsCanChangeTheVariable(Dialect dialect) {
        String script = lines(
                dialect.declare("n", "0"),
                dialect.function("bump", "", "0", dialect.increment("n")),
                dialect.loop(
                        "n < 240",
                        dialect.assign("n", "n + 1"),
                        dialect.statement("bump()"),
                        dialect.assign("n", "n + 1")),
                dialect.statement("n"));
        assertNumber(240, dialect.scripts().result(script));
    }

    @EachLanguage
    void theHostCanChangeAVariableBetweenTwoReads(Dialect dialect) {
        String script = lines(
                dialect.declare("n", "0"),
                dialect.declare("passes", "0"),
                dialect.loop(
                        "passes < 200",
                        dialect.assign("n", "passes"),
                        dialect.statement("reset.run()"),
                        dialect.assign("passes", "passes + n")),
                dialect.statement("passes"));
        Object passes = dialect.scripts()
                .prepared(engine -> engine.put("reset", (Runnable) () -> engine.put("n", 7)))
                .result(script);
        assertNumber(203, passes);
    }

    @EachLanguage
    void aRunningLoopCallsAFunctionThatHasBeenRedefined(Dialect dialect) {
        String script = lines(
                dialect.function("stride", "", "1"),
                dialect.declare("n", "0"),
                dialect.declare("passes", "0"),
                dialect.loop(
                        "n < 200",
                        dialect.assign("n", "n + stride()"),
                        dialect.assign("passes", "passes + 1"),
                        dialect.statement("seen(n)")),
                dialect.statement("passes"));
        Object passes = dialect.scripts()
                .prepared(engine ->
                        engine.put("seen", (HostFunction) arguments -> ((Number) arguments[0]).intValue() == 100
                                ? engine.eval(dialect.function("stride", "", "10"))
                                : null))
                .result(script);
        assertNumber(110, passes);
    }

    @EachLanguage
    void theHostCanReplaceAFunctionOfNumbers(Dialect dialect) {
        String script = countingWith(dialect, "after");
        Object passes = dialect.scripts()
                .prepared(engine -> engine.put("after", (IntUnaryOperator) n -> {
                    if (n == 99) {
                        engine.put("after", (LongUnaryOperator) m -> m + 10);
                    }
                    return n + 1;
                }))
                .result(script);
        assertNumber(110, passes);
    }

    @EachLanguage
    void aFunctionOfNumbersCanFailInALoop(Dialect dialect) {
        IOException broken = new IOException("out of numbers");
        QuintetoException failure = dialect.scripts()
                .binding("after", (Successor) n -> {
                    if (n == 150) {
                        throw broken;
                    }
                    return n + 1;
                })
                .failure(countingWith(dialect, "after"));
        assertSame(broken, failure.getCause());
        assertEquals(4, failure.getLineNumber());
    }

    public interface Successor {
        int of(int number) throws IOException;
    }

    private static String countingWith(Dialect dialect, String successor) {
        return lines(
                dialect.declare("n", "0"),
                dialect.declare("passes", "0"),
                dialect.loop("n < 200", dialect.assign("n", successor + "(n)"), dialect.assign("passes", "passes + 1")),
                dialect.statement("passes"));
    }

    @Test
    void aHostsEqualsCanChangeAVariable() {
        String script = """
                n = 0
                para i en rango(3000):
                    s = 'old'
                    t = h == k
                    si s == 'old': n += 1
                n""";
        Object unchanged = Dialect.HASYA
                .scripts()
                .binding("k", new Object())
                .prepared(engine -> engine.put("h", new Meddler(engine)))
                .result(script);
        assertNumber(0, unchanged);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t = no h", "cada x en h: salir", "x, y = h"})
    void aHostsSizeCanChangeAVariable(String statement) {
        String script = """
                n = 0
                para i en rango(3000):
                    s = 'old'
                    %s
                    si s == 'old': n += 1
                n""";
        Object unchanged = Dialect.HASYA
                .scripts()
                .prepared(engine -> engine.put("h", new AbstractList<Integer>() {
                    @Override
                    public Integer get(int index) {
                        return 0;
                    }

                    @Override
                    public Integer set(int index, Integer item) {
                        return 0;
                    }

                    @Override
                    public int size() {
                        engine.put("s", "new");
                        return 2;
                    }
                }))
                .result(script.replace("%s", statement));
        assertNumber(0, unchanged);
    }

    public record Meddler(QuintetoEngine engine) {
        @Override
        public boolean equals(Object other) {
            engine.put("s", "new");
            return this == other;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    @Test
    void aNumberThatOutgrowsAnIntParameterIsNotCut() {
        Dialect.HASYA
                .scripts()
                .binding("after", (IntUnaryOperator) n -> n)
                .assertFails("n = 1\nmientras n > 0: n = after(n) * 2", Kind.RUNTIME, 2, "2147483648");
    }

    @Test
    void aHotFunctionCanCallOneThatIsTooBigToCompile() {
        String script = "def big(x):\n" + "    x = x * 3 % 7 + 1\n".repeat(3_000) + """
                    retorno x
                def small(x): retorno big(x) + 1
                n = 0
                para i en rango(30): n += small(3)
                n""";
        assertEquals(120L, Dialect.HASYA.scripts().result(script));
    }

    @Test
    void aDeoptimizationDeepInARecursionLeavesEveryCallerItsResult() {
        String script = """
                def power(n):
                    si n == 0: retorno 1
                    retorno 2 * power(n - 1)
                para i en rango(400): power(10)
                cadena(power(100))""";
        assertEquals(BigInteger.TWO.pow(100).toString(), Dialect.HASYA.scripts().result(script));
    }

    @Test
    void aTopLevelSumCanGoFromIntegersToFloatsAndBack() {
        String script = """
                total = 0
                para i en rango(300):
                    x = 0
                    para k en rango(i % 20):
                        x = x * x / 64 + k
                    total += x
                total""";
        double expected = 0;
        for (int i = 0; i < 300; i++) {
            double x = 0;
            for (int k = 0; k < i % 20; k++) {
                x = x * x / 64 + k;
            }
            expected += x;
        }
        assertEquals(expected, Dialect.HASYA.scripts().result(script));
    }

    @Test
    void aLargeTableOfFlagsIsAListLikeAnyOther() {
        String script = """
                def tabla(): retorno [0] * 20000
                a = tabla()
                para i en rango(20000): a[i] = i - 200
                b = tabla()
                b[1] = -128
                b[2] = 'dos'
                c = tabla()
                c[0] = 5
                c.agregar(300)
                d = [7] + tabla()
                e = tabla()
                e[3] = -1
                e.ordenar()
                mostrar(a[:2], a[-1], b[:3], c[0], c[-1], d[:2], (tabla() + [0.5])[-2:], e[:2], tabla() == a * 0 + tabla())""";
        assertEquals(
                "[-200, -199] 19799 [0, -128, dos] 5 300 [7, 0] [0, 0.5] [-1, 0] 1\n",
                Dialect.HASYA.scripts().output(script));
    }
}
