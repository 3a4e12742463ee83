package dev.quinteto.enderlang.lower;

import static dev.quinteto.enderlang.runtime.Types.COMPASS;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.PUMPKIN;
import static dev.quinteto.enderlang.runtime.Types.TEXT;
import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.ElementsOps;
import dev.quinteto.core.typed.Location;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.Term;
import dev.quinteto.core.typed.TermLowering;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.enderlang.check.OwnTerm;
import dev.quinteto.enderlang.check.Variable;
import dev.quinteto.enderlang.runtime.BuiltInsOps;
import dev.quinteto.enderlang.runtime.HooksOps;
import dev.quinteto.enderlang.runtime.JavaValuesOps;
import dev.quinteto.enderlang.runtime.SetsOps;
import dev.quinteto.enderlang.runtime.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Emits the terms of one function. Containers are passed by reference, and copied only where they are stored. */
final class ExpressionLowering extends TermLowering implements OwnTerm.Visitor<Register> {
    /** What {@link OwnTerm.Held} stands for. It is always read before another store can start. */
    @Nullable
    Register held;

    private final Lowering lowering;
    private final VariableLowering variables;

    ExpressionLowering(VariableLowering variables) {
        super(variables.code);
        this.lowering = variables.lowering;
        this.variables = variables;
    }

    @Override
    protected Register emitOwn(Term term, List<Register> operands) {
        return ((OwnTerm) term).accept(this, operands);
    }

    @Override
    protected StaticType fixed(int position, StaticType type) {
        return lowering.fixed(position, type);
    }

    private StaticType typeOf(Term term) {
        return fixed(term.position(), term.type());
    }

    /** A value that no variable shares. */
    Register owned(Term term) {
        Register value = value(term);
        return Types.isContainer(term.type()) && OwnTerm.owner(term) != null
                ? TypedCode.copy(code, typeOf(term), value)
                : value;
    }

    @Override
    public Register read(OwnTerm.Read node) {
        Register value = variables.locate(node.position(), node.variable()).read();
        return node.variable().changesInExpressions() ? code.copy(value) : value;
    }

    @Override
    public Register held(OwnTerm.Held node) {
        return requireNonNull(held);
    }

    @Override
    public Register store(OwnTerm.Store node) {
        Term place = node.place();
        if (node.kind() == OwnTerm.StoreKind.ASSIGN) {
            Location location = locate(place, canFail(node.value()));
            write(location, place, owned(node.value()));
            return code.nil();
        }
        Register outer = held;
        Location location = locate(place, false);
        Register old = location.read();
        boolean canChange =
                place instanceof OwnTerm.Read read && read.variable().changesInExpressions();
        held = canChange ? code.copy(old) : old;
        Register result = node.kind() == OwnTerm.StoreKind.GIVE_OLD_VALUE ? held : code.nil();
        Register value = value(node.value());
        if (node.kind() == OwnTerm.StoreKind.GIVE_NEW_VALUE) {
            result = code.temporary(value.type);
            code.move(result, value);
        }
        write(location, place, value);
        held = outer;
        return requireNonNull(result);
    }

    private static boolean canFail(Term value) {
        return !(value instanceof Term.Constant
                || (value instanceof OwnTerm.Read read && read.variable().kind == Variable.Kind.LOCAL));
    }

    private void write(Location location, Term place, Register value) {
        code.at(place.position());
        // Only a routine can outlive an eval that failed before it declared the global.
        if (variables.routine != null
                && place instanceof OwnTerm.Read read
                && read.variable().kind == Variable.Kind.GLOBAL) {
            code.perform(GlobalsOps.REQUIRE_DECLARED, code.cell(variables.global(place.position(), read.variable())));
        }
        boolean mayBeInContainer =
                place instanceof OwnTerm.Read read ? read.variable().kind == Variable.Kind.HOOK : OwnTerm.isPart(place);
        if (mayBeInContainer) {
            chargeBox(place.type());
        }
        location.write(value);
    }

    private void chargeBox(StaticType type) {
        if (type == COMPASS || type == PUMPKIN || type == HOST) {
            code.perform(BuiltInsOps.CHARGE_BOX);
        }
    }

