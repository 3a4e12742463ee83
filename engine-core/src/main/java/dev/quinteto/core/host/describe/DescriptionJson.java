package dev.quinteto.core.host.describe;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays out a {@link HostDescription} as JSON, one entry to a line, so that a change of the host makes a small diff. */
final class DescriptionJson {
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    /**
     * A variable, a property, or one overload of a function.
     *
     * @param parameters null unless it is called
     * @param type that of the value or the result; null if there is no result
     */
    record Entry(
            String name,
            @Nullable List<String> parameters,
            @Nullable String type,
            String help) {}

    /** What the values of a type offer. Only a collection or an array has an element type. */
    record Type(boolean isClosed, @Nullable String element, List<Entry> members) {}

    private DescriptionJson() {}

    static String of(boolean hasLibrary, List<Entry> names, SortedMap<String, Type> types) {
        List<String> described = new ArrayList<>();
        types.forEach((name, type) -> described.add(quote(name) + ": " + type(type)));
        List<String> fields = new ArrayList<>();
        fields.add("\"version\": " + HostDescription.VERSION);
        if (hasLibrary) {
            fields.add("\"library\": true");
        }
        fields.add("\"names\": " + entries(names));
        fields.add("\"types\": " + block("{", described, "}"));
        return block("{", fields, "}") + "\n";
    }

    private static String type(Type type) {
        List<String> fields = new ArrayList<>();
        fields.add("\"closed\": " + type.isClosed());
        if (type.element() != null) {
            fields.add("\"element\": " + quote(type.element()));
        }
        fields.add("\"members\": " + entries(type.members()));
        return block("{", fields, "}");
    }

    /** Sorted, because reflection lists overloads in any order. */
    private static String entries(List<Entry> entries) {
        return block(
                "[",
                entries.stream().map(DescriptionJson::entry).sorted().distinct().toList(),
                "]");
    }

    private static String entry(Entry entry) {
        StringJoiner fields = new StringJoiner(", ", "{", "}");
        fields.add("\"name\": " + quote(entry.name()));
        List<String> parameters = entry.parameters();
        if (parameters != null) {
            fields.add(parameters.stream()
                    .map(DescriptionJson::quote)
                    .collect(Collectors.joining(", ", "\"parameters\": [", "]")));
        }
        if (entry.type() != null) {
            fields.add("\"type\": " + quote(entry.type()));
        }
        if (!entry.help().isEmpty()) {
            fields.add("\"help\": " + quote(entry.help()));
        }
        return fields.toString();
    }

    private static String block(String opener, List<String> items, String closer) {
        return items.isEmpty()
                ? opener + closer
                : opener + "\n" + String.join(",\n", items).indent(2) + closer;
    }

    private static String quote(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int c : text.codePoints().toArray()) {
            if (c == '"' || c == '\\') {
                json.append('\\').append((char) c);
            } else if (c < ' ') {
                json.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                // A surrogate that lacks its partner has no form in UTF-8.
                json.appendCodePoint(Character.getType(c) == Character.SURROGATE ? REPLACEMENT_CHARACTER : c);
            }
        }
        return json.append('"').toString();
    }
}
