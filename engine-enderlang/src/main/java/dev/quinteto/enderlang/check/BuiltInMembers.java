package dev.quinteto.enderlang.check;

import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.runtime.Books;
import dev.quinteto.enderlang.runtime.SetType;
import dev.quinteto.enderlang.runtime.Types;
import java.util.List;

/** The names of the fields and methods that the language itself provides. */
public final class BuiltInMembers {
    public static final List<String> OF_BARREL = List.of("write", "append", "read", "lines", "exists");

    private BuiltInMembers() {}

    /** The names of a pair's first and second part take turns. */
    public static List<String> fields(StaticType type) {
        if (type == Types.COMPASS) {
            return List.of("x", "y", "lat", "lon");
        }
        return type == Types.PUMPKIN ? List.of("value", "uncertainty") : List.of();
    }

    public static List<String> methods(StaticType type) {
        if (type instanceof SetType) {
            return List.of("contains", "add", "remove");
        }
        return type == Types.BOOK ? Books.METHODS : type == Types.TEXT ? List.of("toUpper", "toLower") : List.of();
    }
}
