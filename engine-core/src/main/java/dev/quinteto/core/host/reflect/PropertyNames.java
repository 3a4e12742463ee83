package dev.quinteto.core.host.reflect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** The names of the methods that can read or write a property, in the order in which they are tried. */
public final class PropertyNames {
    static final List<String> PREFIXES = List.of("get", "set", "is");

    private PropertyNames() {}

    /** {@code getP} and {@code isP}, or {@code setP}. These accessors are tried before a field. */
    public static List<String> usualAccessors(String property, boolean writes) {
        String suffix = Character.toUpperCase(property.charAt(0)) + property.substring(1);
        return writes ? List.of("set" + suffix) : List.of("get" + suffix, "is" + suffix);
    }

    /** The accessors that come after a field: {@code p()}, and then the spellings of JavaBeans and of Kotlin. */
    static List<String> otherAccessors(String property, boolean writes, Set<String> methods) {
        List<String> names = new ArrayList<>(writes ? List.of() : List.of(property));
        for (String prefix : writes ? List.of("set") : List.of("get", "is")) {
            // JavaBeans reads xOffset by getxOffset, since getXOffset would be for XOffset.
            if (startsWord(property, 1)) {
                names.add(prefix + property);
            }
            for (String method : new TreeSet<>(methods)) {
                if (method.startsWith(prefix) && property.equals(kotlinName(method.substring(prefix.length())))) {
                    names.add(method);
                }
            }
        }
        // Kotlin writes isActive by setActive.
        if (writes && property.startsWith("is") && startsWord(property, "is".length())) {
            names.add("set" + property.substring("is".length()));
        }
        return names;
    }

    /** Kotlin lowers a whole leading acronym, so that getURLPath reads urlPath. Empty if the suffix has no such acronym. */
    private static String kotlinName(String suffix) {
        int capitals = 0;
        while (startsWord(suffix, capitals)) {
            capitals++;
        }
        int end = capitals < suffix.length() && Character.isLetter(suffix.charAt(capitals)) ? capitals - 1 : capitals;
        return capitals < 2 ? "" : suffix.substring(0, end).toLowerCase(Locale.ROOT) + suffix.substring(end);
    }

    private static boolean startsWord(String name, int index) {
        return index < name.length() && Character.isUpperCase(name.charAt(index));
    }
}
