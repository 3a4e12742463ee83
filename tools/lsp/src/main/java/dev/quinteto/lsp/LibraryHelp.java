package dev.quinteto.lsp;

import dev.quinteto.core.library.LibraryFunction;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Translator;
import java.util.List;

/** What an editor shows of the library's functions: the parameters of each, and one sentence of help. */
final class LibraryHelp {
    private LibraryHelp() {}

    static Description.Entry describe(LibraryFunction function, Translator translator) {
        return new Description.Entry(function.spelling, parameters(function), null, translator.render(help(function)));
    }

    /** The parameters of the longest form of a call. */
    private static List<String> parameters(LibraryFunction function) {
        return switch (function) {
            case ABS, FLOOR, CEIL, SQRT, EXP, LOG -> List.of("x");
            case MIN, MAX -> List.of("a", "b", "...");
            case ROUND -> List.of("x", "digits");
            case POW -> List.of("base", "exponent");
            case SIN, COS, TAN -> List.of("angle");
            case ATAN2 -> List.of("y", "x");
            case RANDOM -> List.of("low", "high");
            case NEW_LIST, NEW_SET -> List.of("items...");
            case NEW_MAP -> List.of();
        };
    }

    private static Message help(LibraryFunction function) {
        return switch (function) {
            case ABS -> Message.of("The number without its sign.");
            case MIN -> Message.of("The least of several numbers, or of the numbers in one container.");
            case MAX -> Message.of("The greatest of several numbers, or of the numbers in one container.");
            case FLOOR -> Message.of("The number rounded down to an integer.");
            case CEIL -> Message.of("The number rounded up to an integer.");
            case ROUND ->
                Message.of(
                        "The nearest integer, or the nearest number with so many decimal places. Halves go away from zero.");
            case SQRT -> Message.of("The square root of a number of 0 or more.");
            case POW -> Message.of("The base raised to the exponent.");
            case SIN -> Message.of("The sine of an angle in radians.");
            case COS -> Message.of("The cosine of an angle in radians.");
            case TAN -> Message.of("The tangent of an angle in radians.");
            case ATAN2 -> Message.of("The angle of the point (x, y), in radians from -pi to pi.");
            case EXP -> Message.of("The number e raised to x.");
            case LOG -> Message.of("The natural logarithm of a number above 0.");
            case RANDOM ->
                Message.of(
                        "A random integer from low to high, both included. Without arguments, a fraction from 0 to just below 1.");
            case NEW_LIST -> Message.of("A new list of the given items.");
            case NEW_MAP ->
                Message.of("A new map from keys to values, which keeps the order in which keys were added.");
            case NEW_SET -> Message.of("A new set of the given items, which keeps the order in which they were added.");
        };
    }
}
