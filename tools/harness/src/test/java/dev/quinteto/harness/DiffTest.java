package dev.quinteto.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiffTest {
    @Test
    void alignsLinesAndLeavesOutDistantOnes() {
        assertEquals(
                List.of("@@ line 2 @@", " b", " c", "+new", " d", " e", "...", " g", " h", "-i"),
                body("a\nb\nc\nd\ne\nf\ng\nh\ni\n", "a\nb\nc\nnew\nd\ne\nf\ng\nh\n"));
    }

    @Test
    void showsWhatATerminalWouldHide() {
        assertEquals(
                List.of("@@ line 1 @@", "-a b", "+a<U+00A0>b\\t<U+001B>\\r··  (no line end)"),
                body("a b\n", "a\u00A0b\t\u001B\r  "));
    }

    @Test
    void staysShortForLongTexts() {
        assertTrue(body("a\n".repeat(200_000), "b\n".repeat(200_000)).size() < 70);
    }

    private static List<String> body(String expected, String actual) {
        return Diff.between(expected, actual).lines().skip(2).toList();
    }
}
