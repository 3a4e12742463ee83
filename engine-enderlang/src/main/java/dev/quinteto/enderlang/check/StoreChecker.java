package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.NOTHING;

import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.Term;
import dev.quinteto.enderlang.runtime.BuiltInsOps;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.Stmt;
import dev.quinteto.enderlang.syntax.TokenType;

/** Checks whatever changes a place: assignments, increments and {@code villager_request}. */
final class StoreChecker {
    private final Checker checker;

    StoreChecker(Checker checker) {
        this.checker = checker;
    }

    Term assignment(Stmt.Assign node) {
        boolean plain = node.operator() == TokenType.ASSIGN;
        Term place = checker.check(node.place(), plain ? Target.STORED_TO : Target.NONE);
        if (!OwnTerm.isPlace(place)) {
            checker.reportNoPlace(place, node.place().position());
            return checker.valueFor(node.value(), null);
        }
        if (!plain) {
            Target target = Target.of(place.type()).forOperand(node.operator() == TokenType.PLUS_ASSIGN);
            Term operand = checker.requireValue(checker.check(node.value(), target));
            return update(
                    node.position(), OwnTerm.StoreKind.UPDATE, place, OperatorChecker.of(node.operator()), operand);
        }
        if (place instanceof OwnTerm.Element element && element.type() instanceof OpenType) {
            return firstElement(node, element);
        }
        Term value = checker.valueFor(node.value(), place.type());
        return new OwnTerm.Store(node.position(), NOTHING, OwnTerm.StoreKind.ASSIGN, place, value);
    }

    /** The value fixes the bundle's open element type, unless something in the value has done so first. */
    private Term firstElement(Stmt.Assign node, OwnTerm.Element open) {
        Term value = checker.conversions.implicit(checker.value(node.value()), open.type());
        Term place = new OwnTerm.Element(open.position(), OpenType.resolve(open.type()), open.operands());
        return new OwnTerm.Store(node.position(), NOTHING, OwnTerm.StoreKind.ASSIGN, place, value);
    }

    Term increment(int position, TokenType sign, Term place, OwnTerm.StoreKind kind) {
        StaticType type = checker.requirePlace(place, position).type();
        if (type != EMERALD && type != GOLD_NUGGET && type != HOST) {
            throw checker.mistake(
                    position, sign.description() + " takes an emerald or a gold_nugget, but found " + type);
        }
        if (place instanceof OwnTerm.Read read) {
            read.variable().countIncrements(1);
        }
        // Adding 1 to a host's text would join the two, so there it takes -1 away.
        boolean adds = sign == TokenType.PLUS_PLUS && type != HOST;
        Term one = Terms.constant(position, sign == TokenType.PLUS_PLUS && type == HOST ? -1 : 1);
        return update(position, kind, place, adds ? Operator.ADD : Operator.SUBTRACT, one);
    }

    private Term update(int position, OwnTerm.StoreKind kind, Term place, Operator operator, Term operand) {
        Term old = new OwnTerm.Held(position, place.type());
        Term value = checker.conversions.implicit(
                new OperatorChecker(checker).binary(position, old, operator, operand), place.type());
        return new OwnTerm.Store(
                position, kind == OwnTerm.StoreKind.UPDATE ? NOTHING : place.type(), kind, place, value);
    }

    /** An increment that is a whole statement needs no value, and cannot disturb another read of its variable. */
    static Term dropValue(OwnTerm.Store store) {
        if (store.type() == NOTHING) {
            return store;
        }
        if (store.place() instanceof OwnTerm.Read read) {
            read.variable().countIncrements(-1);
        }
        return new OwnTerm.Store(store.position(), NOTHING, OwnTerm.StoreKind.UPDATE, store.place(), store.value());
    }

    Term request(int position, Term place) {
        StaticType type = checker.requirePlace(place, place.position()).type();
        if (Types.isContainer(type) || type == HOST) {
            throw checker.mistake(position, "'villager_request' cannot read " + type + " from a line");
        }
        Term line = new Term.Apply(position, type, BuiltInsOps.REQUEST, Terms.type(position, type));
        return new OwnTerm.Store(position, NOTHING, OwnTerm.StoreKind.ASSIGN, place, line);
    }
}
