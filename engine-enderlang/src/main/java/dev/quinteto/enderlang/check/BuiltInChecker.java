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

import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.ElementsOps;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.runtime.BuiltInsOps;
import dev.quinteto.enderlang.runtime.HostPartsOps;
import dev.quinteto.enderlang.runtime.HostValueOps;
import dev.quinteto.enderlang.runtime.PairsOps;
import dev.quinteto.enderlang.runtime.SetType;
import dev.quinteto.enderlang.runtime.SetsOps;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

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

    private final Checker checker;
    private final Expr.Call call;
    private final int position;
    private final Target target;

    BuiltInChecker(Checker checker, Expr.Call call, Target target) {
        this.checker = checker;
        this.call = call;
        this.position = call.position();
        this.target = target;
    }

    Term check() {
        return switch (call.name()) {
            case "diamond", "sword" -> wrapper(EMERALD);
            case "splash_potion", "cauldron" -> floatWrapper();
            case "name_tag" -> wrapper(BOOK);
            case "sign", "fishing_rod" -> wrapper(TEXT);
            case "book_item" -> wrapper(MAP);
            case "redstone_dust", "lectern" -> wrapper(REDSTONE_TORCH);
            case "campfire" -> campfire();
            case "hopper", "comparator", "observer", "book_shelf", "arrow" -> checker.check(only(), target);
            case "dispenser" -> Conversions.cast(position, checker.value(only()), target.forCasts(), false);
            case "smithing_table" -> Conversions.cast(position, checker.value(only()), target.forCasts(), true);
            case "villager_offer" -> offer();
            case "villager_request" -> new Stores(checker).request(position, checker.value(only()));
            case "experience_bar" -> size(checker.value(only()));
            case "inventory", "Inventory" -> onTwo(EMERALD, BuiltInsOps.INVENTORY, EMERALD);
            case "Rollercoaster", "rollercoaster" ->
                Terms.apply(position, TEXT, BuiltInsOps.REVERSE, checker.valueFor(only(), TEXT));
            case "Coords", "coords" -> distance();
            default -> onTwo(GOLD_NUGGET, PairsOps.PUMPKIN, PUMPKIN);
        };
    }

    private Expr only() {
        checker.requireArguments(position, call.name(), 1, call.arguments());
        return call.arguments().get(0);
    }

    private Term onTwo(StaticType parameters, Operation operation, StaticType result) {
        checker.requireArguments(position, call.name(), 2, call.arguments());
        Term first = checker.valueFor(call.arguments().get(0), parameters);
        return Terms.apply(
                position,
                result,
                operation,
                first,
                checker.valueFor(call.arguments().get(1), parameters));
    }

    private Term wrapper(StaticType type) {
        return new Derived.As(position, type, checker.valueFor(only(), type));
    }

    private Term floatWrapper() {
        Term value = checker.requireValue(checker.check(only(), Target.FLOATING));
        StaticType type = value.type() == PUMPKIN && call.name().equals("cauldron") ? PUMPKIN : GOLD_NUGGET;
        return new Derived.As(position, type, checker.conversions.implicit(value, type));
    }

    private Term campfire() {
        Term set = checker.requireValue(checker.check(only(), target.type() instanceof SetType ? target : Target.NONE));
        if (set.type() == HOST) {
            return Terms.apply(position, HOST, HostValueOps.REQUIRE_SET, set);
        }
        if (!(set.type() instanceof SetType)) {
            throw checker.mistake(position, "'campfire' takes a banner_pattern, but found " + set.type());
        }
        return new Derived.As(position, set.type(), set);
    }

    private Term offer() {
        List<Term> texts = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            Term value = checker.value(argument);
            texts.add(value instanceof Term.Wrong ? value : Conversions.printed(position, value));
        }
        return Terms.apply(position, NOTHING, BuiltInsOps.OFFER, new Primary.Pack(position, HOST, texts));
    }

    private Term size(Term value) {
        StaticType type = value.type();
        if (type == BOOK || type instanceof RecordType) {
            int size = type instanceof RecordType structure ? structure.fields.size() : 1;
            return Terms.apply(position, EMERALD, BuiltInsOps.FIXED_SIZE, value, Terms.constant(position, size));
        }
        if (Types.isContainer(type)) {
            return Terms.apply(position, EMERALD, type instanceof SetType ? SetsOps.SIZE : ElementsOps.LENGTH, value);
        }
        if (type == TEXT || type == HOST) {
            return Terms.apply(position, EMERALD, type == TEXT ? TextsOps.LENGTH : HostPartsOps.SIZE, value);
        }
        throw checker.mistake(position, "'experience_bar' takes a text, a book or a container, but found " + type);
    }

    private Term distance() {
        Term distance = onTwo(COMPASS, PairsOps.DISTANCE, GOLD_NUGGET);
        return target.type() == COMPASS
                ? Terms.apply(
                        position, COMPASS, PairsOps.COMPASS, distance, new Primary.Constant(position, GOLD_NUGGET, 0.0))
                : distance;
    }
}
