package dev.quinteto.hasya.lower;

import dev.quinteto.core.host.Members;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.library.LibraryCall;
import dev.quinteto.core.library.LibraryFunction;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.hasya.runtime.BuiltIn;
import dev.quinteto.hasya.runtime.BuiltInsOps;
import dev.quinteto.hasya.runtime.ConversionsOps;
import dev.quinteto.hasya.runtime.FunctionsOps;
import dev.quinteto.hasya.runtime.MemberAccessOps;
import dev.quinteto.hasya.runtime.Method;
import dev.quinteto.hasya.runtime.SequencesOps;
import dev.quinteto.hasya.runtime.SlicesOps;
import dev.quinteto.hasya.syntax.Expr;
import dev.quinteto.hasya.syntax.Suffix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes calls, indexes, slices and members.
 *
 * <p>A built-in or a method is known by its name, and becomes an operation. The name could still stand for a function,
 * such as a variable's or a module's, so a guard looks for that first, and the call takes the one way or the other.
 */
final class PostfixLowering {
    private final Body body;
    private final CodeBuilder code;

    PostfixLowering(Body body, CodeBuilder code) {
        this.body = body;
        this.code = code;
    }

    /** The value of a chain as far as so many suffixes. All recursion starts here, to keep the Java stack shallow. */
    Register value(Expr.Postfix chain, int count) {
        BuiltIn builtIn = calledBuiltIn(chain);
        Register value;
        LibraryFunction ofLibrary = calledLibraryFunction(chain);
        if (ofLibrary != null) {
            value = callLibrary(ofLibrary, (Suffix.Call) chain.suffixes().get(0));
        } else if (builtIn == null) {
            value = body.expressions.value(chain.first());
        } else {
            Suffix.Call call = (Suffix.Call) chain.suffixes().get(0);
            body.at(call.position());
            Register function = body.variables.override(builtIn.spelling());
            value = callBuiltIn(builtIn, function, body.expressions.values(call.operands()), call);
        }
        for (int i = builtIn == null && ofLibrary == null ? 0 : 1; i < count; i++) {
            Suffix suffix = chain.suffixes().get(i);
            if (suffix instanceof Suffix.Call call && call.method() != null) {
                Register function = findFunction(value, call.method(), call);
                value = callMethod(value, call.method(), function, body.expressions.values(call.operands()), call);
            } else {
                value = apply(value, suffix, body.expressions.values(suffix.operands()));
            }
        }
        return value;
    }

    /** The built-in with a call of whose bare name a chain starts, if any. */
    static @Nullable BuiltIn calledBuiltIn(Expr.Postfix chain) {
        return chain.first() instanceof Expr.Name name
                        && chain.suffixes().get(0) instanceof Suffix.Call call
                        && call.method() == null
                ? BuiltIn.named(name.name())
                : null;
    }

    private @Nullable LibraryFunction calledLibraryFunction(Expr.Postfix chain) {
        return chain.first() instanceof Expr.Name name
                        && chain.suffixes().get(0) instanceof Suffix.Call call
                        && call.method() == null
                        && call.names().isEmpty()
                ? LibraryFunction.available(body.lowering.compilation, name.name())
                : null;
    }

    private Register callLibrary(LibraryFunction function, Suffix.Call call) {
        body.at(call.position());
        Register override = body.variables.override(function.spelling);
        List<Register> arguments = body.expressions.values(call.operands());
        body.at(call.position());
        return new LibraryCall(code, function, arguments).unless(override);
    }

    private Register apply(Register operand, Suffix suffix, List<Register> parts) {
        body.at(suffix.position());
        if (suffix instanceof Suffix.Call call) {
            return call(operand, parts, call);
        }
        if (suffix instanceof Suffix.Member member) {
            return code.apply(MemberAccessOps.READ, operand, body.member(member.name()));
        }
        return suffix instanceof Suffix.Index
                ? code.apply(SequencesOps.ITEM, operand, parts.get(0))
                : code.apply(SlicesOps.SLICE, operand, parts.get(0), parts.get(1), parts.get(2));
    }

    private Register call(Register callee, List<Register> arguments, Suffix.Call call) {
        Register called = call.names().isEmpty()
                ? callee
                : code.apply(FunctionsOps.WITH_NAMES, callee, code.reference(spellings(call.names())));
        return code.call(called, arguments);
    }

    private Register callBuiltIn(BuiltIn builtIn, Register function, List<Register> arguments, Suffix.Call call) {
        body.at(call.position());
        if (builtIn.callsBack() || !call.names().isEmpty()) {
            return call(body.variables.orBuiltIn(function, builtIn), arguments, call);
        }
        Label overridden = new Label();
        code.jumpIfSet(function, overridden);
        Operation direct = arguments.size() == 1 ? operationOfOne(builtIn) : null;
        Register result = direct != null
                ? code.apply(direct, arguments.get(0))
                : code.apply(BuiltInsOps.CALL, code.reference(builtIn), code.pack(arguments));
        return orCall(result, overridden, function, arguments, call);
    }

    private static @Nullable Operation operationOfOne(BuiltIn builtIn) {
        return switch (builtIn) {
            case LARGO -> SequencesOps.LENGTH;
            case ENTERO -> ConversionsOps.TO_INTEGER;
            case DECIMAL -> ConversionsOps.TO_FLOAT;
            case CADENA -> ConversionsOps.TO_TEXT;
            default -> null;
        };
    }

    /** The function that a module holds under a name; unset if a method is to be called. */
    private Register findFunction(Register receiver, String name, Suffix.Call call) {
        Method method = Method.named(name);
        body.at(call.position());
        return method == null
                ? code.apply(MemberAccessOps.FUNCTION, receiver, code.reference(name))
                : code.apply(MemberAccessOps.FUNCTION_OR_METHOD, receiver, code.reference(method));
    }

    private Register callMethod(
            Register receiver, String name, Register function, List<Register> arguments, Suffix.Call call) {
        Method method = Method.named(name);
        body.at(call.position());
        Label isFunction = new Label();
        code.jumpIfSet(function, isFunction);
        if (!call.names().isEmpty()) {
            code.fail(Message.of("the method {0} takes no named arguments", Messages.quote(name)));
            code.place(isFunction);
            return call(function, arguments, call);
        }
        Register result;
        if (method == null) {
            result = Members.emitCall(code, body.lowering.language, name, receiver, arguments);
        } else if (method == Method.AGREGAR && arguments.size() == 1) {
            result = code.apply(MemberAccessOps.APPEND, receiver, body.member(name), arguments.get(0));
        } else if (method == Method.QUITAR && arguments.isEmpty()) {
            result = code.apply(MemberAccessOps.POP, receiver, body.member(name));
        } else {
            result = code.apply(
                    MemberAccessOps.CALL, receiver, body.member(name), code.reference(method), code.pack(arguments));
        }
        return orCall(result, isFunction, function, arguments, call);
    }

    /** Writes the other way of a guarded call, which leaves its result in the same register. */
    private Register orCall(Register result, Label start, Register function, List<Register> values, Suffix.Call call) {
        Label end = new Label();
        code.jump(end);
        code.place(start);
        code.assign(result, call(function, values, call));
        code.place(end);
        return result;
    }

    private static String[] spellings(List<Expr.Name> names) {
        String[] spellings = new String[names.size()];
        for (int i = 0; i < spellings.length; i++) {
            spellings[i] = names.get(i).name();
        }
        return spellings;
    }
}
