package dev.quinteto.enderlang.lower;

import static dev.quinteto.enderlang.runtime.Types.COMPASS;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.PUMPKIN;
import static dev.quinteto.enderlang.runtime.Types.TEXT;
import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.ContainerType;
import dev.quinteto.core.typed.ElementsOps;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.StorageLocation;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedExpressionLowering;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.enderlang.check.EnderLangExpression;
import dev.quinteto.enderlang.check.Routine;
import dev.quinteto.enderlang.check.Variable;
import dev.quinteto.enderlang.runtime.BuiltInsOps;
import dev.quinteto.enderlang.runtime.HooksOps;
import dev.quinteto.enderlang.runtime.JavaValuesOps;
import dev.quinteto.enderlang.runtime.SetsOps;
import dev.quinteto.enderlang.runtime.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Emits the expressions of one function. Containers are passed by reference, and copied only where they are stored. */
final class ExpressionLowering extends TypedExpressionLowering implements EnderLangExpression.Visitor<Register> {
    /** What {@link EnderLangExpression.Held} stands for. It is always read before another store can start. */
    @Nullable
    Register held;

    private final Lowering lowering;
    private final VariableLowering variables;

    ExpressionLowering(VariableLowering variables) {
        super(variables.code, variables.lowering.language);
        this.lowering = variables.lowering;
        this.variables = variables;
    }

    @Override
    protected Register emitExtension(TypedExpression expression, List<Register> operands) {
        return ((EnderLangExpression) expression).accept(this, operands);
    }

    @Override
    protected StaticType resolved(int position, StaticType type) {
        return lowering.resolved(position, type);
    }

    /** A value that no variable shares. */
    @Override
    public Register owned(TypedExpression expression) {
        Register value = value(expression);
        return Types.isContainer(expression.type()) && EnderLangExpression.owner(expression) != null
                ? TypedCode.copy(code, typeOf(expression), value)
                : value;
    }

    @Override
    protected Register read(TypedExpression.Read node) {
        Register value = variables.locate(node.position(), Variable.of(node)).read();
        return Variable.of(node).changesInExpressions() ? code.copy(value) : value;
    }

    @Override
    public Register held(EnderLangExpression.Held node) {
        return requireNonNull(held);
    }

    @Override
    public Register store(EnderLangExpression.Store node) {
        TypedExpression lvalue = node.lvalue();
        if (node.kind() == EnderLangExpression.StoreKind.ASSIGN) {
            StorageLocation location = locate(lvalue, canFail(node.value()));
            write(location, lvalue, owned(node.value()));
            return code.nil();
        }
        Register outer = held;
        StorageLocation location = locate(lvalue, false);
        Register old = location.read();
        boolean canChange =
                lvalue instanceof TypedExpression.Read read && Variable.of(read).changesInExpressions();
        held = canChange ? code.copy(old) : old;
        Register result = node.kind() == EnderLangExpression.StoreKind.GIVE_OLD_VALUE ? held : code.nil();
        Register value = value(node.value());
        if (node.kind() == EnderLangExpression.StoreKind.GIVE_NEW_VALUE) {
            result = code.temporary(value.type);
            code.move(result, value);
        }
        write(location, lvalue, value);
        held = outer;
        return requireNonNull(result);
    }

    private static boolean canFail(TypedExpression value) {
        return !(value instanceof TypedExpression.Constant
                || (value instanceof TypedExpression.Read read && Variable.of(read).kind == Variable.Kind.LOCAL));
    }

    private void write(StorageLocation location, TypedExpression lvalue, Register value) {
        code.at(lvalue.position());
        // Only a routine can outlive an eval that failed before it declared the global.
        if (variables.routine != null
                && lvalue instanceof TypedExpression.Read read
                && Variable.of(read).kind == Variable.Kind.GLOBAL) {
            code.perform(
                    GlobalsOps.REQUIRE_DECLARED, code.cell(variables.global(lvalue.position(), Variable.of(read))));
        }
        boolean mayBeInContainer = lvalue instanceof TypedExpression.Read read
                ? Variable.of(read).kind == Variable.Kind.HOOK
                : EnderLangExpression.isPart(lvalue);
        if (mayBeInContainer) {
            chargeBox(lvalue.type());
        }
        location.write(value);
    }

