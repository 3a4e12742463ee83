package dev.quinteto.heza.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Global.Space;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.heza.check.Resolution;
import dev.quinteto.heza.runtime.BuiltIn;
import dev.quinteto.heza.runtime.ConsoleBuiltInsOps;
import dev.quinteto.heza.runtime.FunctionsOps;
import dev.quinteto.heza.runtime.NumberBuiltInsOps;
import dev.quinteto.heza.runtime.PrinterOps;
import dev.quinteto.heza.runtime.TextBuiltInsOps;
import dev.quinteto.heza.runtime.ValuesOps;
import dev.quinteto.heza.syntax.Expr.Member;
import java.util.List;

/** Emits one call by name, whose arguments have been evaluated. */
final class CallLowering {
    private final CodeBuilder code;
    private final String name;
    private final List<Register> arguments;

    CallLowering(CodeBuilder code, String name, List<Register> arguments) {
        this.code = code;
        this.name = name;
        this.arguments = arguments;
    }

    static Register functionCell(CodeBuilder code, String name) {
        return code.cell(new Global(Space.FUNCTION, name, null));
    }

    /** No script can define a built-in's name, but the host can bind a function to it at any time. */
    Register function() {
        // A binding named like a constant is never seen, so only a script's function can have such a name.
        Register hostCell =
                Resolution.constant(name) != null ? functionCell(code, name) : code.cell(Global.variable(name));
        BuiltIn builtIn = BuiltIn.named(name);
        if (builtIn == null) {
            return code.call(code.apply(FunctionsOps.FIND, functionCell(code, name), hostCell), arguments);
        }
        Register result = code.temporary(Type.REFERENCE);
        Label notHidden = new Label();
        Label end = new Label();
        code.jumpUnless(code.apply(FunctionsOps.HOLDS_FUNCTION, hostCell), notHidden);
        code.assign(result, code.call(code.apply(GlobalsOps.READ, hostCell), arguments));
        code.jump(end);
        code.place(notHidden);
        code.assign(result, arguments.size() == builtIn.arity ? apply(builtIn) : wrongCount(builtIn.arity));
        code.place(end);
        return result;
    }

    Register builtInMethod(Register receiver) {
        boolean reverses = name.equals(Member.REVERSE);
        int arity = reverses ? 0 : 1;
        if (arguments.size() != arity) {
            return wrongCount(arity);
        }
        Register text = code.apply(PrinterOps.TEXT, receiver);
        return reverses
                ? code.apply(TextBuiltInsOps.REVERSE, text)
                : code.apply(TextBuiltInsOps.OCCURRENCES, text, text(0));
    }

    private Register wrongCount(int arity) {
        code.fail(Messages.wrongArgumentCount(name, arity, arguments.size()));
        return code.nil();
    }

    private Register apply(BuiltIn builtIn) {
        return switch (builtIn) {
            case INTEGER -> integer(0);
            case STRING -> text(0);
            case SIZE -> code.apply(TextBuiltInsOps.SIZE, arguments.get(0));
            case ABS -> code.apply(NumberBuiltInsOps.ABS, arguments.get(0));
            case SQRT -> code.apply(NumberBuiltInsOps.SQRT, decimal(0));
            case SIN -> code.apply(NumberBuiltInsOps.SIN, decimal(0));
            case COS -> code.apply(NumberBuiltInsOps.COS, decimal(0));
            case LN -> code.apply(NumberBuiltInsOps.LN, decimal(0));
            case LOG -> code.apply(NumberBuiltInsOps.LOG, decimal(0), decimal(1));
            case TO_UPPER_CASE -> code.apply(TextBuiltInsOps.TO_UPPER_CASE, text(0));
            case TO_LOWER_CASE -> code.apply(TextBuiltInsOps.TO_LOWER_CASE, text(0));
            case VOCALS, VOCALAS -> code.apply(TextBuiltInsOps.VOWELS, text(0));
            case REPEAT -> code.apply(TextBuiltInsOps.REPEAT, text(0), integer(1));
            case EQUALS -> code.apply(TextBuiltInsOps.OCCURRENCES, text(0), text(1));
            case RANDOM -> code.apply(NumberBuiltInsOps.RANDOM, integer(0), integer(1));
            case WAIT -> code.apply(ConsoleBuiltInsOps.SLEEP, decimal(0));
            case KEY -> code.apply(ConsoleBuiltInsOps.AWAIT_KEY);
            case PRESSED -> code.apply(ConsoleBuiltInsOps.IS_PRESSED, text(0));
            case DATE -> code.apply(ConsoleBuiltInsOps.DATE);
            case TIME -> code.apply(ConsoleBuiltInsOps.TIME);
            case TALK -> code.apply(ConsoleBuiltInsOps.TALK, text(0), truth(1));
            case EAR -> code.apply(ConsoleBuiltInsOps.LISTEN, truth(0));
        };
    }

    private Register text(int index) {
        return code.apply(PrinterOps.TEXT, arguments.get(index));
    }

    private Register integer(int index) {
        return code.apply(NumberBuiltInsOps.INTEGER, arguments.get(index), functionName());
    }

    private Register decimal(int index) {
        return code.apply(ValuesOps.REQUIRE_DECIMAL, arguments.get(index), functionName());
    }

    private Register truth(int index) {
        return ExpressionLowering.truth(code, arguments.get(index));
    }

    private Register functionName() {
        return code.reference(name);
    }
}
