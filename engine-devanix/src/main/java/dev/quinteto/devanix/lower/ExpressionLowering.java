package dev.quinteto.devanix.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.run.IntrinsicsOps;
import dev.quinteto.core.scope.Global;
import dev.quinteto.core.scope.GlobalsOps;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.ArithmeticOps;
import dev.quinteto.core.typed.ElementsOps;
import dev.quinteto.core.typed.Location;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.devanix.check.Routine;
import dev.quinteto.devanix.check.Value;
import dev.quinteto.devanix.runtime.ActivationsOps;
import dev.quinteto.devanix.runtime.OperatorsOps;
import dev.quinteto.devanix.runtime.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * Emits expressions. A variable's own register can serve as an operand without a copy: whatever a call can change lives
 * in a place or a cell, and an expression stores nothing by itself.
 */
final class ExpressionLowering implements Value.Visitor<Register> {
    private final Lowering source;
    private final CodeBuilder code;
    private final Variables variables;
    private final PathLowering paths;

    ExpressionLowering(Lowering source, CodeBuilder code, Variables variables) {
        this.source = source;
        this.code = code;
        this.variables = variables;
        this.paths = new PathLowering(code, source.language, variables, this);
    }

    PathLowering paths() {
        return paths;
    }

    /** A container is not copied. */
    Register value(Value value) {
        return value.accept(this);
    }

    List<Register> values(List<Value> values) {
        List<Register> registers = new ArrayList<>(values.size());
        for (Value value : values) {
            registers.add(value(value));
        }
        return registers;
    }

    /** A value that shares nothing with any variable. What is no place is new already. */
    Register unshared(Value value) {
        Register register = value(value);
        return value.root() == null ? register : TypedCode.copy(code, value.type(), register);
    }

    /** Jumps forward if a condition has a value, without making that value where jumps will do. */
    void jumpWhen(Value condition, boolean when, Label target) {
        if (condition instanceof Value.Unary unary && unary.operator() == Value.UnaryOperator.NOT) {
            jumpWhen(unary.operand(), !when, target);
        } else if (condition instanceof Value.Logic logic) {
            Label past = new Label();
            int last = logic.operands().size() - 1;
            for (Value operand : logic.operands().subList(0, last)) {
                jumpWhen(operand, logic.decisive(), logic.decisive() == when ? target : past);
            }
            jumpWhen(logic.operands().get(last), when, target);
            code.place(past);
        } else if (condition instanceof Value.Constant constant) {
            if (constant.value().equals(when)) {
                code.jump(target);
            }
        } else if (when) {
            code.jumpIf(value(condition), target);
        } else {
            code.jumpUnless(value(condition), target);
        }
    }

    @Override
    public Register constant(Value.Constant node) {
        Object value = node.value();
        return switch (node.type().register) {
            case LONG -> code.constant((long) (Long) value);
            case DOUBLE -> code.constant((double) (Double) value);
            case BOOLEAN -> code.constant((boolean) (Boolean) value);
            case REFERENCE -> code.reference(value);
        };
    }

    @Override
    public Register load(Value.Load node) {
        return paths.locate(node, false).read();
    }

    @Override
    public Register access(Value.Access node) {
        return paths.read(node);
    }

    @Override
    public Register unary(Value.Unary node) {
        StaticType from = node.operand().type();
        Register operand = value(node.operand());
        code.at(node.position());
        return switch (node.operator()) {
            case NEGATE ->
                code.apply(
                        from == Types.INT
                                ? ArithmeticOps.NEGATE_LONG
                                : from == Types.FLOAT ? ArithmeticOps.NEGATE_DOUBLE : OperatorsOps.NEGATE,
                        operand);
            case NOT -> code.apply(IntrinsicsOps.NOT, operand);
            case INT_TO_FLOAT -> code.apply(ArithmeticOps.TO_DOUBLE, operand);
            case FLOAT_TO_INT -> code.apply(ArithmeticOps.TRUNCATE, operand);
            case INT_TO_CHAR -> code.apply(ArithmeticOps.TO_CHARACTER, operand);
            case CHAR_TO_INT -> operand;
            case LENGTH -> length(from, operand);
            case CONVERT -> convert(operand, from, node.type());
        };
    }

    Register length(StaticType type, Register value) {
        if (type == Types.HOST) {
            return paths.hostLength(value);
        }
        return code.apply(type == Types.STRING ? TextsOps.LENGTH : ElementsOps.LENGTH, value);
    }

    private Register convert(Register value, StaticType from, StaticType to) {
        if (from == to) {
            return value;
        }
        if (from == Types.HOST) {
            return TypedCode.fromHost(code, to, value);
        }
        return to == Types.HOST ? TypedCode.toHost(code, from, value) : code.apply(TextsOps.OF_CODE_POINT, value);
    }

    @Override
    public Register binary(Value.Binary node) {
        Register result = value(node.first());
        StaticType type = node.first().type();
        for (Value.Link link : node.links()) {
            code.at(link.position());
            Register left = convert(result, type, link.operands());
            Register operand = value(link.right());
            code.at(link.position());
            result = operate(link, left, convert(operand, link.right().type(), link.operands()));
            type = link.result();
        }
        return result;
    }

    private Register operate(Value.Link link, Register left, Register right) {
        Operator operator = link.operator();
        if (link.operands() == Types.HOST) {
            return code.apply(
                    operator.isComparison() ? OperatorsOps.COMPARE : OperatorsOps.CALCULATE,
                    code.reference(operator),
                    left,
                    right);
        }
        return link.operands() == Types.STRING
                ? operator.emitOnTexts(code, left, right)
                : operator.emit(code, left, right);
    }

    @Override
    public Register logic(Value.Logic node) {
        Register result = code.temporary(Type.BOOLEAN);
        Label end = new Label();
        code.move(result, code.constant(false));
        jumpWhen(node, false, end);
        code.move(result, code.constant(true));
        code.place(end);
        return result;
    }

    @Override
    public Register call(Value.Call node) {
        Routine function = node.function();
        List<Register> arguments = new ArrayList<>();
        for (Value argument : node.arguments()) {
            boolean takesPlace =
                    function.header.parameters().get(arguments.size()).takesPlace();
            arguments.add(takesPlace ? place(argument) : value(argument));
        }
        code.at(node.position());
        if (function.global == null) {
            arguments.add(variables.activationAt(function.depth - 1));
        }
        return code.callTyped(callee(function), arguments, node.type().register);
    }

    private Register place(Value argument) {
        return argument.root() == null
                ? TypedCode.placeHolding(code, argument.type(), value(argument))
                : paths.locate(argument, false).place();
    }

    private Register callee(Routine function) {
        if (function == variables.routine) {
            return code.self();
        }
        return function.global != null
                ? code.apply(GlobalsOps.READ, code.cell(function.global))
                : code.apply(ActivationsOps.CALLEE, code.self(), code.reference(source.innerFunction(function)));
    }

    @Override
    public Register hostCall(Value.HostCall node) {
        Register function = code.at(node.position()).apply(GlobalsOps.READ, code.cell(Global.variable(node.name())));
        List<Register> arguments = values(node.arguments());
        return code.at(node.position()).call(function, arguments);
    }

    @Override
    public Register arrayLiteral(Value.ArrayLiteral node) {
        Register array = TypedCode.blankArray(
                code.at(node.position()),
                node.type(),
                code.constant(node.items().size()));
        for (int i = 0; i < node.items().size(); i++) {
            Register item = unshared(node.items().get(i));
            Location.ofElement(code, node.type(), array, code.constant(i)).write(item);
        }
        return array;
    }
}
