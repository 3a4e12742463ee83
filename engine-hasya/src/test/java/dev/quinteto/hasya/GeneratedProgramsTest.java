package dev.quinteto.hasya;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.quinteto.Limits;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class GeneratedProgramsTest {
    private final Scripts scripts = new Scripts("hasya")
            .with(builder ->
                    builder.limits(Limits.defaults().withMaxSteps(5_000).withMaxAllocatedBytes(1 << 20)));

    @Property(tries = 100, seed = "5", shrinking = ShrinkingMode.OFF)
    void everyModeGivesTheSameOutcome(@ForAll Random random) {
        String source = new Generator(random).program();
        QuintetoException failure = scripts.runUncutAndInSlices(source).failure();
        assertNotEquals(Kind.COMPILE, failure == null ? null : failure.kind(), source);
    }

    /** Writes programs that mostly run on, while their numbers overflow and change type. */
    private static final class Generator {
        private final Random random;
        private final List<String> lines = new ArrayList<>();
        private int functions;

        Generator(Random random) {
            this.random = random;
        }

        String program() {
            lines.add("a, b, c, l = 1, 2, 3, " + pick("[1, 2, 3]", "[.5, 1.5]", "[1, 2.5]"));
            for (; functions < 2; functions++) {
                lines.add("def f" + functions + "(a, b = 2):");
                lines.add(pick(" c = 0", " global c"));
                block(" ", false, true);
                lines.add(" def g(): retorno " + pick("a", "1"));
                lines.add(" retorno g() + " + expression(2));
            }
            lines.add("para vez en rango(12):");
            block(" ", true, false);
            lines.add(" mostrar(a, b, c, l, f0(vez), f1(a, b))");
            return String.join("\n", lines);
        }

        private void block(String indent, boolean inLoop, boolean inFunction) {
            for (int i = random.nextInt(3); i >= 0; i--) {
                statement(indent, inLoop, inFunction);
            }
        }

        private void statement(String indent, boolean inLoop, boolean inFunction) {
            int kind = random.nextInt(indent.length() < 4 ? 11 : 7);
            String exit = pick(inLoop ? "continuar" : "pasar", "salir", inFunction ? "retorno a" : "pasar");
            String target = pick("", "0 * largo(l) + ") + (lines.size() + random.nextInt(4));
            lines.add(indent
                    + switch (kind) {
                        case 0, 1 -> variable() + pick(" = ", " += ", " -= ", " *= ") + expression(2);
                        case 2 -> variable() + ", " + variable() + " = " + expression(1) + ", " + expression(1);
                        case 3 -> "l[" + pick("0", "-1", "1") + "]" + pick(" = ", " += ") + expression(2);
                        case 4 -> "si largo(l) < 6: l.agregar(" + expression(1) + ")";
                        case 5 -> "si " + condition() + ": " + exit;
                        case 6 -> "si " + condition() + " y a % 3 == 0: ir a " + target;
                        case 7 -> "si " + condition() + ":";
                        case 8 -> "para " + variable() + " en rango(" + pick("4", "b % 5", "5, 0, -2") + "):";
                        case 9 -> pick("para ", "cada ") + variable() + " en l:";
                        default -> "hace mientras " + condition() + " y c % 4 == 1:";
                    });
            if (kind >= 7) {
                block(indent + " ", inLoop || kind > 7, inFunction);
                if (random.nextInt(3) == 0) {
                    lines.add(indent + "sino:");
                    block(indent + " ", inLoop, inFunction);
                }
            }
        }

        private String condition() {
            return pick("", "no ") + expression(1) + pick(" < ", " <= ", " == ", " != ", " > ", " o ") + expression(1);
        }

        private String expression(int depth) {
            return switch (random.nextInt(depth == 0 ? 4 : 10)) {
                case 0, 1 -> variable();
                case 2 -> pick("1", "2", "-3", "7", "0.5", "3037000500", "9223372036854775807");
                case 3 -> pick("l[0]", "l[-1]", "largo(l)");
                case 4, 5 -> "(" + expression(depth - 1) + pick(" + ", " - ", " * ") + expression(depth - 1) + ")";
                case 6 ->
                    "(" + expression(depth - 1) + pick(" / ", " // ", " % ") + pick("3", "-1", "2.5", "(b + 9)") + ")";
                case 7 -> pick("-", "entero", "decimal", "relu") + "(" + expression(depth - 1) + ")";
                case 8 -> "(" + pick(condition(), variable() + " ** 2", "largo(l) << 61") + ")";
                default -> functions == 0 ? "a" : "f0(" + expression(depth - 1) + pick(")", ", c)", ", b = 1)");
            };
        }

        private String variable() {
            return pick("a", "b", "c");
        }

        private String pick(String... choices) {
            return choices[random.nextInt(choices.length)];
        }
    }
}
