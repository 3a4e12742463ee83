package dev.quinteto.core.library;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.vm.link.Compilation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The library's functions, with the name of each and the number of arguments that it accepts. */
public enum LibraryFunction {
    ABS("abs", 1, 1),
    MIN("min", 1, Integer.MAX_VALUE),
    MAX("max", 1, Integer.MAX_VALUE),
    FLOOR("floor", 1, 1),
    CEIL("ceil", 1, 1),
    ROUND("round", 1, 2),
    SQRT("sqrt", 1, 1),
    POW("pow", 2, 2),
    SIN("sin", 1, 1),
    COS("cos", 1, 1),
    TAN("tan", 1, 1),
    ATAN2("atan2", 2, 2),
    EXP("exp", 1, 1),
    LOG("log", 1, 1),
    RANDOM("random", 0, 2),
    NEW_LIST("newList", 0, Integer.MAX_VALUE),
    NEW_MAP("newMap", 0, 0),
    NEW_SET("newSet", 0, Integer.MAX_VALUE);

    private static final List<LibraryFunction> ALL = List.of(values());

    public final String spelling;

    private final int fewestArguments;
    private final int mostArguments;

    LibraryFunction(String spelling, int fewestArguments, int mostArguments) {
        this.spelling = spelling;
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
}
