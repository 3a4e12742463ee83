package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.NOTHING;

import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.runtime.BuiltInsOps;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.Stmt;
import dev.quinteto.enderlang.syntax.TokenType;

/** Checks whatever changes a place: assignments, increments and {@code villager_request}. */
final class Stores {
    private final Checker checker;

    Stores(Checker checker) {
        this.checker = checker;
    }

    Term assignment(Stmt.Assign node) {
        boolean plain = node.operator() == TokenType.ASSIGN;
        Term place = checker.check(node.place(), plain ? Target.STORED_TO : Target.NONE);
        if (!place.isPlace()) {
            checker.reportNoPlace(place, node.place().position());
            return checker.valueFor(node.value(), null);
        }
        if (!plain) {
            Target target = Target.of(place.type()).forOperand(node.operator() == TokenType.PLUS_ASSIGN);
            Term operand = checker.requireValue(checker.check(node.value(), target));
            return update(
                    node.position(), Primary.StoreKind.UPDATE, place, OperatorChecker.of(node.operator()), operand);
        }
        if (place instanceof Derived.Element element && element.type() instanceof OpenType) {
            return firstElement(node, element);
        }
        Term value = checker.valueFor(node.value(), place.type());
        return new Primary.Store(node.position(), NOTHING, Primary.StoreKind.ASSIGN, place, value);
    }

    /** The value fixes the bundle's open element type, unless something in the value has done so first. */
    private Term firstElement(Stmt.Assign node, Derived.Element open) {
        Term value = checker.conversions.implicit(checker.value(node.value()), open.type());
        Term place = new Derived.Element(open.position(), OpenType.resolve(open.type()), open.subject(), open.index());
        return new Primary.Store(node.position(), NOTHING, Primary.StoreKind.ASSIGN, place, value);
    }

    Term increment(int position, TokenType sign, Term place, Primary.StoreKind kind) {
        StaticType type = checker.requirePlace(place, position).type();
        if (type != EMERALD && type != GOLD_NUGGET && type != HOST) {
            throw checker.mistake(
                    position, sign.description() + " takes an emerald or a gold_nugget, but found " + type);
        }
        if (place instanceof Primary.Read read) {
            read.variable().countIncrements(1);
        }
        // Adding 1 to a host's text would join the two, so there it takes -1 away.
        boolean adds = sign == TokenType.PLUS_PLUS && type != HOST;
        Term one = Terms.constant(position, sign == TokenType.PLUS_PLUS && type == HOST ? -1 : 1);
        return update(position, kind, place, adds ? Operator.ADD : Operator.SUBTRACT, one);
    }

    private Term update(int position, Primary.StoreKind kind, Term place, Operator operator, Term operand) {
        Term old = new Primary.Held(position, place.type());
        Term value = checker.conversions.implicit(
                new OperatorChecker(checker).binary(position, old, operator, operand), place.type());
        return new Primary.Store(
                position, kind == Primary.StoreKind.UPDATE ? NOTHING : place.type(), kind, place, value);
    }

    /** An increment that is a whole statement needs no value, and cannot disturb another read of its variable. */
    static Term dropValue(Primary.Store store) {
        if (store.type() == NOTHING) {
            return store;
        }
        if (store.place() instanceof Primary.Read read) {
            read.variable().countIncrements(-1);
        }
        return new Primary.Store(store.position(), NOTHING, Primary.StoreKind.UPDATE, store.place(), store.value());
    }

    Term request(int position, Term place) {
        StaticType type = checker.requirePlace(place, place.position()).type();
        if (Types.isContainer(type) || type == HOST) {
            throw checker.mistake(position, "'villager_request' cannot read " + type + " from a line");
        }
        Term line = Terms.apply(position, type, BuiltInsOps.REQUEST, Terms.type(position, type));
        return new Primary.Store(position, NOTHING, Primary.StoreKind.ASSIGN, place, line);
    }
}
