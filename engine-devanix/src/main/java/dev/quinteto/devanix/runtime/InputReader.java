package dev.quinteto.devanix.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.text.TextBuilder;
import dev.quinteto.core.typed.Arithmetic;
import dev.quinteto.core.typed.ScalarType;
import dev.quinteto.core.vm.io.Input;
import dev.quinteto.core.vm.run.Run;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What {@code read} takes from the input. */
public final class InputReader {
    private static final Pattern INT = Pattern.compile("[+-]?+[0-9]++");
    private static final Pattern FLOAT = Pattern.compile("[+-]?+[0-9]++(\\.[0-9]++)?+([eE][+-]?+[0-9]++)?+");

    private InputReader() {}

    /** Gives a value of a scalar type, or a string. It asks again for as long as a word does not fit. */
    @Op
    public static Object read(Run run, ScalarType type) {
        Input input = run.input();
        if (type == Types.STRING) {
            String line = input.readLine();
            if (line == null) {
                throw ended(type);
            }
            return Text.of(run, line);
        }
        while (true) {
            skipWhite(input, type);
            Object value = type == Types.CHAR ? (Object) Arithmetic.toCharacter(input.read()) : parse(word(run), type);
            if (value != null) {
                while (isBlank(input.peek())) {
                    input.read();
                }
                input.skipLineEnd();
                return value;
            }
            while (!input.skipLineEnd() && input.peek() != Input.END) {
                input.read();
            }
            run.errorOutput().print(run.translator(run.runner.language).render("Invalid {0}, try again", type) + "\n");
        }
    }

    private static void skipWhite(Input input, ScalarType wanted) {
        while (isWhite(input.peek())) {
            input.read();
        }
        if (input.peek() == Input.END) {
            throw ended(wanted);
        }
    }

    private static String word(Run run) {
        Input input = run.input();
        TextBuilder word = new TextBuilder(run);
        while (input.peek() != Input.END && !isWhite(input.peek())) {
            word.appendCodePoint(input.read());
        }
        return word.toString();
    }

    private static @Nullable Object parse(String word, ScalarType type) {
        if (type == Types.BOOL) {
            return (word.equals("true") || word.equals("false")) ? Boolean.valueOf(word) : null;
        }
        if (type == Types.FLOAT) {
            double value = FLOAT.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
            return Double.isFinite(value) ? value : null;
        }
        try {
            return INT.matcher(word).matches() ? Long.valueOf(word) : null;
        } catch (NumberFormatException tooLarge) {
            return null;
        }
    }

    private static boolean isBlank(int c) {
        return c == ' ' || c == '\t';
    }

    private static boolean isWhite(int c) {
        return isBlank(c) || c == '\n' || c == '\r';
    }

    private static ScriptError ended(ScalarType wanted) {
        return new ScriptError("expected {0} to read, but found the end of the input", wanted);
    }
}
