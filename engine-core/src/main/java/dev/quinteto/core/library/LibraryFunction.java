package dev.quinteto.core.library;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.vm.link.Compilation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The library's functions, with what editors show of them. */
public enum LibraryFunction {
    ABS("abs(x)", 1, 1),
    MIN("min(a, b, ...)", 1, Integer.MAX_VALUE),
    MAX("max(a, b, ...)", 1, Integer.MAX_VALUE),
    FLOOR("floor(x)", 1, 1),
    CEIL("ceil(x)", 1, 1),
    ROUND("round(x, digits)", 1, 2),
    SQRT("sqrt(x)", 1, 1),
    POW("pow(base, exponent)", 2, 2),
    SIN("sin(angle)", 1, 1),
    COS("cos(angle)", 1, 1),
    TAN("tan(angle)", 1, 1),
    ATAN2("atan2(y, x)", 2, 2),
    EXP("exp(x)", 1, 1),
    LOG("log(x)", 1, 1),
    RANDOM("random(low, high)", 0, 2),
    NEW_LIST("newList(items...)", 0, Integer.MAX_VALUE),
    NEW_MAP("newMap()", 0, 0),
    NEW_SET("newSet(items...)", 0, Integer.MAX_VALUE);

    private static final List<LibraryFunction> ALL = List.of(values());

    public final String spelling;

    /** The longest form of a call. */
    public final String signature;

    private final int fewestArguments;
    private final int mostArguments;

    LibraryFunction(String signature, int fewestArguments, int mostArguments) {
        this.spelling = signature.substring(0, signature.indexOf('('));
        this.signature = signature;
        this.fewestArguments = fewestArguments;
        this.mostArguments = mostArguments;
    }

    private static @Nullable LibraryFunction named(String name) {
        for (LibraryFunction function : ALL) {
            if (function.spelling.equals(name)) {
                return function;
            }
        }
        return null;
    }

    /** The function that a name can stand for in a source; null if there is none, or if the library is off. */
    public static @Nullable LibraryFunction available(Compilation compilation, String name) {
        LibraryFunction function = named(name);
        return function != null && compilation.usesLibrary() ? function : null;
    }

    public static List<String> spellings() {
        List<String> spellings = new ArrayList<>();
        for (LibraryFunction function : ALL) {
            spellings.add(function.spelling);
        }
        return spellings;
    }

    public boolean accepts(int count) {
        return count >= fewestArguments && count <= mostArguments && !(this == RANDOM && count == 1);
    }

    public boolean makesContainer() {
        return this == NEW_LIST || this == NEW_MAP || this == NEW_SET;
    }

    /** Tells whether a call of {@code min} or {@code max} has a container for its only argument. */
    public boolean searchesContainer(int count) {
        return (this == MIN || this == MAX) && count == 1;
    }

    /** The error for a count that the function does not {@linkplain #accepts accept}. */
    public Message wrongCount(int count) {
        if (fewestArguments == mostArguments) {
            return Messages.wrongArgumentCount(spelling, fewestArguments, count);
        }
        String name = Messages.quote(spelling);
        return mostArguments == Integer.MAX_VALUE
                ? Message.of("{0} takes several numbers or one container, but got nothing", name)
                : Message.of(
                        "{0} takes {1} or {2} arguments, but got {3}", name, fewestArguments, mostArguments, count);
    }

    /** One sentence for an editor to show. */
    public Message help() {
        return switch (this) {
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
