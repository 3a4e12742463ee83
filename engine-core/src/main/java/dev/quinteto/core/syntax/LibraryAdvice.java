package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Points from a word of another language to the library's function for it. The advice is true with the library on or off. */
final class LibraryAdvice {
    /** {@code min}, {@code max}, {@code exp} and {@code log} are left out, as those are more often mistyped variables. */
    private static final List<String> NUMBER_FUNCTIONS =
            List.of("abs", "floor", "ceil", "round", "sqrt", "pow", "sin", "cos", "tan", "atan2", "random");

    private LibraryAdvice() {}

    /** Adds the library's answer for a word, if it has one, to the language's own. */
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
