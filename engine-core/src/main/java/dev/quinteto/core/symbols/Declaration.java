package dev.quinteto.core.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One place that declares a name. The front end fills in what it knows, and a tool then reads the fields. */
public final class Declaration {
    public enum Kind {
        VARIABLE,
        CONSTANT,
        PARAMETER,
        FUNCTION,
        TYPE,
        FIELD,
        LABEL,
        MODULE
    }

    public static final int NOWHERE = -1;

    /** Identifies the symbol: the keys of all its declarations and uses are equal. */
    public final Object key;

    public final Kind kind;
    public final String name;
    public final int position;

    /** Where the last token of a function or a type starts; for other kinds, the name's position. */
    public int end;

    /** Whether the name is kept in the Bindings, where the host and other files can see it. */
    public boolean isTopLevel;

    /** The static type of a variable or a field, or of a function's result. */
    public @Nullable Object type;

    /** A function's parameters, as a signature should show them. */
    public List<String> parameters = List.of();

    /** Where the initial value starts, if that value is a path such as {@code a.b(c).d}, or a literal with members. */
    public int value = NOWHERE;

    /** Whether the variable holds an element of the container at {@link #value}, as a loop's variable does. */
    public boolean holdsElement;

    /** For a name that an import binds, the position of the module's name or of the imported member's. */
    public int importedAt = NOWHERE;

    Declaration(Object key, Kind kind, String name, int position) {
        this.key = key;
        this.kind = kind;
        this.name = name;
        this.position = position;
        this.end = position;
    }
}
