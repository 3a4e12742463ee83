package dev.quinteto.devanix.lower;

import dev.quinteto.core.host.ElementsOps;
import dev.quinteto.core.host.MemberSite;
import dev.quinteto.core.host.Members;
import dev.quinteto.core.host.MembersOps;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.run.Language;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.Location;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.devanix.check.Value;
import dev.quinteto.devanix.runtime.ChoicesOps;
import dev.quinteto.devanix.runtime.ContainersOps;
import dev.quinteto.devanix.runtime.Types;
import java.util.List;

/** Emits the way to a variable, an element, a field or a part of a host value, for reading it or for storing in it. */
final class PathLowering {
    private final CodeBuilder code;
    private final Language language;
    private final Variables variables;
    private final ExpressionLowering expressions;

    PathLowering(CodeBuilder code, Language language, Variables variables, ExpressionLowering expressions) {
        this.code = code;
        this.language = language;
        this.variables = variables;
        this.expressions = expressions;
    }

    Register read(Value.Access access) {
        return follow(ownerOfLast(access, false), access.last(), false);
    }

    /** @param storing whether choices on the way are made active, rather than required to be */
    Location locate(Value place, boolean storing) {
        if (place instanceof Value.Load load) {
            code.at(load.position());
            return variables.locate(load.variable());
        }
        Value.Access access = (Value.Access) place;
        return locate(ownerOfLast(access, storing), access.last(), storing);
    }

    /** Stores in a target; a container is copied into the one that is there. */
    void store(Value target, Register value, int position) {
        if (target instanceof Value.Access access && access.type() == Types.HOST) {
            storeInHost(access, value);
        } else if (target.type().isMutable()) {
            Register container = locate(target, true).read();
            code.at(position).perform(ContainersOps.ASSIGN, code.reference(target.type()), container, value);
        } else {
            locate(target, true).write(value);
        }
    }

    private void storeInHost(Value.Access target, Register value) {
        Register owner = ownerOfLast(target, false);
        if (target.last() instanceof Value.HostElement element) {
            Register key = expressions.value(element.key());
            code.at(element.position()).perform(ElementsOps.WRITE, code.reference(language), owner, key, value);
        } else {
            Value.HostMember member = (Value.HostMember) target.last();
            code.at(member.position()).perform(MembersOps.WRITE, site(member), owner, value);
        }
    }

    private Register ownerOfLast(Value.Access access, boolean storing) {
        Register owner = expressions.value(access.base());
        for (int i = 0; i < access.steps().size() - 1; i++) {
            owner = follow(owner, access.steps().get(i), storing);
        }
        return owner;
    }

    private Register follow(Register owner, Value.Step step, boolean storing) {
        if (step instanceof Value.CharOfString character) {
            Register index = expressions.value(character.index());
            return code.at(step.position()).apply(TextsOps.CODE_POINT_AT, owner, index);
        }
        if (step instanceof Value.HostElement element) {
            Register key = expressions.value(element.key());
            return code.at(step.position()).apply(ElementsOps.READ, code.reference(language), owner, key);
        }
        if (step instanceof Value.HostMember member) {
            return code.at(step.position()).apply(MembersOps.READ, site(member), owner);
        }
        if (step instanceof Value.HostMethod method) {
            List<Register> arguments = expressions.values(method.arguments());
            return Members.emitCall(code.at(step.position()), language, method.name(), owner, arguments);
        }
        return locate(owner, step, storing).read();
    }

    private Location locate(Register owner, Value.Step step, boolean storing) {
        if (step instanceof Value.Element element) {
            Register index = expressions.value(element.index());
            return Location.ofElement(code.at(step.position()), element.array(), owner, index);
        }
        Value.Field field = (Value.Field) step;
        code.at(step.position());
        if (field.choice() != RecordType.NO_CHOICE) {
            ensureActive(owner, field, storing);
        }
        return Location.ofField(code, field.owner(), owner, field.index());
    }

    private void ensureActive(Register record, Value.Field field, boolean storing) {
        Register active = Location.ofActiveChoice(code, field.owner(), record).read();
        Register wanted = code.constant(field.choice());
        Label ready = new Label();
        code.jumpIf(Operator.EQUAL.emit(code, active, wanted), ready);
        if (storing) {
            code.perform(ChoicesOps.ACTIVATE, code.reference(field.owner()), record, wanted);
        } else {
            code.fail(ChoicesOps.FAIL_INACTIVE, code.reference(field.owner()), code.constant(field.index()), active);
        }
        code.place(ready);
    }

    private Register site(Value.HostMember member) {
        return code.reference(new MemberSite(language, member.name()));
    }

    Register hostLength(Register value) {
        return code.apply(ElementsOps.LENGTH, code.reference(language), value);
    }

    Register hostIterator(Register value) {
        return code.apply(ElementsOps.ITERATE, code.reference(language), value);
    }

    /** The next element, or null after the last. */
    Register hostNext(Register iterator) {
        return code.apply(ElementsOps.NEXT, iterator);
    }
}
