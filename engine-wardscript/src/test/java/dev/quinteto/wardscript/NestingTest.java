package dev.quinteto.wardscript;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is nested as deep as is allowed must fit a stack of 512 kB. */
class NestingTest {
    private static final Scripts SCRIPTS = new Scripts("wardscript");
    private static final int DEEPEST = 200;

    /** One level of each kind, with the next at the '@'. */
    static List<String> levels() {
        return List.of(
                "(@)",
                "bool(@)",
                "same(@)",
                "o:same(@)",
                "[@].$root.$data",
                "{ a := @ }.a",
                "func { : @ }()",
                "func : r: r := @; end()",
                "func : r: r := 1, o.v := @; end()",
                "func : r: r := 1; nonlocal v := @; end()",
                "func : r: r := 1; @; end()");
    }

    /** Gives 1, and passes through every precedence at each level. */
    private static String nested(String level, int depth) {
        int hole = level.indexOf('@');
        return "v := 0, same := func { a : a }, o := { v := 0, same := func { self, a : a } };"
                + ("1 && 0 < 0 + 1 << " + level.substring(0, hole)).repeat(depth)
                + "1"
                + level.substring(hole + 1).repeat(depth);
    }

    @ParameterizedTest
    @MethodSource("levels")
    void expressionsNestTwoHundredDeep(String level) {
        assertEquals(1, SCRIPTS.result(nested(level, DEEPEST)));
        SCRIPTS.assertFails(nested(level, DEEPEST + 1), Kind.COMPILE, 1, "nested deeper");
    }

    @Test
    void prefixesNestTwoHundredDeep() {
        assertEquals(1, SCRIPTS.result("!#".repeat(DEEPEST / 2) + "1"));
        SCRIPTS.assertFails("!#".repeat(DEEPEST / 2) + "!1", Kind.COMPILE, 1, "nested deeper");
    }

    @Test
    void blocksNestTwoHundredDeep() {
        String source = "if 1 then loop ".repeat(DEEPEST / 2) + "x := 1;" + " exit; end end".repeat(DEEPEST / 2);
        assertEquals(1, SCRIPTS.result(source + " x"));
        SCRIPTS.assertFails("loop ".repeat(100_000), Kind.COMPILE, 1, "nested deeper");
    }

    /** Frames are larger before HotSpot has compiled the front end, as it soon has in the JVM of the tests. */
    @Test
    void aColdJvmHasRoomToo() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process cold = new ProcessBuilder(
                        java, "-Xint", "-cp", System.getProperty("java.class.path"), NestingTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(cold.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, cold.waitFor(), output);
    }

    public static void main(String[] arguments) {
        for (String level : levels()) {
            assertEquals(1, Scripts.onSmallStack(() -> SCRIPTS.engine().eval(nested(level, DEEPEST))), level);
        }
    }
}
