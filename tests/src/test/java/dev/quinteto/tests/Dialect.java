package dev.quinteto.tests;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.testing.Scripts;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Locale;

/**
 * How each language spells what the contract's tests need. Calls, members, {@code +}, {@code ==}, integers up to 255
 * and text in double quotes are written alike in all five.
 */
enum Dialect {
    HEZA("hz"),
    HASYA("hsy"),
    ENDERLANG("edlg"),
    WARDSCRIPT("ward"),
    DEVANIX("dvx");

    final String extension;

    Dialect(String extension) {
        this.extension = extension;
    }

    static String lines(String... lines) {
        return String.join("\n", lines);
    }

    String language() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A builder whose engines neither read nor print. */
    Quinteto.Builder builder() {
        return Quinteto.builder(language()).input(new StringReader("")).output(new StringWriter());
    }

    QuintetoEngine engine() {
        return builder().build();
    }

    Scripts scripts() {
        return new Scripts(language());
    }

    boolean isTyped() {
        return this == ENDERLANG || this == DEVANIX;
    }

    /** The Java form of a script's integer. */
    Object integer(int value) {
        return this == WARDSCRIPT ? (Object) value : (Object) (long) value;
    }

    String statement(String expression) {
        return this == ENDERLANG || this == WARDSCRIPT ? expression + ";" : expression;
    }

    String assign(String target, String value) {
        return statement(target + (this == WARDSCRIPT ? " := " : " = ") + value);
    }

    /** Declares an integer variable. */
    String declare(String name, String value) {
        return declaring("emerald ", "int ") + assign(name, value);
    }

    String declareText(String name, String value) {
        return declaring("sign ", "string ") + assign(name, value);
    }

    private String declaring(String inEnderLang, String inDevanix) {
        return switch (this) {
            case HEZA -> "data ";
            case HASYA, WARDSCRIPT -> "";
            case ENDERLANG -> inEnderLang;
            case DEVANIX -> inDevanix;
        };
    }

    /** In a function, adds 1 to a top-level variable. */
    String increment(String name) {
        String scope = this == HASYA ? "global " + name + "\n" : this == WARDSCRIPT ? "nonlocal " : "";
        return scope + assign(name, name + " + 1");
    }

    /**
     * A function from integers to an integer. Its result stands on the line after its statements.
     *
     * @param parameters such as "a, b"
     */
    String function(String name, String parameters, String result, String... statements) {
        return function("emerald", "int", name, parameters, result, statements);
    }

    String textFunction(String name, String parameters, String result) {
        return function("sign", "string", name, parameters, result, new String[0]);
    }

    private String function(
            String inEnderLang, String inDevanix, String name, String parameters, String result, String[] statements) {
        String type = this == ENDERLANG ? inEnderLang : inDevanix;
        String list = isTyped() ? parameters.replaceAll("\\w+", type + " $0") : parameters;
        String body = statements.length == 0 ? "" : lines(statements).indent(4);
        return switch (this) {
            case HEZA -> "block %s(%s)\n%s    -> %s\nend:%1$s".formatted(name, list, body, result);
            case HASYA -> "def %s(%s):\n%s    retorno %s".formatted(name, list, body, result);
            case ENDERLANG ->
                "enchantment_table %s %s(%s) {\n%s    totem_undying(%s);\n}".formatted(type, name, list, body, result);
            case WARDSCRIPT -> "%s := func %s: result:\n%s    result := %s;\nend;".formatted(name, list, body, result);
            case DEVANIX -> "%s %s(%s) {\n%s    return %s\n}".formatted(type, name, list, body, result);
        };
    }

    String loop(String condition, String... statements) {
        String body = lines(statements).indent(4);
        return switch (this) {
            case HEZA -> "loop " + condition + "? as pass\n" + body + "end:pass";
            case HASYA -> "mientras " + condition + ":\n" + body;
            case ENDERLANG -> "repeater (" + condition + ") {\n" + body + "}";
            case WARDSCRIPT -> "loop if !(" + condition + ") then exit; end\n" + body + "end";
            case DEVANIX -> "while " + condition + " {\n" + body + "}";
        };
    }

    String conditional(String condition, String statement) {
        String body = statement.indent(4);
        return switch (this) {
            case HEZA -> "?" + condition + "? as test\n" + body + "end:test";
            case HASYA -> "si " + condition + ":\n" + body;
            case ENDERLANG -> "target (" + condition + ") hit {\n" + body + "}";
            case WARDSCRIPT -> "if " + condition + " then\n" + body + "end";
            case DEVANIX -> "if " + condition + " {\n" + body + "}";
        };
    }

    /** Prints a text and a line end. */
    String print(String text) {
        return switch (this) {
            case HEZA -> "out->" + text + ", LINE";
            case HASYA -> "mostrar(" + text + ")";
            case ENDERLANG -> "villager_offer(" + text + ");";
            case WARDSCRIPT -> "print(" + text + ", 10);";
            case DEVANIX -> "writeln " + text;
        };
    }

    /** Declares a variable, and reads a line of text into it. */
    String readLine(String name) {
        return switch (this) {
            case HEZA -> "data " + name + " in->" + name;
            case HASYA -> name + " = ingresar()";
            case ENDERLANG -> "sign " + name + "; villager_request(" + name + ");";
            case WARDSCRIPT -> name + " := input();";
            case DEVANIX -> "string " + name + "; read " + name;
        };
    }

    /** An integer expression that fails when it is run. */
    String failing() {
        return this == WARDSCRIPT ? "1 + nil" : "1 % 0";
    }

    String comment(String text) {
        return switch (this) {
                    case HEZA -> "@ ";
                    case HASYA -> "# ";
                    case ENDERLANG -> "// ";
                    case WARDSCRIPT -> "; ";
                    case DEVANIX -> "## ";
                }
                + text;
    }

    /** A call of {@link #builtIn()} that gives 1. */
    String callOfBuiltIn() {
        return builtIn() + (this == DEVANIX ? "(inttochar(1))" : this == ENDERLANG ? "(\"a\")" : "(1)");
    }

    /** The name of a built-in function of one argument. */
    String builtIn() {
        return switch (this) {
            case HEZA -> "Abs";
            case HASYA -> "relu";
            case ENDERLANG -> "experience_bar";
            case WARDSCRIPT -> "type";
            case DEVANIX -> "chartoint";
        };
    }
}
