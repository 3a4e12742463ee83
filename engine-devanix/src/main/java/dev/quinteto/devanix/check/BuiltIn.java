package dev.quinteto.devanix.check;

import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.ArithmeticOps;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.devanix.runtime.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A built-in function. Each takes one argument; {@code length} also takes any array, and a host value as it is.
 *
 * @param operation null if the result is held just as the argument is
 */
public record BuiltIn(@Nullable Operation operation, StaticType parameter, StaticType result) {
    public static final List<String> NAMES = List.of("inttofloat", "floattoint", "chartoint", "inttochar", "length");

    static BuiltIn named(String name) {
        return switch (name) {
            case "inttofloat" -> new BuiltIn(ArithmeticOps.TO_DOUBLE, Types.INT, Types.FLOAT);
            case "floattoint" -> new BuiltIn(ArithmeticOps.TRUNCATE, Types.FLOAT, Types.INT);
            case "chartoint" -> new BuiltIn(null, Types.CHAR, Types.INT);
            case "inttochar" -> new BuiltIn(ArithmeticOps.TO_CHARACTER, Types.INT, Types.CHAR);
            default -> new BuiltIn(TextsOps.LENGTH, Types.STRING, Types.INT);
        };
    }
}