    /** Evaluates the subject and the index of a place. */
    private Location locate(Term place, boolean checksIndex) {
        if (place instanceof OwnTerm.Read read) {
            code.at(place.position());
            return variables.locate(place.position(), read.variable());
        }
        if (place.subject().type() == TEXT) {
            Location letter = new Letter(
                    code, locate(place.subject(), true), value(place.operands().get(1)));
            code.at(place.position());
            if (checksIndex) {
                letter.read();
            }
            return letter;
        }
        Register subject = value(place.subject());
        if (place instanceof OwnTerm.Element element) {
            Register index = value(place.operands().get(1));
            code.at(place.position());
            if (checksIndex && OwnTerm.isPart(place)) {
                code.perform(ElementsOps.REQUIRE_INDEX, subject, index);
            }
            return locateElement(element, subject, index);
        }
        code.at(place.position());
        return place instanceof OwnTerm.Field field
                ? locateField(field, subject)
                : new Member(code, lowering.language, subject, ((OwnTerm.HostMember) place).name());
    }

    private Location locateElement(OwnTerm.Element element, Register subject, Register index) {
        return typeOf(element.subject()) instanceof ArrayType bundle
                ? Location.ofElement(code, bundle, subject, index)
                : new Location(
                        code, JavaValuesOps.ELEMENT, JavaValuesOps.SET_ELEMENT, HooksOps.ON_ELEMENT, subject, index);
    }

    private Location locateField(OwnTerm.Field field, Register subject) {
        return Location.ofField(code, (RecordType) typeOf(field.subject()), subject, field.field());
    }

    @Override
    public Register element(OwnTerm.Element node, Register subject, Register index) {
        return node.subject().type() == TEXT
                ? code.apply(TextsOps.CODE_POINT_AT, subject, index)
                : locateElement(node, subject, index).read();
    }

    @Override
    public Register field(OwnTerm.Field node, Register subject) {
        return locateField(node, subject).read();
    }

    @Override
    public Register hostMember(OwnTerm.HostMember node, Register subject) {
        return new Member(code, lowering.language, subject, node.name()).read();
    }

    @Override
    public Register hostMethod(OwnTerm.HostMethod node, Register subject, List<Register> arguments) {
        Member member = new Member(code, lowering.language, subject, node.name());
        return node.isCommand() ? member.command(arguments) : member.callOwnOrBuiltIn(arguments);
    }

    @Override
    public Register call(OwnTerm.Call node) {
        List<Register> arguments = new ArrayList<>();
        for (Variable parameter : node.routine().parameters()) {
            arguments.add(argument(parameter, node.arguments().get(arguments.size())));
        }
        code.at(node.position());
        Global global = lowering.global(node.position(), node.routine());
        Register callee = node.routine() == variables.routine
                ? self(global, node.routine().callsHost())
                : code.apply(GlobalsOps.READ, code.cell(global));
        return code.callTyped(callee, arguments, node.type().register);
    }

    private Register argument(Variable parameter, Term term) {
        if (parameter.kind == Variable.Kind.HOOK) {
            return OwnTerm.isPlace(term)
                    ? locate(term, false).place()
                    : TypedCode.placeHolding(code, term.type(), owned(term));
        }
        return OwnTerm.isPlace(term) ? value(term) : owned(term);
    }

    @Override
    public Register pack(List<Register> items) {
        return code.pack(items);
    }

    @Override
    public Register literal(OwnTerm.Literal node) {
        StaticType type = typeOf(node);
        Register whole = type instanceof ArrayType bundle
                ? TypedCode.blankArray(code, bundle, code.constant(node.items().size()))
                : TypedCode.zero(code, type, List.of());
        for (int i = 0; i < node.items().size(); i++) {
            // A scope for each item lets the next one have its temporaries, however long the literal is.
            code.beginStatement(Source.NO_POSITION);
            Register item = owned(node.items().get(i));
            chargeBox(node.items().get(i).type());
            if (type instanceof ArrayType bundle) {
                Location.ofElement(code, bundle, whole, code.constant(i)).write(item);
            } else if (type instanceof RecordType structure) {
                Location.ofField(code, structure, whole, node.fields().get(i)).write(item);
            } else {
                code.perform(SetsOps.ADD, whole, item);
            }
            code.endStatement();
        }
        return whole;
    }
}
