package dev.quinteto.wardscript.lower;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.host.Members;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.library.LibraryCall;
import dev.quinteto.core.library.LibraryFunction;
import dev.quinteto.wardscript.runtime.AccessOps;
import dev.quinteto.wardscript.runtime.BuiltIns;
import dev.quinteto.wardscript.runtime.BuiltInsOps;
import dev.quinteto.wardscript.runtime.Bytes;
import dev.quinteto.wardscript.runtime.BytesOps;
import dev.quinteto.wardscript.runtime.StandardModules;
import dev.quinteto.wardscript.runtime.StandardModulesOps;
import dev.quinteto.wardscript.runtime.StringIntrinsics;
import dev.quinteto.wardscript.runtime.StringIntrinsicsOps;
import dev.quinteto.wardscript.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** Lowers calls of names and members. Some built-ins do so little that a call would be most of their cost, and get none. */
final class CallLowering {
    private final Lowering lowering;
    private final CodeBuilder code;
    private final ExpressionLowering expressions;

    CallLowering(Lowering lowering, CodeBuilder code, ExpressionLowering expressions) {
        this.lowering = lowering;
        this.code = code;
        this.expressions = expressions;
    }

    Register byName(Expr.Name name, Expr.Call call) {
        Global module = name.name().equals("import")
                        && call.arguments().size() == 1
                        && call.arguments().get(0) instanceof Expr.StringLiteral literal
                ? StandardModules.global(literal.bytes())
                : null;
        if (module != null) {
            return importStandard(name, call, module);
        }
        Register callee = expressions.names.read(name, true);
        List<Register> arguments = expressions.values(call.arguments());
        code.at(call.position());
        LibraryFunction ofLibrary = LibraryFunction.available(lowering.compilation, name.name());
        if (ofLibrary != null) {
            LibraryCall library = new LibraryCall(code, ofLibrary, arguments);
            return library.unless(callee, () -> withBytes(library, ofLibrary, arguments.size()));
        }
        boolean isType = name.name().equals("type");
        if (arguments.size() != 1 || !(isType || name.name().equals("bool"))) {
            return code.call(callee, arguments);
        }
        Register builtIn = code.reference(requireNonNull(BuiltIns.constant(name.name())));
        Register argument = arguments.get(0);
        Register result = code.temporary(Type.REFERENCE);
        code.ifThenElse(
                code.apply(BuiltInsOps.IS_UNHIDDEN, callee, builtIn),
                () -> code.assign(
                        result,
                        isType
                                ? code.apply(BuiltInsOps.TYPE_OF, argument)
                                : expressions.asValue(expressions.asTruth(argument))),
                () -> code.assign(result, code.call(callee, arguments)));
        return result;
    }

    /** Leaves the built-in {@code import} unread, since that would set up what only the import of a file needs. */
    private Register importStandard(Expr.Name name, Expr.Call call, Global module) {
        Register callee = expressions.names.hiderOfBuiltIn(name);
        Register result = code.temporary(Type.REFERENCE);
        Label hidden = new Label();
        Label end = new Label();
        code.jumpIfSet(callee, hidden);
        code.assign(result, code.at(call.position()).apply(StandardModulesOps.LOAD, code.cell(module)));
        code.jump(end);
        code.place(hidden);
        List<Register> arguments = expressions.values(call.arguments());
        code.assign(result, code.at(call.position()).call(callee, arguments));
        code.place(end);
        return result;
    }

    /** Emits a library function for a language whose only numbers are bytes. */
    private Register withBytes(LibraryCall call, LibraryFunction function, int count) {
        if (function.makesContainer()) {
            return call.emit();
        }
        if (function == LibraryFunction.RANDOM && count == 0) {
            return new LibraryCall(
                            code, function, List.of(code.reference(Bytes.of(0)), code.reference(Bytes.of(Bytes.MASK))))
                    .emit();
        }
        return code.apply(BytesOps.OF_RESULT, code.as(Type.REFERENCE, call.emit()), code.reference(function.spelling));
    }

    Register ofMember(Register owner, Expr.MemberCall node) {
        Expr.Member member = node.member();
        Register result = code.temporary(Type.REFERENCE);
        Label end = new Label();
        Register callee = code.at(member.position()).apply(AccessOps.CALLEE, expressions.cache(member), owner);
        List<Register> arguments = new ArrayList<>(expressions.values(node.arguments()));
        Label ofNode = new Label();
        code.at(node.call().position()).jumpIfSet(callee, ofNode);
        code.assign(result, Members.emitCall(code, lowering.language, member.name(), owner, arguments));
        code.jump(end);
        code.place(ofNode);
        if (node.passesReceiver()) {
            arguments.add(0, owner);
        }
        Runnable call = () -> code.assign(result, code.call(callee, arguments));
        if (member.name().equals(StringIntrinsics.COMPARE_NAME) && arguments.size() == 2) {
            Register left = arguments.get(0);
            Register right = arguments.get(1);
            code.ifThenElse(
                    code.apply(StringIntrinsicsOps.IS_COMPARE_OF_PACKED, callee, left, right),
                    () -> code.assign(
                            result, expressions.asValue(code.apply(StringIntrinsicsOps.COMPARE, left, right))),
                    call);
        } else {
            call.run();
        }
        code.place(end);
        return result;
    }
}
