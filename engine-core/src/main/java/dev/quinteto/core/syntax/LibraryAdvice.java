package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Suggests the library's function for a word from another language. The advice is worded so as to be true whether the
 * library is on or off.
 */
final class LibraryAdvice {
    /** {@code min}, {@code max}, {@code exp} and {@code log} are left out, as those are more often mistyped variables. */
    private static final List<String> NUMBER_FUNCTIONS =
            List.of("abs", "floor", "ceil", "round", "sqrt", "pow", "sin", "cos", "tan", "atan2", "random");

    private LibraryAdvice() {}

    /** Appends the library's function for a word, if there is such a function, to the language's own advice. */
    static @Nullable Message after(@Nullable Message advice, String word) {
        String function = functionFor(Spelling.fold(word));
        if (function == null) {
            return advice;
        }
        Message library = Message.of("the library has {0}, if the host has turned it on", Messages.quote(function));
        return advice == null ? library : Message.of("{0}; {1}", advice, library);
    }

    private static @Nullable String functionFor(String word) {
        return switch (word) {
            case "dict", "dictionary", "diccionario", "hashmap", "newmap" -> "newMap";
            case "set", "hashset", "conjunto", "newset" -> "newSet";
            case "arraylist", "newlist" -> "newList";
            case "randint", "rand" -> "random";
            default -> NUMBER_FUNCTIONS.contains(word) ? word : null;
        };
    }
}
