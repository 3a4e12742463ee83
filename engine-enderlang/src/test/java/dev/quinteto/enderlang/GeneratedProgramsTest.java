package dev.quinteto.enderlang;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Limits;
import dev.quinteto.QuintetoException;
import dev.quinteto.testing.Scripts;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Writes random programs that are well typed. {@link Scripts#run} asserts that all the ways to run one agree. */
class GeneratedProgramsTest {
    private static final String VARIABLES =
            "bundle[4] emerald v; banner_pattern emerald s; structure P p; sign t = \"abc\"; gold_nugget g = 0.5;";

    @Property(tries = 60, seed = "11")
    void allWaysAgree(@ForAll long seed) {
        String source = new Writer(new Random(seed)).program();
        QuintetoException failure = new Scripts("enderlang")
                .with(builder ->
                        builder.limits(Limits.defaults().withMaxSteps(20_000).withMaxAllocatedBytes(1 << 20)))
                .binding("host", 3)
                .runUncutAndInSlices(source)
                .failure();
        assertTrue(failure == null || failure.kind() != QuintetoException.Kind.COMPILE, failure + "\n" + source);
    }

    private static final class Writer {
        private final Random random;
        private int functions;

        Writer(Random random) {
            this.random = random;
        }

        String program() {
            StringBuilder program = new StringBuilder(
                    "structure P { emerald n; sign name; }\nemerald a = 1; emerald b = 2;" + VARIABLES);
            for (; functions < 3; functions++) {
                program.append("\nenchantment_table emerald f" + functions + "(emerald a, tripwire_hook emerald b) {\n")
                        .append(random.nextBoolean() ? VARIABLES : "")
                        .append(statements(2))
                        .append("totem_undying(" + emerald(2) + "); }");
            }
            return program + "\nnote_block (emerald i; i < 30; i++) {" + statements(2)
                    + "villager_offer(a, v, s, p, g); }\nt";
        }

        private String pick(String... choices) {
            return choices[random.nextInt(choices.length)];
        }

        private String statements(int depth) {
            return Stream.generate(() -> statement(depth))
                    .limit(1 + random.nextInt(3))
                    .collect(Collectors.joining("\n", "", "\n"));
        }

        private String statement(int depth) {
            return switch (random.nextInt(depth == 0 ? 6 : 11)) {
                case 0, 1 -> lvalue() + pick(" = ", " += ", " -= ", " *= ") + emerald(2) + ";";
                case 2 -> "g = g " + pick("+", "*", "/", "%") + " " + emerald(1) + ";";
                case 3 -> pick("t += ", "p.name = t[0] + \"\" + ") + emerald(1) + ";";
                case 4 -> "s." + pick("add", "remove") + "(" + emerald(1) + ");";
                case 5 -> "host = " + pick("host + a", "a", "g", "host * 0.5") + ";";
                case 6 ->
                    "target (" + condition(2) + ") {" + statements(depth - 1) + "} miss {" + statements(depth - 1)
                            + "}";
                case 7, 8 ->
                    "note_block (emerald k; k < 5; k++) { target (" + condition(1) + ") { "
                            + pick("piston", "slime_block") + "; }" + statements(depth - 1) + "}";
                case 9 ->
                    "jukebox (" + emerald(1) + ") { disc 0, 1: " + statements(depth - 1) + " disc 2, " + pick("3", "a")
                            + ": piston; default: " + statements(depth - 1) + "}";
                default -> "painting (p) { n++; " + statements(depth - 1) + "}";
            };
        }

        private String lvalue() {
            return pick("a", "b", "p.n", "v[1]", "v[(a % 4 + 4) % 4]");
        }

        private String emerald(int depth) {
            return switch (random.nextInt(depth == 0 ? 3 : 9)) {
                case 0 -> random.nextInt(40) == 0 ? "4611686018427387904" : pick("1", "2", "3", "-5", "7");
                case 1, 2 -> lvalue();
                case 3, 4 -> "(" + emerald(depth - 1) + pick(" + ", " - ", " * ") + emerald(depth - 1) + ")";
                case 5 -> "(" + emerald(depth - 1) + pick(" / ", " % ") + pick("3", "7", "-2", "b") + ")";
                case 6 -> random.nextBoolean() ? lvalue() + pick("++", "--") : pick("++", "--") + lvalue();
                case 7 -> pick("experience_bar(s)", "experience_bar(t)", "diamond(dispenser(host))");
                default ->
                    functions == 0
                            ? "a"
                            : "f" + random.nextInt(functions) + "(" + emerald(depth - 1) + ", " + lvalue() + ")";
            };
        }

        private String condition(int depth) {
            return switch (random.nextInt(depth == 0 ? 3 : 5)) {
                case 0, 1 -> pick(emerald(1), "g", "host") + pick(" < ", " == ", " >= ") + emerald(1);
                case 2 -> "s.contains(" + emerald(1) + ")";
                case 3 -> "!(" + condition(depth - 1) + ")";
                default -> "(" + condition(depth - 1) + pick(" && ", " || ") + condition(depth - 1) + ")";
            };
        }
    }
}
