package dev.quinteto.devanix.runtime;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.ScalarType;
import dev.quinteto.core.typed.ScalarType.Kind;
import dev.quinteto.core.typed.StaticType;

/** The types that need no declaration. */
public final class Types {
    public static final ScalarType INT = new ScalarType(Kind.INTEGER, "int");
    public static final ScalarType FLOAT = new ScalarType(Kind.FLOAT, "float");
    public static final ScalarType CHAR = new ScalarType(Kind.CHARACTER, "char");
    public static final ScalarType BOOL = new ScalarType(Kind.BOOLEAN, "bool");
    public static final ScalarType STRING = new ScalarType(Kind.TEXT, "string");

    /** The name of {@link #HOST}. It is no reserved word, so a script's own box or union of this name hides the type. */
    public static final String HOST_NAME = "host";

    /** The type of what the host binds, and of all that comes from there. Its checks move to the run. */
    public static final ScalarType HOST = new ScalarType(Kind.HOST, Message.of("a host value"));

    /** A void function gives "no value", which reaches Java as null. */
    public static final ScalarType VOID = new ScalarType(Kind.HOST, "void");

    /** The type of what has been reported as wrong. It fits everywhere, so that an error has no echoes. */
    public static final ScalarType INVALID = new ScalarType(Kind.HOST, "unknown");

    private Types() {}

    public static StaticType arrayOf(StaticType element) {
        return element == INVALID ? INVALID : new ArrayType(element, "array", false);
    }

    /** Tells whether nothing is known of a value before the run. */
    public static boolean isOpen(StaticType type) {
        return type == HOST || type == INVALID;
    }

    /** Strings, arrays, boxes and unions, which are passed by reference. */
    public static boolean isCompound(StaticType type) {
        return type == STRING || type.isMutable();
    }
}
