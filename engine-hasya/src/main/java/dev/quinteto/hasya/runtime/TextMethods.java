package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.text.TextBuilder;

/** What the methods of strings do. */
final class TextMethods {
    private static final Text PLACEHOLDER = Text.of("{}");

    private TextMethods() {}

    static Object call(Meter meter, Method method, Text text, Object[] arguments) {
        return switch (method) {
            case MAYUSCULA -> text.toUpperCase(meter);
            case MINUSCULA -> text.toLowerCase(meter);
            case CAPITALIZAR -> capitalize(meter, text);
            case SEPARAR ->
                arguments.length == 0 ? words(meter, text) : split(meter, text, pattern(method, arguments[0]));
            case JUNTAR -> join(meter, text, arguments[0]);
            case REEMPLAZAR -> text.replace(meter, pattern(method, arguments[0]), string(method, arguments[1]));
            case CONTAR -> text.count(meter, pattern(method, arguments[0]));
            case ENCONTRAR -> (long) text.indexOf(meter, string(method, arguments[0]), 0);
            case TERMINACON -> Values.of(text.endsWith(meter, string(method, arguments[0])));
            case FORMATO -> format(meter, text, arguments);
            case ESDIGITO -> Values.of(isDigits(meter, text));
            case ESMAYUSCULA, ESMINUSCULA -> {
                boolean upper = text.contentEquals(meter, text.toUpperCase(meter));
                boolean lower = text.contentEquals(meter, text.toLowerCase(meter));
                yield Values.of(upper != lower && upper == (method == Method.ESMAYUSCULA));
            }
            default -> throw new IllegalArgumentException(method.name());
        };
    }

    private static boolean isBlank(int c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\r';
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static Text string(Method method, Object argument) {
        if (!(argument instanceof Text text)) {
            throw new ScriptError(
                    "expected a string for '{0}', but found {1}", method.spelling, Values.describe(argument));
        }
        return text;
    }

    private static Text pattern(Method method, Object argument) {
        Text pattern = string(method, argument);
        if (pattern.isEmpty()) {
            throw new ScriptError(
                    "expected some text to look for for '{0}', but found an empty string", method.spelling);
        }
        return pattern;
    }

    private static Text capitalize(Meter meter, Text text) {
        int cut = Math.min(1, text.length());
        Text rest = text.slice(meter, cut, text.length()).toLowerCase(meter);
        return text.slice(meter, 0, cut).toUpperCase(meter).concat(meter, rest);
    }

    private static HasyaList words(Meter meter, Text text) {
        HasyaList words = HasyaList.empty(meter);
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            meter.step();
            if (i == text.length() || isBlank(text.codePointAt(i))) {
                if (i > start) {
                    words.add(meter, text.slice(meter, start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    private static HasyaList split(Meter meter, Text text, Text separator) {
        HasyaList pieces = HasyaList.empty(meter);
        int start = 0;
        for (int end = text.indexOf(meter, separator, 0); end >= 0; end = text.indexOf(meter, separator, start)) {
            meter.step();
            pieces.add(meter, text.slice(meter, start, end));
            start = end + separator.length();
        }
        pieces.add(meter, text.slice(meter, start, text.length()));
        return pieces;
    }

    private static Text join(Meter meter, Text separator, Object sequence) {
        TextBuilder joined = new TextBuilder(meter);
        for (int i = 0; i < Sequences.lengthOf(Method.JUNTAR.needsSequence, sequence); i++) {
            meter.step();
            joined.append(i == 0 ? Text.EMPTY : separator);
            joined.append(Printer.text(meter, Sequences.itemAt(meter, sequence, i)));
        }
        return joined.toText();
    }

    private static Text format(Meter meter, Text template, Object[] arguments) {
        long places = template.count(meter, PLACEHOLDER);
        if (places != arguments.length) {
            throw new ScriptError(
                    places == 1
                            ? "expected {0} argument for 'formato', one for each '{}', but found {1}"
                            : "expected {0} arguments for 'formato', one for each '{}', but found {1}",
                    places,
                    arguments.length);
        }
        TextBuilder filled = new TextBuilder(meter);
        int start = 0;
        for (Object argument : arguments) {
            int end = template.indexOf(meter, PLACEHOLDER, start);
            filled.append(template, start, end).append(Printer.text(meter, argument));
            start = end + PLACEHOLDER.length();
        }
        return filled.append(template, start, template.length()).toText();
    }

    private static boolean isDigits(Meter meter, Text text) {
        for (int i = 0; i < text.length(); i++) {
            meter.step();
            if (!isDigit(text.codePointAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
