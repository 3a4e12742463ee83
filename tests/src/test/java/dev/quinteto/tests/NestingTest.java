package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Source of the deepest nesting allowed, on a small stack. That takes a new JVM, because frames are largest while their
 * methods are interpreted or only quickly compiled.
 */
class NestingTest {
    private static final int DEPTH = 200;

    /** Each operator binds more tightly than the last, and none skips its right operand. */
    private static final String HASYA_OPERATORS = "0 o 1 y 1 == 1 | 1 & 1 << 0 + 0 * 1 ** ";

    private static final String HEZA_OPERATORS = "0 or 1 == 1 + 0 * 1^";

    @TempDir
    Path folder;

    @Test
    void twoHundredLevelsFitASmallStackInANewJvm() throws Exception {
        assertPassesWith("-XX:TieredStopAtLevel=1");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"-Xint", "-Xbatch"})
    void theyAlsoFitWithOtherFrameSizes(String option) throws Exception {
        assertPassesWith(option);
    }

    private void assertPassesWith(String option) throws Exception {
        String classPath = System.getProperty("java.class.path");
        assertEquals(
                "passed\n",
                Installation.run(
                        folder, "java", option, "-cp", classPath, getClass().getName()));
    }

    public static void main(String[] arguments) {
        hasyaSources()
                .forEach(source -> assertEquals(1L, Dialect.HASYA.scripts().result(source)));
        hezaSources()
                .forEach(source -> assertEquals(true, Dialect.HEZA.scripts().result(source)));
        System.out.println("passed");
    }

    private static List<String> hasyaSources() {
        List<String> sources = new ArrayList<>();
        for (String level : List.of(
                "f(#)", "f(x = #)", "relu(#)", "l.contar(#)", "(#)", "l[#]", "l[:#][0]", "[#][0]", "[#].quitar()")) {
            String expression = nested(DEPTH, HASYA_OPERATORS + level, "1");
            sources.add("l = [1, 1]\ndef f(x): retorno x\ndef g(): retorno " + expression + "\ng()");
        }
        sources.add(nested(DEPTH / 4, "0 o 1 y no 0 == 1 | 1 & 1 << 0 + 0 * -1 ** +(#)", "1"));
        for (String header :
                List.of("si 1:", "para i en rango(1):", "cada i en 'a':", "hace mientras 0:", "def f():")) {
            String blocks = IntStream.range(0, DEPTH)
                    .mapToObj(depth -> " ".repeat(depth) + header + "\n")
                    .collect(Collectors.joining());
            sources.add(blocks + " ".repeat(DEPTH) + "pasar\n1");
        }
        return sources;
    }

    private static List<String> hezaSources() {
        List<String> sources = new ArrayList<>();
        for (String level : List.of("f(#)", "Abs(#)", "v.Equals(#)", "f(#)^1", "(#)")) {
            String expression = nested(DEPTH - 1, HEZA_OPERATORS + level, "1");
            sources.add("data v block f(x) -> x end:f block g() -> " + expression + " end:g g()");
        }
        sources.add(nested(DEPTH / 4, "0 or not 0 == 1 + 0 * -1^-(#)", "1"));
        for (String header : List.of("?1? as a%d", "loop 1:1:1 as a%d", "loop 0? as a%d", "block a%d()")) {
            String bodies = "";
            for (int depth = 0; depth < DEPTH; depth++) {
                bodies = header.formatted(depth) + " " + bodies + " end:a" + depth;
            }
            sources.add(bodies + " true");
        }
        return sources;
    }

    /** Puts a level in the place of its own {@code #}, again and again. */
    private static String nested(int depth, String level, String innermost) {
        int hole = level.indexOf('#');
        return level.substring(0, hole).repeat(depth)
                + innermost
                + level.substring(hole + 1).repeat(depth);
    }
}
