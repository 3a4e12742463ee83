package dev.quinteto.devanix;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.QuintetoException;
import dev.quinteto.testing.Scripts;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class GeneratedProgramsTest {
    private static final String PRELUDE = """
            box Item { int n; array v[3] of int; variant: float f; string s }
            int g = 3
            Item kept
            int bump($int n) { n = n + 1; return n }
            int down(int n) { if n <= 0 or n > 20 { return g }; return down(n - 1) + 1 }
            Item twin($$Item item) { return item }
            """;

    private final Scripts scripts = new Scripts("devanix");

    @Property(tries = 80, seed = "5", shrinking = ShrinkingMode.OFF)
    void allWaysAgree(@ForAll Random random) {
        String source = new Generator(random).program();
        QuintetoException failure = scripts.runUncutAndInSlices(source).failure();
        assertTrue(failure == null || failure.kind() == QuintetoException.Kind.RUNTIME, source + failure);
    }

    /** Writes well-typed programs that end, though not always well. */
    private record Generator(Random random) {
        String program() {
            String variables = "int a = 1, b = 2; float x = 0.5; string s; Item item\n";
            String body = variables + "int inner() { b = b + 1; return a }\nfor round in 1..30 {\n" + statements(3)
                    + "}\nwriteln a, b, x, s, item.n\n";
            return PRELUDE + (random.nextBoolean() ? body : "void main() {\n" + body + "}");
        }

        private String pick(String... options) {
            return options[random.nextInt(options.length)];
        }

        private String statements(int depth) {
            return statement(depth) + "\n" + statement(depth) + "\n";
        }

        private String statement(int depth) {
            return switch (random.nextInt(depth == 0 ? 7 : 11)) {
                case 0, 1 -> lvalue() + " = " + integer(3);
                case 2 -> lvalue() + ", " + lvalue() + " = " + integer(1) + ", " + integer(1);
                case 3 -> "x = x " + pick("+", "-", "*", "/") + " inttofloat(" + integer(2) + ")";
                case 4 -> pick("item = kept", "kept = twin(item)", "item.f = x", "item.s = s", "s = s + 'c'");
                case 5 -> "writeln " + integer(2) + ", " + condition(1);
                case 6 -> "if " + condition(1) + " { " + pick("next", "next", "break", "write item.f") + " }";
                case 7, 8 ->
                    "if " + condition(2) + " {\n" + statements(depth - 1) + "} else {\n" + statements(depth - 1) + "}";
                case 9 -> "for i in 1..4 step " + pick("1", "3") + " {\n" + statements(depth - 1) + "}";
                default -> "for e in item.v {\ne = bump(e) + round\n" + statements(depth - 1) + "}";
            };
        }

        private String lvalue() {
            return pick("a", "b", "g", "item.n", "kept.n", "item.v[round % 3]", "kept.v[round / 10]");
        }

        private String integer(int depth) {
            return switch (random.nextInt(depth == 0 ? 2 : 6)) {
                case 0 -> pick("1", "2", "7", "-3", "round", "4294967296", "length(s)", "floattoint(x)");
                case 1 -> lvalue();
                case 2 -> pick("bump(" + lvalue() + ")", "down(" + integer(depth - 1) + ")", "inner()");
                default ->
                    "(" + integer(depth - 1) + pick(" + ", " + ", " - ", " * ", " / 2 + ", " % 5 - ")
                            + integer(depth - 1) + ")";
            };
        }

        private String condition(int depth) {
            if (depth == 0 || random.nextBoolean()) {
                return integer(1) + pick(" < ", " <= ", " == ", " != ", " > ", " >= ") + integer(1);
            }
            return pick("", "not ") + "(" + condition(depth - 1) + pick(" and ", " or ") + condition(depth - 1) + ")";
        }
    }
}
