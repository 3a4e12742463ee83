package dev.quinteto.enderlang.lower;

import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.host.Members;
import dev.quinteto.core.host.MembersOps;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.typed.StorageLocation;
import dev.quinteto.core.vm.Language;
import dev.quinteto.enderlang.runtime.HooksOps;
import dev.quinteto.enderlang.runtime.JavaValues;
import dev.quinteto.enderlang.runtime.JavaValuesOps;
import java.util.List;

/** A member of a host value, as an lvalue or as a method. */
final class MemberLocation extends StorageLocation {
    private final Language language;
    private final Register receiver;
    private final String name;

    MemberLocation(CodeBuilder code, Language language, Register receiver, String name) {
        super(code, MembersOps.READ, MembersOps.WRITE, HooksOps.ON_MEMBER);
        this.language = language;
        this.receiver = receiver;
        this.name = name;
    }

    @Override
    protected Register[] operands() {
        return new Register[] {site(), receiver};
    }

    /** Each use has a site of its own, since a site is quick for one kind of use only. */
    private Register site() {
        return code.reference(new InlineCache(language, name));
    }

    Register callOwnOrBuiltIn(List<Register> arguments) {
        if (!JavaValues.mayBeBuiltIn(name, arguments.size())) {
            return call(arguments);
        }
        Register site = site();
        Register result = code.temporary(Type.REFERENCE);
        code.ifThenElse(
                code.apply(JavaValuesOps.IS_BUILT_IN, site, receiver),
                () -> code.assign(
                        result, code.apply(JavaValuesOps.CALL_BUILT_IN, site, receiver, code.pack(arguments))),
                () -> code.assign(result, call(arguments)));
        return result;
    }

    Register command(List<Register> arguments) {
        Register result = code.temporary(Type.REFERENCE);
        code.ifThenElse(
                code.apply(MembersOps.HAS_METHOD, site(), receiver, code.constant(arguments.size())),
                () -> code.assign(result, call(arguments)),
                () -> code.assign(
                        result,
                        arguments.isEmpty() ? read() : code.apply(JavaValuesOps.ELEMENT, read(), arguments.get(0))));
        return result;
    }

    private Register call(List<Register> arguments) {
        return Members.emitCall(code, language, name, receiver, arguments);
    }
}
