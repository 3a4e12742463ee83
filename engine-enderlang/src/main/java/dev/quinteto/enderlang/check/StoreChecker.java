package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.NOTHING;

import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.enderlang.runtime.BuiltInsOps;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.Stmt;
import dev.quinteto.enderlang.syntax.TokenType;

/** Checks whatever changes an lvalue: assignments, increments and {@code villager_request}. */
final class StoreChecker {
    private final Checker checker;

    StoreChecker(Checker checker) {
        this.checker = checker;
    }

    TypedExpression assignment(Stmt.Assign node) {
        boolean plain = node.operator() == TokenType.ASSIGN;
        TypedExpression lvalue = checker.check(node.place(), plain ? TargetType.STORED_TO : TargetType.NONE);
        if (!EnderLangExpression.isLValue(lvalue)) {
            checker.reportNoLValue(lvalue, node.place().position());
            return checker.valueFor(node.value(), null);
        }
        if (!plain) {
            TargetType target = TargetType.of(lvalue.type()).forOperand(node.operator() == TokenType.PLUS_ASSIGN);
            TypedExpression operand = checker.requireValue(checker.check(node.value(), target));
            return update(
                    node.position(),
                    EnderLangExpression.StoreKind.UPDATE,
                    lvalue,
                    OperatorChecker.of(node.operator()),
                    operand);
        }
        if (lvalue instanceof TypedExpression.Element element && element.type() instanceof TypeVariable) {
            return firstElement(node, element);
        }
        TypedExpression value = checker.valueFor(node.value(), lvalue.type());
        return new EnderLangExpression.Store(
                node.position(), NOTHING, EnderLangExpression.StoreKind.ASSIGN, lvalue, value);
    }

    /** The value fixes the bundle's open element type, unless something in the value has done so first. */
    private TypedExpression firstElement(Stmt.Assign node, TypedExpression.Element open) {
        TypedExpression value = checker.conversions.implicit(checker.value(node.value()), open.type());
        TypedExpression lvalue =
                new TypedExpression.Element(open.position(), TypeVariable.resolve(open.type()), open.operands());
        return new EnderLangExpression.Store(
                node.position(), NOTHING, EnderLangExpression.StoreKind.ASSIGN, lvalue, value);
    }

    TypedExpression increment(
            int position, TokenType sign, TypedExpression lvalue, EnderLangExpression.StoreKind kind) {
        StaticType type = checker.requireLValue(lvalue, position).type();
        if (type != EMERALD && type != GOLD_NUGGET && type != HOST) {
            throw checker.error(
                    position, "{0} takes an emerald or a gold_nugget, but found {1}", sign.description(), type);
        }
        if (lvalue instanceof TypedExpression.Read read) {
            Variable.of(read).countIncrements(1);
        }
        // Adding 1 to a host's text would join the two, so there it takes -1 away.
        boolean adds = sign == TokenType.PLUS_PLUS && type != HOST;
        TypedExpression one = TypedExpressions.constant(position, sign == TokenType.PLUS_PLUS && type == HOST ? -1 : 1);
        return update(position, kind, lvalue, adds ? Operator.ADD : Operator.SUBTRACT, one);
    }

    private TypedExpression update(
            int position,
            EnderLangExpression.StoreKind kind,
            TypedExpression lvalue,
            Operator operator,
            TypedExpression operand) {
        TypedExpression old = new EnderLangExpression.Held(position, lvalue.type());
        TypedExpression value = checker.conversions.implicit(
                new OperatorChecker(checker).binary(position, old, operator, operand), lvalue.type());
        return new EnderLangExpression.Store(
                position, kind == EnderLangExpression.StoreKind.UPDATE ? NOTHING : lvalue.type(), kind, lvalue, value);
    }

    /** An increment that is a whole statement needs no value, and cannot disturb another read of its variable. */
    static TypedExpression dropValue(EnderLangExpression.Store store) {
        if (store.type() == NOTHING) {
            return store;
        }
        if (store.lvalue() instanceof TypedExpression.Read read) {
            Variable.of(read).countIncrements(-1);
        }
        return new EnderLangExpression.Store(
                store.position(), NOTHING, EnderLangExpression.StoreKind.UPDATE, store.lvalue(), store.value());
    }

    TypedExpression request(int position, TypedExpression lvalue) {
        StaticType type = checker.requireLValue(lvalue, lvalue.position()).type();
        if (Types.isContainer(type) || type == HOST) {
            throw checker.error(position, "'villager_request' cannot read {0} from a line", type);
        }
        TypedExpression line =
                new TypedExpression.Apply(position, type, BuiltInsOps.REQUEST, TypedExpressions.type(position, type));
        return new EnderLangExpression.Store(position, NOTHING, EnderLangExpression.StoreKind.ASSIGN, lvalue, line);
    }
}
