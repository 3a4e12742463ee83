package dev.quinteto.enderlang.runtime;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.MAP;
import static dev.quinteto.enderlang.runtime.Types.PUMPKIN;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;
import static dev.quinteto.enderlang.runtime.Types.SPIDEREYE;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.DecimalArithmetic;
import dev.quinteto.core.number.Decimals;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.Arithmetic;
import dev.quinteto.core.typed.HostValues;
import dev.quinteto.core.typed.StaticType;
import java.math.BigDecimal;

/** The table of conversions behind {@code dispenser}, {@code smithing_table}, anvils and the implicit conversions. */
public final class Casts {
    private Casts() {}

    public static boolean isImplicit(StaticType from, StaticType to) {
        return (Types.isNumber(from) && (to == GOLD_NUGGET || to == SPIDEREYE))
                || (from == EMERALD && to == PUMPKIN)
                || (from == BOOK && to == TEXT)
                || (from == TEXT && to == MAP);
    }

    /** Tells whether the table has a row. {@code smithing_table} has all those of {@code dispenser}, and more. */
    public static boolean exists(StaticType from, StaticType to, boolean smithing) {
        boolean withinFamily = (Types.isNumberOrPumpkin(from) && Types.isNumberOrPumpkin(to))
                || (to == TEXT && (from == BOOK || from == MAP))
                || (from == TEXT && (to == BOOK || to == MAP));
        return withinFamily || (smithing && crossesFamilies(from, to));
    }

    private static boolean crossesFamilies(StaticType from, StaticType to) {
        return to == TEXT
                || (from == TEXT && !Types.isContainer(to) && to != HOST)
                || (from == BOOK && to == EMERALD)
                || (from == EMERALD && to == BOOK)
                || (from == REDSTONE_TORCH && (to == EMERALD || to == GOLD_NUGGET))
                || (to == REDSTONE_TORCH && (from == EMERALD || from == GOLD_NUGGET));
    }

    /** Makes any conversion that {@link #exists}. The checker picks quicker operations for those among numbers. */
    @Op
    public static Object convert(Meter meter, Object value, StaticType from, StaticType to, boolean smithing) {
        if (from == to || (from == BOOK && to == EMERALD)) {
            return value;
        }
        if (to == TEXT) {
            return Printer.print(meter, value, from);
        }
        if (value instanceof Text text) {
            return TextParser.parse(meter, text, to);
        }
        if (to == BOOK) {
            return Arithmetic.toCharacter((Long) value);
        }
        double number = asDouble(value);
        if (to == EMERALD) {
            return smithing ? round(number) : Arithmetic.truncate(number);
        }
        if (to == REDSTONE_TORCH) {
            return number != 0;
        }
        return to == PUMPKIN ? new Pair(number, 0) : (Object) (to == SPIDEREYE ? toSpidereye(number) : number);
    }

    private static double asDouble(Object value) {
        if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        return value instanceof Pair pumpkin ? pumpkin.first() : ((Number) value).doubleValue();
    }

    /** Converts a host value as the type that its class suggests, and leaves it as it is if the table has no row. */
    @Op
    public static Object convertHostValue(Meter meter, Object value, StaticType to, boolean smithing) {
        StaticType from = JavaValues.scalarType(value);
        if (!exists(from, to, smithing)) {
            return value;
        }
        if (!(value instanceof BigDecimal decimal)) {
            return HostValues.ofType(
                    meter, to, convert(meter, HostValues.toType(meter, from, value), from, to, smithing));
        }
        if (to == EMERALD && !Decimals.isPastLongs(decimal)) {
            Number integer = smithing ? DecimalArithmetic.round(meter, decimal) : Decimals.truncate(meter, decimal);
            if (integer instanceof Long whole) {
                return whole;
            }
        }
        // A cast asks for the nearest gold_nugget, so here digits may be lost.
        return HostValues.ofType(meter, to, convert(meter, Decimals.toDouble(meter, decimal), from, to, smithing));
    }

    /** To the nearest, halves away from zero. */
    @Op
    public static long round(double value) {
        // Adding a half first would round up the double just below it.
        double whole = Math.floor(Math.abs(value));
        return Arithmetic.truncate(Math.copySign(Math.abs(value) - whole >= 0.5 ? whole + 1 : whole, value));
    }

    @Op
    public static double toSpidereye(double value) {
        if (value >= 0 && value <= 1) {
            return value;
        }
        throw new ScriptError("expected a spidereye from 0 to 1, but found {0}", FloatFormat.format(value));
    }
}
