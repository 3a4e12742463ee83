package dev.quinteto.devanix.lower;

import dev.quinteto.core.host.HostElementsOps;
import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.host.Members;
import dev.quinteto.core.host.MembersOps;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.Location;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.Term;
import dev.quinteto.core.typed.TermLowering;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.devanix.check.OwnTerm;
import dev.quinteto.devanix.check.Routine;
import dev.quinteto.devanix.runtime.ActivationsOps;
import dev.quinteto.devanix.runtime.ChoicesOps;
import dev.quinteto.devanix.runtime.ContainersOps;
import dev.quinteto.devanix.runtime.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Emits the terms of one function. A variable's own register can serve as an operand without a copy: whatever a call can
 * change lives in a place or a cell, and an expression stores nothing by itself.
 */
final class ExpressionLowering extends TermLowering implements OwnTerm.Visitor<Register> {
    private final Lowering lowering;
    private final VariableLowering variables;

    ExpressionLowering(Lowering lowering, CodeBuilder code, VariableLowering variables) {
        super(code);
        this.lowering = lowering;
        this.variables = variables;
    }

    @Override
    protected Register emitOwn(Term term, List<Register> operands) {
        return ((OwnTerm) term).accept(this, operands);
    }

    /** A value that shares nothing with any variable. What is no place is new already. */
    Register owned(Term value) {
        Register register = value(value);
        return OwnTerm.owner(value) == null ? register : TypedCode.copy(code, value.type(), register);
    }

    @Override
    public Register read(OwnTerm.Read node) {
        return variables.locate(node.variable()).read();
    }

    /** Stores in a target; a container is copied into the one that is there. */
    void store(Term target, Register value, int position) {
        if (target instanceof OwnTerm.HostMember member) {
            Register subject = value(target.subject());
            code.at(target.position()).perform(MembersOps.WRITE, site(member), subject, value);
        } else if (target instanceof OwnTerm.Element && target.type() == Types.HOST) {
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
    private Location locate(Term place, boolean storing) {
        Deque<Term> path = new ArrayDeque<>();
        Term whole = place;
        for (; OwnTerm.isPart(whole); whole = whole.subject()) {
            path.push(whole);
        }
        code.at(whole.position());
        Location location = variables.locate(((OwnTerm.Read) whole).variable());
        for (Term part : path) {
            Register subject = location.read();
            if (part instanceof OwnTerm.Field field) {
                location = locateField(field, subject, storing);
            } else {
                Register index = value(part.operands().get(1));
                location = Location.ofElement(
                        code.at(part.position()), (ArrayType) part.subject().type(), subject, index);
            }
        }
        return location;
    }

    private Location locateField(OwnTerm.Field field, Register record, boolean storing) {
        code.at(field.position());
        if (field.choice() != RecordType.NO_CHOICE) {
            ensureActive(field, record, storing);
        }
        return Location.ofField(code, field.record(), record, field.field());
    }

    private void ensureActive(OwnTerm.Field field, Register record, boolean storing) {
        Register active = Location.activeChoice(code, field.record(), record);
        Register wanted = code.constant(field.choice());
        Label ready = new Label();
        code.jumpIf(Operator.EQUAL.emit(code, active, wanted), ready);
        if (storing) {
            code.perform(ChoicesOps.ACTIVATE, code.reference(field.record()), record, wanted);
        } else {
            code.fail(ChoicesOps.FAIL_INACTIVE, code.reference(field.record()), code.constant(field.field()), active);
        }
        code.place(ready);
    }

    @Override
    public Register element(OwnTerm.Element node, Register subject, Register index) {
        if (node.subject().type() instanceof ArrayType array) {
            return Location.ofElement(code, array, subject, index).read();
        }
        return node.type() == Types.HOST
                ? code.apply(HostElementsOps.READ, language(), subject, index)
                : code.apply(TextsOps.CODE_POINT_AT, subject, index);
    }

    @Override
    public Register field(OwnTerm.Field node, Register subject) {
        return locateField(node, subject, false).read();
    }

    @Override
    public Register hostMember(OwnTerm.HostMember node, Register subject) {
        return code.apply(MembersOps.READ, site(node), subject);
    }

    @Override
    public Register hostMethod(OwnTerm.HostMethod node, Register subject, List<Register> arguments) {
        return Members.emitCall(code, lowering.language, node.name(), subject, arguments);
    }

    @Override
    public Register hostLength(Register subject) {
        return code.apply(HostElementsOps.LENGTH, language(), subject);
    }

    Register hostIterator(Register subject) {
        return code.apply(HostElementsOps.ITERATE, language(), subject);
    }

    /** The next element, or null after the last. */
    Register hostNext(Register iterator) {
        return code.apply(HostElementsOps.NEXT, iterator);
    }

    private Register site(OwnTerm.HostMember member) {
        return code.reference(new InlineCache(lowering.language, member.name()));
    }

    private Register language() {
        return code.reference(lowering.language);
    }

    @Override
    public Register call(OwnTerm.Call node) {
        Routine function = node.routine();
        List<Register> arguments = new ArrayList<>();
        for (Term argument : node.arguments()) {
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

    private Register place(Term argument) {
        return OwnTerm.owner(argument) == null
                ? TypedCode.placeHolding(code, argument.type(), value(argument))
                : locate(argument, false).place();
    }

    private Register callee(Routine function) {
        if (function == variables.routine) {
            return function.global == null ? code.self() : self(function.global, function.callsHost());
        }
        return function.global != null
                ? code.apply(GlobalsOps.READ, code.cell(function.global))
                : code.apply(ActivationsOps.CALLEE, code.self(), code.reference(lowering.innerFunction(function)));
    }

    @Override
    public Register literal(OwnTerm.Literal node) {
        Register array = TypedCode.blankArray(
                code, node.type(), code.constant(node.items().size()));
        for (int i = 0; i < node.items().size(); i++) {
            // A scope for each item lets the next one have its temporaries, however long the list is.
            code.beginStatement(Source.NO_POSITION);
            Location.ofElement(code, node.type(), array, code.constant(i))
                    .write(owned(node.items().get(i)));
            code.endStatement();
        }
        return array;
    }
}
