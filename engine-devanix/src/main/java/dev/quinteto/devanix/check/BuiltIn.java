package dev.quinteto.devanix.check;

import dev.quinteto.core.typed.StaticType;
import dev.quinteto.devanix.check.Value.UnaryOperator;
import dev.quinteto.devanix.runtime.Types;
import java.util.Map;

/** A built-in function. Each takes one argument; {@code length} also takes any array, and a host value as it is. */
public record BuiltIn(UnaryOperator operator, StaticType parameter, StaticType result) {
    public static final Map<String, BuiltIn> BY_NAME = Map.of(
            "inttofloat", new BuiltIn(UnaryOperator.INT_TO_FLOAT, Types.INT, Types.FLOAT),
            "floattoint", new BuiltIn(UnaryOperator.FLOAT_TO_INT, Types.FLOAT, Types.INT),
            "chartoint", new BuiltIn(UnaryOperator.CHAR_TO_INT, Types.CHAR, Types.INT),
            "inttochar", new BuiltIn(UnaryOperator.INT_TO_CHAR, Types.INT, Types.CHAR),
            "length", new BuiltIn(UnaryOperator.LENGTH, Types.STRING, Types.INT));
}