    private void chargeBox(StaticType type) {
        if (type == COMPASS || type == PUMPKIN || type == HOST) {
            code.perform(BuiltInsOps.CHARGE_BOX);
        }
    }

    /** Evaluates the subject and the index of an lvalue. */
    private StorageLocation locate(TypedExpression lvalue, boolean checksIndex) {
        if (lvalue instanceof TypedExpression.Read read) {
            code.at(lvalue.position());
            return variables.locate(lvalue.position(), Variable.of(read));
        }
        if (lvalue.subject().type() == TEXT) {
            StorageLocation letter = new CharacterLocation(
                    code,
                    locate(lvalue.subject(), true),
                    value(lvalue.operands().get(1)));
            code.at(lvalue.position());
            if (checksIndex) {
                letter.read();
            }
            return letter;
        }
        Register subject = value(lvalue.subject());
        if (lvalue instanceof TypedExpression.Element element) {
            Register index = value(lvalue.operands().get(1));
            code.at(lvalue.position());
            if (checksIndex && EnderLangExpression.isPart(lvalue)) {
                code.perform(ElementsOps.REQUIRE_INDEX, subject, index);
            }
            return locateElement(element, subject, index);
        }
        code.at(lvalue.position());
        return lvalue instanceof TypedExpression.Field field
                ? locateField(field, subject)
                : new MemberLocation(code, language, subject, ((TypedExpression.HostMember) lvalue).name());
    }

    private StorageLocation locateElement(TypedExpression.Element element, Register subject, Register index) {
        return typeOf(element.subject()) instanceof ArrayType bundle
                ? StorageLocation.ofElement(code, bundle, subject, index)
                : new StorageLocation(
                        code, JavaValuesOps.ELEMENT, JavaValuesOps.SET_ELEMENT, HooksOps.ON_ELEMENT, subject, index);
    }

    @Override
    protected Register hostMethod(TypedExpression.HostMethod node, Register subject, List<Register> arguments) {
        return new MemberLocation(code, language, subject, node.name()).callOwnOrBuiltIn(arguments);
    }

    @Override
    public Register hostCommand(EnderLangExpression.HostCommand node, Register receiver, List<Register> arguments) {
        return new MemberLocation(code, language, receiver, node.name()).command(arguments);
    }

    @Override
    protected Register hostElement(Register subject, Register index) {
        return code.apply(JavaValuesOps.ELEMENT, subject, index);
    }

    @Override
    protected Register call(TypedExpression.Call node) {
        Routine routine = Routine.of(node);
        List<Register> arguments = new ArrayList<>();
        for (Variable parameter : routine.parameters()) {
            arguments.add(argument(parameter, node.arguments().get(arguments.size())));
        }
        code.at(node.position());
        Global global = lowering.global(node.position(), routine);
        Register callee = routine == variables.routine
                ? self(global, routine.callsHost())
                : code.apply(GlobalsOps.READ, code.cell(global));
        return code.callTyped(callee, arguments, node.type().register);
    }

    private Register argument(Variable parameter, TypedExpression expression) {
        if (parameter.kind == Variable.Kind.HOOK) {
            return EnderLangExpression.isLValue(expression)
                    ? locate(expression, false).lvalue()
                    : TypedCode.lvalueHolding(code, expression.type(), owned(expression));
        }
        return EnderLangExpression.isLValue(expression) ? value(expression) : owned(expression);
    }

    @Override
    public Register pack(List<Register> items) {
        return code.pack(items);
    }

    @Override
    protected void storeItem(
            TypedExpression.Literal node, StaticType type, Register container, int index, Register item) {
        chargeBox(node.items().get(index).type());
        if (type instanceof ContainerType) {
            super.storeItem(node, type, container, index, item);
        } else {
            code.perform(SetsOps.ADD, container, item);
        }
    }
}
