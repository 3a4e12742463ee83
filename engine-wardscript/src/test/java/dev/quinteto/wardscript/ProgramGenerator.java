package dev.quinteto.wardscript;

import java.util.List;
import java.util.Random;

/** Writes programs that end, and whose few names collide in all the scopes that a read can search. */
final class ProgramGenerator {
    private static final int FUNCTIONS = 4;
    private static final List<String> NAMES = List.of("a", "b", "c", "d");
    private static final List<String> OPERATORS = List.of("+", "+", "-", "<<", ">>", "<", ">=", "==", "/=", "&&", "||");

    private final Random random;
    private int callable;
    private int loops;

    ProgramGenerator(Random random) {
        this.random = random;
    }

    String program() {
        StringBuilder program = new StringBuilder("d := 200;\n");
        for (callable = 0; callable < FUNCTIONS; callable++) {
            program.append("f")
                    .append(callable)
                    .append(" := ")
                    .append(function(2))
                    .append(";\n");
        }
        return program + "main := func a, b, c: a: " + loop("present(f3(a, b), f2(c, d));" + block(2), 12)
                + "end;\nmain(1, 2, 3);";
    }

    private String function(int depth) {
        return "func " + name() + ", " + name() + ": " + name() + ":\n" + block(depth) + "end";
    }

    private String block(int depth) {
        StringBuilder block = new StringBuilder();
        for (int i = random.nextInt(4); i >= 0; i--) {
            block.append(statement(depth)).append('\n');
        }
        return block.toString();
    }

    private String statement(int depth) {
        return switch (random.nextInt(depth > 0 ? 10 : 6)) {
            case 0, 1, 2 -> name() + " := " + expression(2) + ";";
            case 3 -> "nonlocal " + name() + " := " + expression(2) + ";";
            case 4 -> "present(" + expression(2) + ");";
            case 5 -> "if " + expression(1) + " then exit; end";
            case 6, 7 -> "if " + expression(1) + " then " + block(depth - 1) + "else " + block(depth - 1) + "end";
            case 8 -> loop(block(depth - 1), 2);
            default -> "g := " + function(depth - 1) + "; " + name() + " := g(" + name() + ", 9);";
        };
    }

    private String loop(String body, int passes) {
        String counter = "i" + loops++;
        return "%s := %d; loop if !%s then exit; end %s := %s - 1;\n"
                        .replace("%s", counter)
                        .replace("%d", "" + passes) + body + "end ";
    }

    private String expression(int depth) {
        return switch (random.nextInt(depth > 0 ? 12 : 5)) {
            case 0 -> random.nextInt(60) == 0 ? "nil" : Integer.toString(random.nextInt(256));
            case 1, 2, 3 -> name();
            case 4 -> "nonlocal " + name();
            case 5 -> (random.nextBoolean() ? "!(" : "#(") + expression(depth - 1) + ")";
            case 6 -> "{ " + name() + " := 0, v := " + expression(depth - 1) + " }.v";
            case 7, 8 ->
                callable == 0
                        ? name()
                        : "f" + random.nextInt(callable) + "(" + name() + ", " + expression(depth - 1) + ")";
            default -> expression(depth - 1) + " " + pick(OPERATORS) + " " + expression(depth - 1);
        };
    }

    private String name() {
        return pick(NAMES);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
