package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.MAP;
import static dev.quinteto.enderlang.runtime.Types.PUMPKIN;
import static dev.quinteto.enderlang.runtime.Types.SPIDEREYE;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.ArithmeticOps;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.enderlang.runtime.Casts;
import dev.quinteto.enderlang.runtime.CastsOps;
import dev.quinteto.enderlang.runtime.PrinterOps;
import dev.quinteto.enderlang.runtime.Types;
import org.jspecify.annotations.Nullable;

/** Makes conversions explicit: the implicit ones, those of the table, and printed forms. */
final class Conversions {
    private final Checker checker;

    Conversions(Checker checker) {
        this.checker = checker;
    }

    /** Gives a value to a target, which can be open. The expression comes back as it is only if it has exactly that type. */
    TypedExpression implicit(TypedExpression expression, StaticType target) {
        int position = expression.position();
        StaticType from = expression.type();
        StaticType to = TypeVariable.resolve(target);
        if (from == HOST) {
            checker.inference.fixForHost(position, to);
            to = TypeVariable.resolve(to);
        }
        if (checker.inference.unify(position, from, to)) {
            return expression;
        }
        if (from == HOST || to == HOST) {
            return new TypedExpression.Coercion(position, to, expression);
        }
        if (Casts.isImplicit(from, to) || hasAnvil(from, to)) {
            return byTable(position, expression, to, true);
        }
        throw checker.error(
                position,
                Casts.exists(from, to, true)
                        ? "expected {0}, but found {1}; 'smithing_table' converts it"
                        : "expected {0}, but found {1}",
                to,
                from);
    }

    private boolean hasAnvil(StaticType from, StaticType to) {
        if (Types.isContainer(from) || Types.isContainer(to)) {
            return false;
        }
        String key = PersistentSymbols.anvilKey(from, to);
        return checker.scope.hasAnvil(key) || checker.persistent.hasAnvil(key);
    }

    /** {@code dispenser} and {@code smithing_table}, which leave a value as it is where the table has no row. */
    static TypedExpression cast(int position, TypedExpression expression, @Nullable StaticType to, boolean smithing) {
        StaticType from = expression.type();
        if (to != null && from == HOST && !(smithing && to == TEXT)) {
            return new TypedExpression.Apply(
                    position,
                    HOST,
                    CastsOps.CONVERT_HOST_VALUE,
                    expression,
                    TypedExpressions.type(position, to),
                    TypedExpressions.constant(position, smithing));
        }
        return to != null && Casts.exists(from, to, smithing)
                ? byTable(position, expression, to, smithing)
                : new TypedExpression.Coercion(position, from, expression);
    }

    private static TypedExpression byTable(int position, TypedExpression expression, StaticType to, boolean smithing) {
        StaticType from = expression.type();
        if (from == to || (from == BOOK && to == EMERALD) || (from == TEXT && to == MAP)) {
            return new TypedExpression.Coercion(position, to, expression);
        }
        if (to == TEXT) {
            return printed(position, expression);
        }
        if (Types.isNumber(from) && Types.isNumber(to)) {
            return amongNumbers(position, expression, to, smithing);
        }
        if (from == EMERALD && to == BOOK) {
            return new TypedExpression.Apply(position, to, ArithmeticOps.TO_CHARACTER, expression);
        }
        return new TypedExpression.Apply(
                position,
                to,
                CastsOps.CONVERT,
                expression,
                TypedExpressions.type(position, from),
                TypedExpressions.type(position, to),
                TypedExpressions.constant(position, smithing));
    }

    private static TypedExpression amongNumbers(int position, TypedExpression number, StaticType to, boolean rounds) {
        if (to == EMERALD) {
            return new TypedExpression.Apply(position, to, rounds ? CastsOps.ROUND : ArithmeticOps.TRUNCATE, number);
        }
        return to == SPIDEREYE
                ? new TypedExpression.Apply(position, to, CastsOps.TO_SPIDEREYE, toGold(number))
                : toGold(number);
    }

    static TypedExpression toGold(TypedExpression number) {
        if (number.type() != EMERALD) {
            return number.type() == GOLD_NUGGET
                    ? number
                    : new TypedExpression.Coercion(number.position(), GOLD_NUGGET, number);
        }
        return number instanceof TypedExpression.Constant constant
                ? new TypedExpression.Constant(number.position(), GOLD_NUGGET, ((Long) constant.value()).doubleValue())
                : new TypedExpression.Apply(number.position(), GOLD_NUGGET, ArithmeticOps.TO_DOUBLE, number);
    }

    static TypedExpression toPumpkin(TypedExpression expression) {
        return expression.type() == PUMPKIN ? expression : byTable(expression.position(), expression, PUMPKIN, false);
    }

    /** The printed form of a value of any type. */
    static TypedExpression printed(int position, TypedExpression expression) {
        StaticType type = expression.type();
        if (type == TEXT || type == MAP) {
            return type == TEXT ? expression : new TypedExpression.Coercion(position, TEXT, expression);
        }
        if (type == BOOK || Types.isNumber(type)) {
            Operation print =
                    type == BOOK ? TextsOps.OF_CODE_POINT : type == EMERALD ? TextsOps.OF_INTEGER : TextsOps.OF_FLOAT;
            return new TypedExpression.Apply(position, TEXT, print, expression);
        }
        return new TypedExpression.Apply(
                position, TEXT, PrinterOps.PRINT, expression, TypedExpressions.type(position, type));
    }
}
