package dev.quinteto.devanix.lower;

import dev.quinteto.core.host.HostElementsOps;
import dev.quinteto.core.host.MembersOps;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StorageLocation;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedExpressionLowering;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.devanix.check.DevanixExpressions;
import dev.quinteto.devanix.check.Routine;
import dev.quinteto.devanix.check.Variable;
import dev.quinteto.devanix.runtime.ActivationsOps;
import dev.quinteto.devanix.runtime.ChoicesOps;
import dev.quinteto.devanix.runtime.ContainersOps;
import dev.quinteto.devanix.runtime.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Emits the expressions of one function. A variable's own register can serve as an operand without a copy: whatever a call can
 * change lives in an lvalue or a cell, and an expression stores nothing by itself.
 */
final class ExpressionLowering extends TypedExpressionLowering {
    private final Lowering lowering;
    private final VariableLowering variables;

    ExpressionLowering(Lowering lowering, CodeBuilder code, VariableLowering variables) {
        super(code, lowering.language);
        this.lowering = lowering;
        this.variables = variables;
    }

    @Override
    protected Register emitExtension(TypedExpression expression, List<Register> operands) {
        if (expression instanceof DevanixExpressions.IndirectCall) {
            return code.call(operands.get(0), operands.subList(1, operands.size()));
        }
        if (!(expression instanceof DevanixExpressions.HostLength)) {
            throw new IllegalArgumentException("not an expression of DeVaNix: " + expression.getClass());
        }
        return code.apply(HostElementsOps.LENGTH, language(), operands.get(0));
    }

    /** A value that shares nothing with any variable. Only an lvalue needs a copy. */
    @Override
    public Register owned(TypedExpression value) {
        Register register = value(value);
        return DevanixExpressions.owner(value) == null ? register : TypedCode.copy(code, value.type(), register);
    }

    @Override
    protected Register read(TypedExpression.Read node) {
        return variables.locate(Variable.of(node)).read();
    }

    /** Stores in a target; a container is copied into the one that is there. */
    void store(TypedExpression target, Register value, int position) {
        if (target instanceof TypedExpression.HostMember member) {
            Register subject = value(target.subject());
            code.at(target.position()).perform(MembersOps.WRITE, inlineCache(member), subject, value);
        } else if (target instanceof TypedExpression.Element && target.subject().type() == Types.HOST) {
            Register subject = value(target.subject());
            Register key = value(target.operands().get(1));
            code.at(target.position()).perform(HostElementsOps.WRITE, language(), subject, key, value);
        } else if (target.type().isMutable()) {
            Register container = locate(target, true).read();
            code.at(position).perform(ContainersOps.ASSIGN, code.reference(target.type()), container, value);
        } else {
            locate(target, true).write(value);
        }
    }

    /** @param storing whether choices on the way are made active, rather than required to be */
    private StorageLocation locate(TypedExpression lvalue, boolean storing) {
        Deque<TypedExpression> path = new ArrayDeque<>();
        TypedExpression whole = lvalue;
        for (; DevanixExpressions.isPart(whole); whole = whole.subject()) {
            path.push(whole);
        }
        code.at(whole.position());
        StorageLocation location = variables.locate(Variable.of((TypedExpression.Read) whole));
        for (TypedExpression part : path) {
            Register subject = location.read();
            if (part instanceof TypedExpression.Field field) {
                location = locateActiveField(field, subject, storing);
            } else {
                Register index = value(part.operands().get(1));
                location = StorageLocation.ofElement(
                        code.at(part.position()), (ArrayType) part.subject().type(), subject, index);
            }
        }
        return location;
    }

    private StorageLocation locateActiveField(TypedExpression.Field field, Register record, boolean storing) {
        code.at(field.position());
        if (DevanixExpressions.choice(field) != RecordType.NO_CHOICE) {
            ensureActive(field, record, storing);
        }
        return locateField(field, record);
    }

    private void ensureActive(TypedExpression.Field field, Register record, boolean storing) {
        RecordType type = (RecordType) field.subject().type();
        Register active = StorageLocation.activeChoice(code, type, record);
        Register wanted = code.constant(DevanixExpressions.choice(field));
        Label ready = new Label();
        code.jumpIf(Operator.EQUAL.emit(code, active, wanted), ready);
        if (storing) {
            code.perform(ChoicesOps.ACTIVATE, code.reference(type), record, wanted);
        } else {
            code.fail(ChoicesOps.FAIL_INACTIVE, code.reference(type), code.constant(field.field()), active);
        }
        code.place(ready);
    }

    @Override
    protected Register field(TypedExpression.Field node, Register subject) {
        return locateActiveField(node, subject, false).read();
    }

    @Override
    protected Register hostElement(Register subject, Register index) {
        return code.apply(HostElementsOps.READ, language(), subject, index);
    }

    Register hostIterator(Register subject) {
        return code.apply(HostElementsOps.ITERATE, language(), subject);
    }

    /** The next element, or null after the last. */
    Register hostNext(Register iterator) {
        return code.apply(HostElementsOps.NEXT, iterator);
    }

    private Register language() {
        return code.reference(language);
    }

    @Override
    protected Register call(TypedExpression.Call node) {
        Routine function = Routine.of(node);
        List<Register> arguments = new ArrayList<>();
        for (TypedExpression argument : node.arguments()) {
            boolean takesLValue =
                    function.functionType.parameters().get(arguments.size()).takesLValue();
            arguments.add(takesLValue ? lvalue(argument) : value(argument));
        }
        code.at(node.position());
        if (function.global == null) {
            arguments.add(variables.activationAt(function.depth - 1));
        }
        return code.callTyped(callee(function), arguments, node.type().register);
    }

    private Register lvalue(TypedExpression argument) {
        return DevanixExpressions.owner(argument) == null
                ? TypedCode.lvalueHolding(code, argument.type(), value(argument))
                : locate(argument, false).lvalue();
    }

    private Register callee(Routine function) {
        if (function == variables.routine) {
            return function.global == null ? code.self() : self(function.global, function.callsHost());
        }
        return function.global != null
                ? code.apply(GlobalsOps.READ, code.cell(function.global))
                : code.apply(ActivationsOps.CALLEE, code.self(), code.reference(lowering.innerFunction(function)));
    }
}
