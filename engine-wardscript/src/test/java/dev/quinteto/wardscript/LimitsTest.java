package dev.quinteto.wardscript;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.io.Reader;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.script.CompiledScript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private static final Scripts SCRIPTS = new Scripts("wardscript");
    private static final Limits TIGHT = Limits.defaults()
            .withMaxSteps(200_000)
            .withMaxAllocatedBytes(1 << 20)
            .withMaxOutputChars(1_000);
    private static final String IMPORTS =
            "io := import(\"file\"), num := import(\"number\"), str := import(\"string\");";

    /** Runs a body 65,536 times. */
    private static String often(String body) {
        return "i := 0, j := 0; loop " + body + " i := i + 1, j := j + !i; if !i && !j then exit; end end ";
    }

    private static String numbered(int count, String pattern, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("@", Integer.toString(i)))
                .collect(Collectors.joining(separator));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    maxSteps          | loop end
                    maxSteps          | s := str.String("0123456789abcdef"); loop s:contains(s); end
                    maxCallDepth      | f := func { : f() }; f();
                    maxAllocatedBytes | loop n := { a := 1 }; end
                    maxAllocatedBytes | loop "text"; end
                    maxAllocatedBytes | loop [1, 2]; end
                    maxAllocatedBytes | f := nil; loop f := (func { g : func { : g } })(f); end
                    maxAllocatedBytes | s := str.String("a"); loop s:concat(s); end
                    maxAllocatedBytes | n := 3; loop n := num.mul(n, n); end
                    maxOutputChars    | loop print(65); end
                    maxOutputChars    | loop num.prnum(1); end
                    maxOutputChars    | loop io.stderr:puts("a"); end
                    """)
    void everyAttackMeetsItsLimit(String setting, String attack) {
        SCRIPTS.with(builder -> builder.limits(TIGHT)).assertFails(IMPORTS + attack, Kind.LIMIT, 1, setting);
    }

    @Test
    void fileWritesCountAsOutput(@TempDir Path folder) {
        SCRIPTS.with(builder -> builder.limits(TIGHT).files(folder))
                .assertFails(IMPORTS + "f := io.open(\"a\", 2); loop f:put(0); end", Kind.LIMIT, 1, "maxOutputChars");
    }

    @Test
    void anEndlessLineMeetsALimit() {
        Reader endless = new Reader() {
            @Override
            public int read(char[] chars, int offset, int length) {
                Arrays.fill(chars, offset, offset + length, 'a');
                return length;
            }

            @Override
            public void close() {}
        };
        SCRIPTS.with(builder -> builder.limits(TIGHT).input(endless))
                .assertFails("input();", Kind.LIMIT, 1, "maxSteps");
    }

    @Test
    void sharedAndDeepListsCrossToJavaAndBack() throws Exception {
        QuintetoEngine engine = SCRIPTS.engine();
        List<?> doubled = (List<?>) engine.eval("l := [];" + "l := [l, l];".repeat(50) + "l");
        assertSame(doubled.get(0), doubled.get(1));
        engine.put("doubled", doubled);
        assertEquals(1, engine.eval("l := doubled.$root; l.$data == l.$next.$data"));
        engine.put("deep", Scripts.onSmallStack(() -> engine.eval("l := [];" + often("l := [l];") + "l")));
        assertEquals(2, Scripts.onSmallStack(() -> engine.eval("type(deep)")));
    }

    @Test
    void aMillionLinksAreNoDepth() {
        String source = IMPORTS + "s := str.String(\"a\");" + "s:concat(s);".repeat(20) + "s.$root";
        assertEquals(
                "a".repeat(1 << 20),
                Scripts.onSmallStack(() -> SCRIPTS.run(source, Way.AUTO).result()));
    }

    @Test
    void copiesOfSharedTailsAreCharged() {
        String source =
                "s := nil, l := nil;" + often("s := { $char := 97, $next := s }, l := { $data := s, $next := l };");
        Scripts scripts =
                SCRIPTS.with(builder -> builder.limits(Limits.defaults().withMaxSteps(2_000_000)));
        assertEquals(
                Kind.LIMIT,
                scripts.run(source + "{ $root := l }", Way.AUTO).failure().kind());
    }

    @Test
    void exposingVariablesTakesNoLastingMemory() {
        String source =
                "bump := func : nil: nonlocal n := n + 1; end; f := func n: n: bump(); end;" + often("r := f(i);");
        assertEquals(
                0,
                SCRIPTS.with(builder -> builder.limits(Limits.defaults().withMaxAllocatedBytes(1_000)))
                        .result(source + "r"));
    }

    @Test
    void aCallWithAHugeFrameLooksAtCancellation() throws Exception {
        QuintetoEngine engine = SCRIPTS.engine();
        engine.eval("f := func : nil: exit;" + "a.b;".repeat(5_000) + "end;");
        Kind kind = Scripts.onSmallStack(() -> {
            Thread.currentThread().interrupt();
            return assertThrows(QuintetoException.class, () -> engine.invokeFunction("f"))
                    .kind();
        });
        assertEquals(Kind.CANCELLED, kind);
    }

    @Test
    void onceSlotsGoWithTheirSource() throws Exception {
        QuintetoEngine engine = SCRIPTS.engine();
        CompiledScript unrelated = engine.compile("#0");
        WeakReference<Object> evaluated = new WeakReference<>(engine.eval("#func { : #1 }"));
        WeakReference<Object> compiled =
                new WeakReference<>(engine.compile("#func { : #1 }").eval());
        for (int i = 0; i < 50 && (evaluated.get() != null || compiled.get() != null); i++) {
            System.gc();
            unrelated.eval();
        }
        assertNull(evaluated.get());
        assertNull(compiled.get());
    }

    @Test
    void namesWithAVariableInEveryScopeAreChargedAsTheyAreResolved() {
        String source = "func : nil: if 0 then x := 1; end ".repeat(190) + "x;".repeat(200_000) + "end;".repeat(190);
        QuintetoException failure = SCRIPTS.run(source, Way.AUTO).failure();
        assertTrue(failure.getMessage().contains("maxAllocatedBytes"), failure.getMessage());
    }

    @Test
    void longChainsRun() {
        assertEquals(20_000 % 256, SCRIPTS.result("0" + " + 1".repeat(20_000)));
        assertEquals(2, SCRIPTS.result("n := { n := 0 }; n.n := n; type(n" + ".n".repeat(20_000) + ")"));
        assertEquals(1, SCRIPTS.result("if 0 then " + "else-if 0 then ".repeat(20_000) + "else - x := 1; x"));
    }

    @Test
    void largeFunctionsAndLiteralsRun() {
        assertEquals(2, SCRIPTS.result("(func : v99999: " + numbered(100_000, "v@ := 2;", "") + " end)()"));
        assertEquals(100_000, ((List<?>) SCRIPTS.result("[" + "1,".repeat(100_000) + "]")).size());
        assertEquals(3, SCRIPTS.result("{" + numbered(100_000, "m@ := 3", ",") + "}.m99999"));
    }
}
