package dev.quinteto.harness;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes IR as text, for maintainers. The format is not stable. */
final class IrPrinter {
    private final StringBuilder out = new StringBuilder();

    /** The functions found so far, in the order in which they are printed. */
    private final List<Code> functions = new ArrayList<>();

    private IrPrinter() {}

    /** Lists a function, and then each function that it makes closures of, at any depth. */
    static String print(Code code) {
        IrPrinter printer = new IrPrinter();
        printer.functions.add(code);
        for (int i = 0; i < printer.functions.size(); i++) {
            printer.printFunction(printer.functions.get(i));
        }
        return printer.out.toString();
    }

    private void printFunction(Code code) {
        out.append("function ")
                .append(code.name)
                .append('(')
                .append(operands(code, code.parameters))
                .append(")\n");
        for (Instruction instruction : code.instructions) {
            String line =
                    instruction.position == Source.NO_POSITION ? "" : "line " + code.source.line(instruction.position);
            out.append(String.format(Locale.ROOT, "%5d  %-9s ", instruction.pc, line));
            if (instruction.result != null) {
                out.append(operand(code, instruction.result)).append(" = ");
            }
            out.append((mnemonic(instruction) + " " + operands(code, instruction.operands)).strip());
            for (Label target : instruction.targets()) {
                out.append(" -> ").append(target.pc());
            }
            out.append('\n');
        }
    }

    private static String mnemonic(Instruction instruction) {
        if (instruction instanceof Instruction.Apply apply) {
            return apply.operation.toString();
        }
        if (instruction instanceof Instruction.Branch branch) {
            return branch.when ? "BranchIfTrue" : "BranchIfFalse";
        }
        return instruction.getClass().getSimpleName();
    }

    private String operands(Code code, Register[] registers) {
        StringJoiner text = new StringJoiner(", ");
        for (Register register : registers) {
            text.add(operand(code, register));
        }
        return text.toString();
    }

    private String operand(Code code, Register register) {
        String type = register.type == Type.REFERENCE
                ? ""
                : ":" + register.type.name().toLowerCase(Locale.ROOT);
        return switch (register.role) {
            case VARIABLE -> "v" + register.index + type;
            case TEMPORARY -> "t" + register.index + type;
            case CONSTANT -> constant(requireNonNull(register.constant));
            case CELL -> "cell(" + code.globals.get(register.index).name() + ")";
            case CAPTURE -> "capture(" + register.index + ")";
            case SELF -> "self";
        };
    }

    private String constant(Object value) {
        if (value instanceof Code function) {
            if (!functions.contains(function)) {
                functions.add(function);
            }
            return "<function " + function.name + ">";
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        // Object's own toString shows an address, which would make two listings of one script differ.
        String text = value.toString();
        String kind = value.getClass().getSimpleName();
        return text.contains(Integer.toHexString(System.identityHashCode(value))) || value instanceof Record
                ? "<" + kind + ">"
                : "<" + kind + " " + Messages.quote(text.replace("\n", "\\n")) + ">";
    }
}
