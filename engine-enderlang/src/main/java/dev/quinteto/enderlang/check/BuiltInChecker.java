package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.COMPASS;
import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.MAP;
import static dev.quinteto.enderlang.runtime.Types.NOTHING;
import static dev.quinteto.enderlang.runtime.Types.PUMPKIN;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;
import static dev.quinteto.enderlang.runtime.Types.TEXT;
import static java.util.Objects.requireNonNull;

import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.ElementsOps;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.enderlang.runtime.BuiltInsOps;
import dev.quinteto.enderlang.runtime.JavaValuesOps;
import dev.quinteto.enderlang.runtime.PairsOps;
import dev.quinteto.enderlang.runtime.SetType;
import dev.quinteto.enderlang.runtime.SetsOps;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks one call of a wrapper or another built-in. */
public final class BuiltInChecker {
    public static final Set<String> NAMES = Set.of(
            "diamond",
            "sword",
            "splash_potion",
            "cauldron",
            "name_tag",
            "sign",
            "fishing_rod",
            "book_item",
            "redstone_dust",
            "lectern",
            "campfire",
            "hopper",
            "comparator",
            "observer",
            "book_shelf",
            "arrow",
            "dispenser",
            "smithing_table",
            "villager_offer",
            "villager_request",
            "experience_bar",
            "inventory",
            "Inventory",
            "Rollercoaster",
            "rollercoaster",
            "Coords",
            "coords",
            "pumpkin");

    private static final Set<String> PARENTHESES = Set.of("hopper", "comparator", "observer", "book_shelf", "arrow");

    private final Checker checker;
    private final Expr.Call call;
    private final int position;
    private final TargetType target;

    BuiltInChecker(Checker checker, Expr.Call call, TargetType target) {
        this.checker = checker;
        this.call = call;
        this.position = call.position();
        this.target = target;
    }

    /** The arguments are checked here, and not under the large frames below, since calls can nest deeply. */
    TypedExpression check() {
        requireArgumentCount();
        List<TypedExpression> arguments = new ArrayList<>(2);
        for (Expr argument : call.arguments()) {
            arguments.add(fitted(checker.check(argument, targetOfArguments())));
        }
        return call.name().equals("villager_offer") ? offer(arguments) : result(arguments);
    }

    private void requireArgumentCount() {
        int count = switch (call.name()) {
            case "villager_offer" -> call.arguments().size();
            case "inventory", "Inventory", "Coords", "coords", "pumpkin" -> 2;
            default -> 1;
        };
        checker.requireArguments(position, call.name(), count, call.arguments());
    }

    /** The type that every argument is converted to; null if there is none. */
    private @Nullable StaticType parameter() {
        return switch (call.name()) {
            case "diamond", "sword", "inventory", "Inventory" -> EMERALD;
            case "name_tag" -> BOOK;
            case "sign", "fishing_rod", "Rollercoaster", "rollercoaster" -> TEXT;
            case "book_item" -> MAP;
            case "redstone_dust", "lectern" -> REDSTONE_TORCH;
            case "Coords", "coords" -> COMPASS;
            case "pumpkin" -> GOLD_NUGGET;
            default -> null;
        };
    }

    private TargetType targetOfArguments() {
        if (PARENTHESES.contains(call.name()) || (call.name().equals("campfire") && target.type() instanceof SetType)) {
            return target;
        }
        return isFloatWrapper() ? TargetType.FLOATING : TargetType.of(parameter());
    }

    private boolean isFloatWrapper() {
        return call.name().equals("splash_potion") || call.name().equals("cauldron");
    }

    private TypedExpression fitted(TypedExpression argument) {
        StaticType parameter = parameter();
        if (parameter != null) {
            return checker.converted(argument, parameter);
        }
        return PARENTHESES.contains(call.name()) ? argument : checker.requireValue(argument);
    }

    private TypedExpression result(List<TypedExpression> arguments) {
        TypedExpression first = arguments.get(0);
        if (PARENTHESES.contains(call.name())) {
            return first;
        }
        return switch (call.name()) {
            case "campfire" -> campfire(first);
            case "dispenser" -> Conversions.cast(position, first, target.forCasts(), false);
            case "smithing_table" -> Conversions.cast(position, first, target.forCasts(), true);
            case "villager_request" -> new StoreChecker(checker).request(position, first);
            case "experience_bar" -> size(first);
            case "inventory", "Inventory" ->
                new TypedExpression.Apply(position, EMERALD, BuiltInsOps.INVENTORY, arguments);
            case "Rollercoaster", "rollercoaster" ->
                new TypedExpression.Apply(position, TEXT, BuiltInsOps.REVERSE, arguments);
            case "Coords", "coords" -> distance(arguments);
            case "pumpkin" -> new TypedExpression.Apply(position, PUMPKIN, PairsOps.PUMPKIN, arguments);
            default ->
                isFloatWrapper()
                        ? floatWrapper(first)
                        : new TypedExpression.Coercion(position, requireNonNull(parameter()), first);
        };
    }

    private TypedExpression floatWrapper(TypedExpression value) {
        StaticType type = value.type() == PUMPKIN && call.name().equals("cauldron") ? PUMPKIN : GOLD_NUGGET;
        return new TypedExpression.Coercion(position, type, checker.conversions.implicit(value, type));
    }

    private TypedExpression campfire(TypedExpression set) {
        if (set.type() == HOST) {
            return new TypedExpression.Apply(position, HOST, JavaValuesOps.REQUIRE_SET, set);
        }
        if (!(set.type() instanceof SetType)) {
            throw checker.error(position, "'campfire' takes a banner_pattern, but found {0}", set.type());
        }
        return new TypedExpression.Coercion(position, set.type(), set);
    }

    private TypedExpression offer(List<TypedExpression> values) {
        List<TypedExpression> texts = new ArrayList<>();
        for (TypedExpression value : values) {
            texts.add(value instanceof EnderLangExpression.Erroneous ? value : Conversions.printed(position, value));
        }
        return new TypedExpression.Apply(
                position, NOTHING, BuiltInsOps.OFFER, new EnderLangExpression.Pack(position, HOST, texts));
    }

    private TypedExpression size(TypedExpression value) {
        StaticType type = value.type();
        if (type == BOOK || type instanceof RecordType) {
            int size = type instanceof RecordType structure ? structure.fields.size() : 1;
            return new TypedExpression.Apply(
                    position, EMERALD, BuiltInsOps.FIXED_SIZE, value, TypedExpressions.constant(position, size));
        }
        if (Types.isContainer(type)) {
            return new TypedExpression.Apply(
                    position, EMERALD, type instanceof SetType ? SetsOps.SIZE : ElementsOps.LENGTH, value);
        }
        if (type == TEXT || type == HOST) {
            return new TypedExpression.Apply(
                    position, EMERALD, type == TEXT ? TextsOps.LENGTH : JavaValuesOps.SIZE, value);
        }
        throw checker.error(position, "'experience_bar' takes a text, a book or a container, but found {0}", type);
    }

    private TypedExpression distance(List<TypedExpression> compasses) {
        TypedExpression distance = new TypedExpression.Apply(position, GOLD_NUGGET, PairsOps.DISTANCE, compasses);
        return target.type() == COMPASS
                ? new TypedExpression.Apply(
                        position,
                        COMPASS,
                        PairsOps.COMPASS,
                        distance,
                        new TypedExpression.Constant(position, GOLD_NUGGET, 0.0))
                : distance;
    }
}
