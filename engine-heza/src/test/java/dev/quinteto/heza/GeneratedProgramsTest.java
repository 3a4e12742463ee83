package dev.quinteto.heza;

import static dev.quinteto.QuintetoException.Kind.COMPILE;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.quinteto.Limits;
import dev.quinteto.QuintetoException;
import dev.quinteto.testing.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class GeneratedProgramsTest {
    private static final Limits LIMITS = Limits.defaults().withMaxSteps(20_000).withMaxAllocatedBytes(1 << 18);

    @Property(tries = 100, seed = "5", shrinking = ShrinkingMode.OFF)
    void allWaysAgree(@ForAll Random random) {
        String source = new Writer(random).program();
        QuintetoException failure = new Scripts("heza")
                .with(builder -> builder.limits(LIMITS))
                .runUncutAndInSlices(source)
                .failure();
        if (failure != null) {
            assertNotEquals(COMPILE, failure.kind(), failure.render());
            assertNull(failure.getCause(), source);
        }
    }

    /** Writes programs that compile, and that mostly run for a while before a type or a zero ends them. */
    private static final class Writer {
        private static final String NUMBERS = "1 2 3 7 -5 0.5 -2.25 true 3037000500 9223372036854775807 (-2^63)";
        private static final String ODD_VALUES = "0 0.0 false None \"\" \"ñ😀\" (10^30) (10.0^308) trace:t";

        private final Random random;
        private final List<String> variables = new ArrayList<>(List.of("a", "b", "t", "condition"));
        private final List<String> loops = new ArrayList<>();
        private int functions;
        private int aliases;

        Writer(Random random) {
            this.random = random;
        }

        String program() {
            StringBuilder source = new StringBuilder("data a = 1, b = 2 data trace t = 3\n");
            variables.addAll(List.of("x", "y"));
            for (; functions < 2; functions++) {
                source.append("block f%d(x, y) data %s = x\n%s-> %s end:f%1$d\n"
                        .formatted(functions, random.nextBoolean() ? "trace t" : "a", body(2), expression(2)));
            }
            variables.removeAll(List.of("x", "y"));
            return source + "loop 1:12:1 as main\n" + body(2) + "a = f1(main, b) end:main out->trace:t a + b";
        }

        private String body(int depth) {
            StringBuilder body = new StringBuilder();
            for (int i = random.nextInt(3); i >= 0; i--) {
                body.append(statement(depth)).append('\n');
            }
            return body.toString();
        }

        private String statement(int depth) {
            String alias = "k" + aliases++;
            return switch (random.nextInt(depth == 0 ? 5 : 10)) {
                case 0, 1 -> pick(variables) + " = " + expression(2);
                case 2 -> pick(variables) + ", " + pick(variables) + " = " + expression(1) + ", " + expression(0);
                case 3 -> "out->" + expression(2) + ", ESP";
                case 4 -> loops.isEmpty() ? "CLS" : conditional(alias, pick("endnow: endlap:") + pick(loops));
                case 5, 6 -> conditional(alias, body(depth - 1));
                case 7 -> "default? as " + alias + "\n" + body(depth - 1) + "end:" + alias;
                case 8 -> loop("a < 5 and " + expression(1) + "?", alias, "a = a + 1\n", depth);
                default -> forLoop(alias, depth);
            };
        }

        private String conditional(String alias, String body) {
            return "?" + expression(2) + "? as " + alias + "\n" + body + " end:" + alias;
        }

        private String forLoop(String alias, int depth) {
            variables.add(alias);
            String range = pick("0 1 4 0.5") + ":" + pick("3 -1 2.5") + ":" + pick("1 -2 0.75 b " + alias + "+9");
            String loop = loop(range, alias, "", depth);
            variables.remove(alias);
            return loop;
        }

        private String loop(String header, String alias, String firstStatement, int depth) {
            loops.add(alias);
            String body = body(depth - 1);
            loops.remove(alias);
            return "loop " + header + " as " + alias + "\n" + firstStatement + body + "end:" + alias;
        }

        private String expression(int depth) {
            if (depth == 0) {
                return random.nextBoolean() ? pick(variables) : pick(random.nextInt(25) == 0 ? ODD_VALUES : NUMBERS);
            }
            String left = expression(depth - 1);
            String right = expression(random.nextInt(depth));
            return switch (random.nextInt(10)) {
                case 0 -> "(" + pick("- + not") + " " + left + ")";
                case 1 -> pick("Abs Integer Size Sin") + "(" + left + ")";
                case 2 -> "(" + left + pick("^2 ^3 ^-1 /3 %7 %-2.5") + ")";
                case 3 -> functions == 0 ? left : "f" + random.nextInt(functions) + "(" + left + ", " + right + ")";
                default -> "(" + left + " " + pick("+ + - - * * / % == != < <= > >= and or") + " " + right + ")";
            };
        }

        private String pick(String choices) {
            return pick(List.of(choices.split(" ", -1)));
        }

        private String pick(List<String> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
