package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.util.AbstractList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Bytecode runs the base cases of a recursion apart. {@link Scripts} compares each outcome with the interpreter's. */
class HotRecursionTest {
    private static String fibonacci(Dialect dialect, String base) {
        String sum = "fib(n - 1) + fib(n - 2)";
        String function = switch (dialect) {
            case HEZA -> "block fib(n)\n?n < 2? as small -> %s end:small\n-> %s\nend:fib";
            case HASYA -> "def fib(n):\n    si n < 2: retorno %s\n    retorno %s";
            case ENDERLANG -> """
                        enchantment_table emerald fib(emerald n) {
                            target (n < 2) hit { totem_undying(%s); }
                            totem_undying(%s);
                        }""";
            case WARDSCRIPT -> "fib := func n: r:\nif n < 2 then r := %s;\nelse r := %s; end\nend;";
            case DEVANIX -> "int fib(int n) {\nif n < 2 { return %s }\nreturn %s\n}";
        };
        return function.formatted(base, sum);
    }

    @EachLanguage
    void theStepLimitFallsOnTheSameCall(Dialect dialect) {
        String script = lines(fibonacci(dialect, "n"), dialect.statement("fib(20)"));
        for (int steps = 4_094; steps < 4_102; steps++) {
            Limits limits = Limits.defaults().withMaxSteps(steps);
            Scripts scripts = dialect.scripts().with(builder -> builder.limits(limits));
            assertEquals(Kind.LIMIT, scripts.failure(script).kind());
        }
    }

    @EachLanguage
    void aBaseCaseCountsTowardTheDepth(Dialect dialect) {
        Limits limits = Limits.defaults().withMaxCallDepth(17);
        Scripts scripts = dialect.scripts().with(builder -> builder.limits(limits));
        String hot = lines(fibonacci(dialect, "n"), dialect.statement("fib(17)"));
        assertNumber(dialect == Dialect.WARDSCRIPT ? 1_597 % 256 : 1_597, scripts.result(hot));
        scripts.assertFails(lines(hot, dialect.statement("fib(18)")), Kind.LIMIT, 3, "depth");
    }

    @EachLanguage
    void aBaseCaseThatFailsIsInTheStack(Dialect dialect) {
        int[] leaves = {0};
        QuintetoException failure = dialect.scripts()
                .prepared(engine -> {
                    leaves[0] = 0;
                    engine.put("leaf", new Leaf(leaves));
                })
                .failure(lines(fibonacci(dialect, "leaf.value"), dialect.statement("fib(20)")));
        assertEquals(2, failure.getLineNumber());
        assertEquals("fib", failure.scriptStack().get(0).function());
    }

    public static final class Leaf {
        private final int[] reads;

        Leaf(int[] reads) {
            this.reads = reads;
        }

        public int getValue() {
            if (++reads[0] == 5_000) {
                throw new IllegalStateException("worn out");
            }
            return 1;
        }
    }

    @Test
    void aHostsListIsAskedItsSizeOnceInEachCall() {
        String script = """
                def f(n, q):
                    si q:
                        si n < 2: retorno n
                    retorno f(n - 1, q) + f(n - 2, q)
                f(18, q)
                asked.get()""";
        Object sizes = Dialect.HASYA
                .scripts()
                .prepared(engine -> {
                    AtomicInteger asked = new AtomicInteger();
                    engine.put("asked", asked);
                    engine.put("q", new AbstractList<Integer>() {
                        @Override
                        public Integer get(int index) {
                            return 0;
                        }

                        @Override
                        public int size() {
                            return asked.incrementAndGet();
                        }
                    });
                })
                .result(script);
        assertNumber(8_361, sizes);
    }

    @Test
    void aBaseCaseCanDeoptimizeAndHaveEffects() {
        String script = """
                hojas = 0
                def suma(n, x):
                    global hojas
                    si n == 0 o n == 1:
                        hojas += 1
                        retorno x * x
                    retorno suma(n - 1, x) + suma(n - 2, x)
                mostrar(suma(17, 1), suma(5, 4294967296), suma(5, 0.5), hojas)""";
        assertEquals(
                "2584 147573952589676412928 2.0 2600\n", Dialect.HASYA.scripts().output(script));
    }

    @EachLanguage
    void aFunctionThatCallsNothingCountsTowardTheDepth(Dialect dialect) throws Exception {
        for (Way way : Way.values()) {
            QuintetoEngine engine = dialect.builder()
                    .limits(Limits.defaults().withMaxCallDepth(8))
                    .build();
            way.applyTo(engine);
            engine.eval(Dialect.lines(
                    dialect.function("leaf", "n", "n + 1"),
                    dialect.function(
                            "count",
                            "unused",
                            "n",
                            dialect.declare("n", "0"),
                            dialect.loop("n < 200", dialect.assign("n", "leaf(n)")))));
            for (int i = 0; i < 30; i++) {
                engine.invokeFunction("count", 0);
            }
            String callee = "count";
            for (int depth = 2; depth <= 8; depth++) {
                engine.eval(dialect.function("at" + depth, "n", callee + "(n)"));
                callee = "at" + depth;
            }
            Checks.assertNumber(200, engine.invokeFunction("at7", 0));
            assertEquals(
                    QuintetoException.Kind.LIMIT,
                    assertThrows(QuintetoException.class, () -> engine.invokeFunction("at8", 0))
                            .kind());
        }
    }
}
