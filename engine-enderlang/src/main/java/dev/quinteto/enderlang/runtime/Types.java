package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.ScalarType;
import dev.quinteto.core.typed.StaticType;
import org.jspecify.annotations.Nullable;

/**
 * The types that are no containers, each of which exists once, and the makers of the others. Bundles and structures
 * are the core's arrays and records.
 */
public final class Types {
    public static final ScalarType EMERALD = new ScalarType(ScalarType.Kind.INTEGER, "emerald");
    public static final ScalarType GOLD_NUGGET = new ScalarType(ScalarType.Kind.FLOAT, "gold_nugget");
    public static final ScalarType REDSTONE_TORCH = new ScalarType(ScalarType.Kind.BOOLEAN, "redstone_torch");
    public static final ScalarType BOOK = new ScalarType(ScalarType.Kind.CHARACTER, "book");
    public static final ScalarType TEXT = new ScalarType(ScalarType.Kind.TEXT, "book_and_quill");
    public static final ScalarType MAP = new ScalarType(ScalarType.Kind.TEXT, "map");
    public static final StaticType SPIDEREYE = new SpidereyeType();
    public static final StaticType COMPASS = new PairType("egg compass");
    public static final StaticType PUMPKIN = new PairType("egg pumpkin");
    public static final ScalarType HOST = new ScalarType(ScalarType.Kind.HOST, Message.of("a host value"));

    /** The result of a procedure, which reaches Java as null. */
    public static final ScalarType NOTHING = new ScalarType(ScalarType.Kind.HOST, Message.of("no value"));

    /** How deep containers can lie in each other, as deep as a source can nest. It lets walks over values recurse. */
    public static final int MAX_DEPTH = 200;

    private Types() {}

    public static ArrayType bundleOf(StaticType element) {
        return new ArrayType(element, "bundle", true);
    }

    /** The type that is no container and is written with these words, if there is one. */
    public static @Nullable StaticType named(String words) {
        return switch (words) {
            case "emerald" -> EMERALD;
            case "gold_nugget" -> GOLD_NUGGET;
            case "redstone_torch" -> REDSTONE_TORCH;
            case "book" -> BOOK;
            case "book_and_quill", "sign" -> TEXT;
            case "map" -> MAP;
            case "egg spidereye" -> SPIDEREYE;
            case "egg compass" -> COMPASS;
            case "egg pumpkin" -> PUMPKIN;
            case "item_frame" -> HOST;
            default -> null;
        };
    }

    public static boolean isNumber(StaticType type) {
        return type == EMERALD || type == GOLD_NUGGET || type == SPIDEREYE;
    }

    public static boolean isNumberOrPumpkin(StaticType type) {
        return isNumber(type) || type == PUMPKIN;
    }

    public static boolean isBookOrText(StaticType type) {
        return type == BOOK || type == TEXT;
    }

    /** Tells whether {@code +} joins the printed forms of two such values. */
    public static boolean join(StaticType left, StaticType right) {
        return left == TEXT || right == TEXT || (left == BOOK && right == BOOK);
    }

    public static Message badOperands(Operator operator, Message left, Message right) {
        return Message.of("'{0}' cannot be applied to {1} and {2}", operator.symbol, left, right);
    }

    public static boolean isContainer(StaticType type) {
        return type.isMutable();
    }

    public static boolean suitsSet(StaticType element) {
        return element == EMERALD || element == GOLD_NUGGET || isBookOrText(element) || element == REDSTONE_TORCH;
    }
}
