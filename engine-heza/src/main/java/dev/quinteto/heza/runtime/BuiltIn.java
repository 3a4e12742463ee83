package dev.quinteto.heza.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in functions. They are no values: a call of one compiles to its operation. */
public enum BuiltIn {
    INTEGER("Integer", 1),
    STRING("String", 1),
    SIZE("Size", 1),
    ABS("Abs", 1),
    SQRT("Sqrt", 1),
    SIN("Sin", 1),
    COS("Cos", 1),
    LN("Ln", 1),
    LOG("Log", 2),
    TO_UPPER_CASE("ToUpperCase", 1),
    TO_LOWER_CASE("ToLowerCase", 1),
    VOCALS("Vocals", 1),
    VOCALAS("Vocalas", 1),
    REPEAT("Repeat", 2),
    EQUALS("Equals", 2),
    RANDOM("R", 2),
    WAIT("Wait", 1),
    KEY("KEY", 0),
    PRESSED("Pressed", 1),
    DATE("Date", 0),
    TIME("Time", 0),
    TALK("Talk", 2),
    EAR("Ear", 1);

    private static final List<BuiltIn> ALL = List.of(values());

    public final String spelling;
    public final int arity;

    BuiltIn(String spelling, int arity) {
        this.spelling = spelling;
        this.arity = arity;
    }

    public static @Nullable BuiltIn named(String name) {
        for (BuiltIn builtIn : ALL) {
            if (builtIn.spelling.equals(name)) {
                return builtIn;
            }
        }
        return null;
    }

    /** A new list, which the caller may add to. */
    public static List<String> spellings() {
        List<String> spellings = new ArrayList<>();
        for (BuiltIn builtIn : ALL) {
            spellings.add(builtIn.spelling);
        }
        return spellings;
    }
}
