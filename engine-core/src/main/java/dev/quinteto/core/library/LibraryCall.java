package dev.quinteto.core.library;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.vm.scope.GlobalsOps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Emits the IR for one call of a library function. Each argument is checked by an operation of its own, which costs
 * nothing in bytecode that knows the argument to be a number.
 */
public final class LibraryCall {
    private final CodeBuilder code;
    private final LibraryFunction function;
    private final List<Register> arguments;

    /** The arguments are reference registers that hold values of the calling language. */
    public LibraryCall(CodeBuilder code, LibraryFunction function, List<Register> arguments) {
        this.code = code;
        this.function = function;
        this.arguments = arguments;
    }

    /**
     * Emits the lookup of an <em>override</em>: a function that the script or the host has defined under the name of a
     * library function. The result register is unset if there is no override.
     */
    public static Register findOverride(CodeBuilder code, String name) {
        return code.apply(GlobalsOps.FIND_FUNCTION, code.cell(Global.variable(name)));
    }

    /** Emits code that stores a library function, as a value, in a temporary if the temporary is unset. */
    public static Register orFunction(CodeBuilder code, Register temporary, LibraryFunction function) {
        Label set = new Label();
        code.jumpIfSet(temporary, set);
        code.assign(temporary, code.apply(FunctionValuesOps.OF, code.reference(function)));
        code.place(set);
        return temporary;
    }

    /** Emits code that calls the override if that register is set, and otherwise runs the library's function. */
    public Register unless(Register override) {
        return unless(override, this::emit);
    }

    /** As {@link #unless(Register)}, with {@code libraryCase} in place of {@link #emit}. */
    public Register unless(Register override, Supplier<Register> libraryCase) {
        Register result = code.temporary(Type.REFERENCE);
        Label overridden = new Label();
        Label end = new Label();
        code.jumpIfSet(override, overridden);
        code.assign(result, code.as(Type.REFERENCE, libraryCase.get()));
        code.jump(end);
        code.place(overridden);
        code.assign(result, code.call(override, arguments));
        code.place(end);
        return result;
    }

    /**
     * Emits the library's function. The result is a container as the language holds containers, or a number as
     * {@code Numbers} defines numbers.
     */
    public Register emit() {
        int count = arguments.size();
        if (!function.accepts(count)) {
            code.fail(function.wrongCount(count));
            return code.nil();
        }
        if (function.makesContainer() || function.searchesContainer(count)) {
            return code.apply(FunctionValuesOps.APPLY, code.reference(function), code.pack(arguments));
        }
        return switch (function) {
            case ABS -> code.apply(ExtremesOps.ABS, number(0));
            case MIN -> fold(ExtremesOps.MIN);
            case MAX -> fold(ExtremesOps.MAX);
            case FLOOR -> code.apply(RoundingOps.FLOOR, number(0));
            case CEIL -> code.apply(RoundingOps.CEIL, number(0));
            case ROUND ->
                count == 1
                        ? code.apply(RoundingOps.ROUND, number(0))
                        : code.apply(RoundingOps.ROUND_TO, number(0), number(1));
            case SQRT -> code.apply(FloatFunctionsOps.SQRT, real(0));
            case POW -> code.apply(PowersOps.POW, number(0), number(1));
            case SIN -> code.apply(FloatFunctionsOps.SIN, real(0));
            case COS -> code.apply(FloatFunctionsOps.COS, real(0));
            case TAN -> code.apply(FloatFunctionsOps.TAN, real(0));
            case ATAN2 -> code.apply(FloatFunctionsOps.ATAN2, real(0), real(1));
            case EXP -> code.apply(FloatFunctionsOps.EXP, real(0));
            case LOG -> code.apply(FloatFunctionsOps.LOG, real(0));
            case RANDOM ->
                count == 0
                        ? code.apply(RandomNumbersOps.FRACTION)
                        : code.apply(RandomNumbersOps.BETWEEN, number(0), number(1));
            case NEW_LIST, NEW_MAP, NEW_SET -> throw new AssertionError(function);
        };
    }

    /** As {@link #emit}, for a call whose static type is an integer of 64 bits. */
    public Register emitInteger() {
        if (function == LibraryFunction.POW) {
            return code.apply(PowersOps.INTEGER_POWER, toLong(arguments.get(0)), toLong(arguments.get(1)));
        }
        return toLong(code.as(Type.REFERENCE, emit()));
    }

    /** As {@link #emit}, for a call whose static type is a float. Integers become floats before they are compared. */
    public Register emitFloat() {
        if (function != LibraryFunction.MIN && function != LibraryFunction.MAX) {
            return emit();
        }
        List<Register> floats = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            floats.add(code.as(Type.REFERENCE, real(i)));
        }
        return new LibraryCall(code, function, floats).emit();
    }

    private Register toLong(Register integer) {
        return code.apply(IntegerResultsOps.TO_LONG, integer, code.reference(function.spelling));
    }

    private Register fold(Operation pick) {
        Register best = number(0);
        for (int i = 1; i < arguments.size(); i++) {
            best = code.apply(pick, best, number(i));
        }
        return best;
    }

    private Register number(int index) {
        return code.apply(NumberArgumentsOps.NUMBER, arguments.get(index), code.reference(function.spelling));
    }

    private Register real(int index) {
        return code.apply(NumberArgumentsOps.REAL, arguments.get(index), code.reference(function.spelling));
    }
}
