package dev.quinteto.lsp;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names that scripts use without declaring them: those of a host, or a language's built-ins.
 *
 * @param names each name's overloads, or its one entry if it is a variable
 * @param hasLibrary whether the host has turned on the library
 */
record Description(Map<String, List<Entry>> names, Map<String, Type> types, boolean hasLibrary) {
    static final Description EMPTY = new Description(Map.of(), Map.of(), false);

    /**
     * A variable, a property, or one overload of a function.
     *
     * @param parameters null unless it is called
     * @param type that of the value or the result, which need not be among the described types
     */
    record Entry(
            String name,
            @Nullable List<String> parameters,
            @Nullable String type,
            String help) {}

    /**
     * What the values of a type offer.
     *
     * @param isClosed whether a value has no members but these
     */
    record Type(boolean isClosed, @Nullable String element, Map<String, List<Entry>> members) {}

    @Nullable
    Type type(@Nullable String name) {
        return name == null ? null : types.get(name);
    }
}
