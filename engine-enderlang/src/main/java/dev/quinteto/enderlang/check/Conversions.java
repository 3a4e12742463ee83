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
import dev.quinteto.core.typed.Term;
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

    /** Gives a value to a target, which can be open. The term comes back as it is only if it has exactly that type. */
    Term implicit(Term term, StaticType target) {
        int position = term.position();
        StaticType from = term.type();
        StaticType to = OpenType.resolve(target);
        if (from == HOST) {
            checker.inference.fixForHost(position, to);
            to = OpenType.resolve(to);
        }
        if (checker.inference.unify(position, from, to)) {
            return term;
        }
        if (from == HOST || to == HOST) {
            return new Term.As(position, to, term);
        }
        if (Casts.isImplicit(from, to) || hasAnvil(from, to)) {
            return byTable(position, term, to, true);
        }
        String hint = Casts.exists(from, to, true) ? "; 'smithing_table' converts it" : "";
        throw checker.mistake(position, "expected " + to + ", but found " + from + hint);
    }

    private boolean hasAnvil(StaticType from, StaticType to) {
        if (Types.isContainer(from) || Types.isContainer(to)) {
            return false;
        }
        String key = Kept.anvilKey(from, to);
        return checker.scope.hasAnvil(key) || checker.kept.hasAnvil(key);
    }

    /** {@code dispenser} and {@code smithing_table}, which leave a value as it is where the table has no row. */
    static Term cast(int position, Term term, @Nullable StaticType to, boolean smithing) {
        StaticType from = term.type();
        if (to != null && from == HOST && !(smithing && to == TEXT)) {
            return new Term.Apply(
                    position,
                    HOST,
                    CastsOps.CONVERT_HOST_VALUE,
                    term,
                    Terms.type(position, to),
                    Terms.constant(position, smithing));
        }
        return to != null && Casts.exists(from, to, smithing)
                ? byTable(position, term, to, smithing)
                : new Term.As(position, from, term);
    }

    private static Term byTable(int position, Term term, StaticType to, boolean smithing) {
        StaticType from = term.type();
        if (from == to || (from == BOOK && to == EMERALD) || (from == TEXT && to == MAP)) {
            return new Term.As(position, to, term);
        }
        if (to == TEXT) {
            return printed(position, term);
        }
        if (Types.isNumber(from) && Types.isNumber(to)) {
            return amongNumbers(position, term, to, smithing);
        }
        if (from == EMERALD && to == BOOK) {
            return new Term.Apply(position, to, ArithmeticOps.TO_CHARACTER, term);
        }
        return new Term.Apply(
                position,
                to,
                CastsOps.CONVERT,
                term,
                Terms.type(position, from),
                Terms.type(position, to),
                Terms.constant(position, smithing));
    }

    private static Term amongNumbers(int position, Term number, StaticType to, boolean rounds) {
        if (to == EMERALD) {
            return new Term.Apply(position, to, rounds ? CastsOps.ROUND : ArithmeticOps.TRUNCATE, number);
        }
        return to == SPIDEREYE ? new Term.Apply(position, to, CastsOps.TO_SPIDEREYE, toGold(number)) : toGold(number);
    }

    static Term toGold(Term number) {
        if (number.type() != EMERALD) {
            return number.type() == GOLD_NUGGET ? number : new Term.As(number.position(), GOLD_NUGGET, number);
        }
        return number instanceof Term.Constant constant
                ? new Term.Constant(number.position(), GOLD_NUGGET, ((Long) constant.value()).doubleValue())
                : new Term.Apply(number.position(), GOLD_NUGGET, ArithmeticOps.TO_DOUBLE, number);
    }

    static Term toPumpkin(Term term) {
        return term.type() == PUMPKIN ? term : byTable(term.position(), term, PUMPKIN, false);
    }

    /** The printed form of a value of any type. */
    static Term printed(int position, Term term) {
        StaticType type = term.type();
        if (type == TEXT || type == MAP) {
            return type == TEXT ? term : new Term.As(position, TEXT, term);
        }
        if (type == BOOK || Types.isNumber(type)) {
            Operation print =
                    type == BOOK ? TextsOps.OF_CODE_POINT : type == EMERALD ? TextsOps.OF_INTEGER : TextsOps.OF_FLOAT;
            return new Term.Apply(position, TEXT, print, term);
        }
        return new Term.Apply(position, TEXT, PrinterOps.PRINT, term, Terms.type(position, type));
    }
}
