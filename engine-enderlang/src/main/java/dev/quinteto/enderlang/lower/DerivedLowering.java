package dev.quinteto.enderlang.lower;

import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.NOTHING;

import dev.quinteto.core.host.Members;
import dev.quinteto.core.host.MembersOps;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.ElementsOps;
import dev.quinteto.core.typed.Location;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.enderlang.check.Derived;
import dev.quinteto.enderlang.check.Term;
import dev.quinteto.enderlang.runtime.HostParts;
import dev.quinteto.enderlang.runtime.HostPartsOps;
import java.util.List;

/** Emits one link of a chain of terms, given the value of its subject. */
final class DerivedLowering implements Derived.Visitor<Register> {
    private final Body body;
    private final CodeBuilder code;
    private final ExpressionLowering expressions;

    DerivedLowering(Body body, ExpressionLowering expressions) {
        this.body = body;
        this.code = body.code;
        this.expressions = expressions;
    }

    @Override
    public Register apply(Derived.Apply node, Register subject) {
        Register[] operands = new Register[node.others().size() + 1];
        operands[0] = subject;
        for (int i = 1; i < operands.length; i++) {
            operands[i] = expressions.value(node.others().get(i - 1));
        }
        code.at(node.position());
        if (node.type() == NOTHING) {
            code.perform(node.operation(), operands);
            return code.nil();
        }
        return code.as(node.type().register, code.apply(node.operation(), operands));
    }

    @Override
    public Register binary(Derived.Binary node, Register subject) {
        Register right = expressions.value(node.right());
        code.at(node.position());
        return subject.type == Type.REFERENCE
                ? node.operator().emitOnTexts(code, subject, right)
                : node.operator().emit(code, subject, right);
    }

    @Override
    public Register as(Derived.As node, Register subject) {
        code.at(node.position());
        boolean fromHost = node.subject().type() == HOST;
        if (fromHost == (node.type() == HOST)) {
            return subject;
        }
        return fromHost
                ? TypedCode.fromHost(code, body.typeOf(node), subject)
                : TypedCode.toHost(code, body.typeOf(node.subject()), subject);
    }

    /** The place of an element, field or host's member. */
    Slot slot(Derived part, Register subject, boolean checksIndex) {
        if (part instanceof Derived.Element element) {
            Register index = index(part, element.index());
            if (checksIndex) {
                code.perform(ElementsOps.REQUIRE_INDEX, subject, index);
            }
            return new Slot.Plain(Location.ofElement(code, (ArrayType) body.typeOf(part.subject()), subject, index));
        }
        if (part instanceof Derived.HostElement element) {
            return new Slot.HostElement(code, subject, index(part, element.index()));
        }
        code.at(part.position());
        if (part instanceof Derived.Field field) {
            RecordType type = (RecordType) body.typeOf(part.subject());
            return new Slot.Plain(Location.ofField(code, type, subject, field.field()));
        }
        return member(subject, ((Derived.HostMember) part).name());
    }

    private Register index(Derived part, Term index) {
        Register value = expressions.value(index);
        code.at(part.position());
        return value;
    }

    private Slot.HostMember member(Register receiver, String name) {
        return new Slot.HostMember(code, body.script.language, receiver, name);
    }

    @Override
    public Register element(Derived.Element node, Register subject) {
        return slot(node, subject, false).read();
    }

    @Override
    public Register field(Derived.Field node, Register subject) {
        return slot(node, subject, false).read();
    }

    @Override
    public Register letter(Derived.Letter node, Register subject) {
        return code.apply(TextsOps.CODE_POINT_AT, subject, index(node, node.index()));
    }

    @Override
    public Register hostMember(Derived.HostMember node, Register subject) {
        return slot(node, subject, false).read();
    }

    @Override
    public Register hostElement(Derived.HostElement node, Register subject) {
        return slot(node, subject, false).read();
    }

    @Override
    public Register hostMethod(Derived.HostMethod node, Register subject) {
        List<Register> arguments = expressions.values(node.arguments());
        code.at(node.position());
        if (!HostParts.mayBeBuiltIn(node.name(), arguments.size())) {
            return call(subject, node.name(), arguments);
        }
        Register site = member(subject, node.name()).site();
        Register result = code.temporary(Type.REFERENCE);
        code.ifThenElse(
                code.apply(HostPartsOps.IS_BUILT_IN, site, subject),
                () -> code.assign(result, code.apply(HostPartsOps.CALL_BUILT_IN, site, subject, code.pack(arguments))),
                () -> code.assign(result, call(subject, node.name(), arguments)));
        return result;
    }

    @Override
    public Register hostCommand(Derived.HostCommand node, Register subject) {
        List<Register> arguments = expressions.values(node.arguments());
        Slot.HostMember member = member(subject, node.name());
        Register result = code.at(node.position()).temporary(Type.REFERENCE);
        code.ifThenElse(
                code.apply(MembersOps.HAS_METHOD, member.site(), subject, code.constant(arguments.size())),
                () -> code.assign(result, call(subject, node.name(), arguments)),
                () -> code.assign(
                        result,
                        arguments.isEmpty()
                                ? member.read()
                                : new Slot.HostElement(code, member.read(), arguments.get(0)).read()));
        return result;
    }

    private Register call(Register receiver, String method, List<Register> arguments) {
        return Members.emitCall(code, body.script.language, method, receiver, arguments);
    }
}
