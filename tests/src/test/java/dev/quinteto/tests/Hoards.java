package dev.quinteto.tests;

import java.util.Collections;

/** How a script of each language keeps memory in a variable named {@code hoard}, and makes garbage. */
record Hoards(Dialect dialect) {
    private static final String KILOBYTE = "\"" + "x".repeat(1000) + "\"";

    String declare() {
        return dialect.declareText("hoard", "\"\"");
    }

    /** Adds about a kilobyte. */
    String grow() {
        return dialect.assign("hoard", larger("hoard"));
    }

    /** Lets a function's statement assign the top-level {@code hoard}. */
    String inFunction(String assignment) {
        return (dialect == Dialect.HASYA ? "global hoard\n" : dialect == Dialect.WARDSCRIPT ? "nonlocal " : "")
                + assignment;
    }

    String free() {
        return dialect.assign("hoard", dialect == Dialect.HASYA ? "[]" : "\"\"");
    }

    /** Replaces the value of a declared variable by a new one of about a kilobyte. */
    String churn(String variable) {
        return dialect.assign(variable, larger("\"a\""));
    }

    private String larger(String value) {
        return switch (dialect) {
            case HEZA, ENDERLANG, DEVANIX -> value + " + " + KILOBYTE;
            case HASYA -> "[" + value + ", 'x' * 1000]";
            case WARDSCRIPT -> "[" + value + ", " + String.join(", ", Collections.nCopies(40, "1")) + "]";
        };
    }

    /** Repeats some statements up to 255 times. */
    String times(int count, String counter, String... statements) {
        return Dialect.lines(
                dialect.declare(counter, "0"),
                dialect.loop(
                        counter + " < " + count, Dialect.lines(statements), dialect.assign(counter, counter + " + 1")),
                "");
    }

    /** The function {@code fill}, which keeps about so many kilobytes in a local while it calls {@code rest} for ever. */
    String holdInLocal(int kilobytes) {
        return dialect.function(
                "fill",
                "",
                "0",
                declare(),
                times(kilobytes, "i", grow()),
                dialect.loop("1 == 1", dialect.statement("rest()"), dialect.assign("hoard", "hoard")));
    }
}
