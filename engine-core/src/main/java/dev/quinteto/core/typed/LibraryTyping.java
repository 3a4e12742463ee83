package dev.quinteto.core.typed;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.library.LibraryCall;
import dev.quinteto.core.library.LibraryFunction;
import dev.quinteto.core.library.NumberArguments;
import dev.quinteto.core.source.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Gives static types to calls of the library's functions. The components are the language's own types for integers,
 * floats and host values.
 */
public record LibraryTyping(StaticType integer, StaticType real, StaticType host) {

    /**
     * Checks a call. If the arguments do not fit, this method reports an error and gives the call the host type, which
     * is accepted everywhere and so causes no further errors.
     *
     * @param toHost converts an argument to a host value
     */
    public TypedExpression check(
            Diagnostics diagnostics,
            int position,
            LibraryFunction function,
            List<TypedExpression> arguments,
            UnaryOperator<TypedExpression> toHost) {
        boolean fits = function.accepts(arguments.size());
        if (!fits) {
            diagnostics.error(position, function.wrongCount(arguments.size()));
        }
        boolean takesNumbers = !function.makesContainer() && !function.searchesContainer(arguments.size());
        List<StaticType> types = new ArrayList<>();
        List<TypedExpression> operands = new ArrayList<>();
        for (TypedExpression argument : arguments) {
            StaticType type = argument.type();
            if (takesNumbers && type != integer && type != real && !type.isHost()) {
                diagnostics.error(argument.position(), NumberArguments.notANumber(function.spelling, type));
                fits = false;
            }
            types.add(type);
            operands.add(toHost.apply(argument));
        }
        return new TypedExpression.LibraryUse(
                position, fits && takesNumbers ? resultOf(function, types) : host, function, operands);
    }

    private StaticType resultOf(LibraryFunction function, List<StaticType> arguments) {
        return switch (function) {
            case FLOOR, CEIL -> integer;
            case ROUND -> arguments.size() == 1 ? integer : widest(arguments.subList(0, 1));
            case ABS, MIN, MAX, POW -> widest(arguments);
            case RANDOM -> arguments.isEmpty() ? real : widest(arguments);
            case SQRT, SIN, COS, TAN, ATAN2, EXP, LOG -> real;
            case NEW_LIST, NEW_MAP, NEW_SET -> host;
        };
    }

    /**
     * The type of a result that is computed from numbers of the given types. If any is a host value, so is the result,
     * because a host value can be any kind of number, even an exact decimal.
     */
    private StaticType widest(List<StaticType> numbers) {
        StaticType widest = integer;
        for (StaticType type : numbers) {
            if (type != integer && type != real) {
                return host;
            }
            widest = type == real ? real : widest;
        }
        return widest;
    }

    static Register emit(CodeBuilder code, TypedExpression.LibraryUse use, List<Register> operands) {
        LibraryCall call = new LibraryCall(code, use.function(), operands);
        Register override = LibraryCall.findOverride(code, use.function().spelling);
        if (use.type().isHost()) {
            return call.unless(override);
        }
        Register result = call.unless(override, use.type().register == Type.LONG ? call::emitInteger : call::emitFloat);
        return TypedCode.fromHost(code, use.type(), result);
    }
}
