package dev.quinteto.enderlang.lower;

import static dev.quinteto.enderlang.runtime.Types.COMPASS;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.PUMPKIN;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;
import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.run.IntrinsicsOps;
import dev.quinteto.core.scope.Global;
import dev.quinteto.core.scope.GlobalsOps;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.Location;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.enderlang.check.Derived;
import dev.quinteto.enderlang.check.Primary;
import dev.quinteto.enderlang.check.Term;
import dev.quinteto.enderlang.check.Variable;
import dev.quinteto.enderlang.runtime.BuiltInsOps;
import dev.quinteto.enderlang.runtime.SetsOps;
import dev.quinteto.enderlang.runtime.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Emits the terms of one function. Containers are passed by reference, and copied only where they are stored. */
final class ExpressionLowering implements Primary.Visitor<Register> {
    /** What {@link Primary.Held} stands for. It is always read before another store can start. */
    @Nullable
    Register held;

    private final Body body;
    private final CodeBuilder code;
    private final DerivedLowering derived;

    ExpressionLowering(Body body) {
        this.body = body;
        this.code = body.code;
        this.derived = new DerivedLowering(body, this);
    }

    Register value(Term term) {
        if (term instanceof Primary primary) {
            code.at(term.position());
            return primary.accept(this);
        }
        List<Derived> chain = new ArrayList<>(4);
        Term start = term;
        while (start instanceof Derived link) {
            chain.add(link);
            start = link.subject();
        }
        Register value = value(start);
        for (int i = chain.size() - 1; i >= 0; i--) {
            value = chain.get(i).accept(derived, value);
        }
        return value;
    }

    List<Register> values(List<Term> terms) {
        List<Register> values = new ArrayList<>(terms.size());
        for (Term term : terms) {
            values.add(value(term));
        }
        return values;
    }

    /** A value that no variable shares. */
    Register owned(Term term) {
        Register value = value(term);
        return Types.isContainer(term.type()) && term.owner() != null
                ? TypedCode.copy(code, body.typeOf(term), value)
                : value;
    }

    /** Jumps forward if a condition comes out as {@code when}, without making a value of the logic in it. */
    void branch(Term condition, boolean when, Label destination) {
        if (condition instanceof Derived.As wrapped && wrapped.subject().type() == REDSTONE_TORCH) {
            branch(wrapped.subject(), when, destination);
        } else if (condition instanceof Derived.Apply not && not.operation() == IntrinsicsOps.NOT) {
            branch(not.subject(), !when, destination);
        } else if (condition instanceof Primary.Logical logical) {
            Label past = new Label();
            int last = logical.operands().size() - 1;
            for (int i = 0; i < last; i++) {
                branch(logical.operands().get(i), logical.decisive(), logical.decisive() == when ? destination : past);
            }
            branch(logical.operands().get(last), when, destination);
            code.place(past);
        } else if (when) {
            code.jumpIf(value(condition), destination);
        } else {
            code.jumpUnless(value(condition), destination);
        }
    }

    @Override
    public Register constant(Primary.Constant node) {
        return code.as(node.type().register, code.reference(node.value()));
    }

    @Override
    public Register typeOperand(Primary.TypeOperand node) {
        return code.reference(body.typeOf(node));
    }

    @Override
    public Register read(Primary.Read node) {
        Register value = body.slot(node.position(), node.variable()).read();
        return node.variable().changesInExpressions() ? code.copy(value) : value;
    }

    @Override
    public Register held(Primary.Held node) {
        return requireNonNull(held);
    }

    @Override
    public Register logical(Primary.Logical node) {
        Register result = code.temporary(Type.BOOLEAN);
        Label end = new Label();
        code.move(result, code.constant(false));
        branch(node, false, end);
        code.move(result, code.constant(true));
        code.place(end);
        return result;
    }

    @Override
    public Register store(Primary.Store node) {
        Term place = node.place();
        if (node.kind() == Primary.StoreKind.ASSIGN) {
            Slot slot = slot(place, canFail(node.value()));
            write(slot, place, owned(node.value()));
            return code.nil();
        }
        Register outer = held;
        Slot slot = slot(place, false);
        Register old = slot.read();
        boolean canChange =
                place instanceof Primary.Read read && read.variable().changesInExpressions();
        held = canChange ? code.copy(old) : old;
        Register result = node.kind() == Primary.StoreKind.GIVE_OLD_VALUE ? held : code.nil();
        Register value = value(node.value());
        if (node.kind() == Primary.StoreKind.GIVE_NEW_VALUE) {
            result = code.temporary(value.type);
            code.move(result, value);
        }
        write(slot, place, value);
        held = outer;
        return requireNonNull(result);
    }

    private static boolean canFail(Term value) {
        return !(value instanceof Primary.Constant
                || (value instanceof Primary.Read read && read.variable().kind == Variable.Kind.LOCAL));
    }

    private void write(Slot slot, Term place, Register value) {
        code.at(place.position());
        // Only a routine can outlive an eval that failed before it declared the global.
        if (body.routine != null
                && place instanceof Primary.Read read
                && read.variable().kind == Variable.Kind.GLOBAL) {
            code.perform(GlobalsOps.REQUIRE_DECLARED, code.cell(body.global(place.position(), read.variable())));
        }
        boolean mayBeInContainer = place instanceof Primary.Read read
                ? read.variable().kind == Variable.Kind.HOOK
                : place instanceof Derived.Part;
        if (mayBeInContainer) {
            chargeBox(place.type());
        }
        slot.write(value);
    }

    private Register part(Term term) {
        Register value = owned(term);
        chargeBox(term.type());
        return value;
    }

    private void chargeBox(StaticType type) {
        if (type == COMPASS || type == PUMPKIN || type == HOST) {
            code.perform(BuiltInsOps.CHARGE_BOX);
        }
    }

    /** Evaluates the subject and the index of a place. */
    private Slot slot(Term place, boolean checksIndex) {
        if (place instanceof Primary.Read read) {
            code.at(place.position());
            return body.slot(place.position(), read.variable());
        }
        if (place instanceof Derived.Letter letter) {
            Slot text = slot(letter.subject(), true);
            Slot slot = new Slot.Letter(code, text, value(letter.index()));
            code.at(place.position());
            if (checksIndex) {
                slot.read();
            }
            return slot;
        }
        Derived part = (Derived) place;
        return derived.slot(part, value(part.subject()), checksIndex);
    }

    @Override
    public Register call(Primary.Call node) {
        List<Register> arguments = new ArrayList<>();
        for (Variable parameter : node.routine().parameters()) {
            arguments.add(argument(parameter, node.arguments().get(arguments.size())));
        }
        code.at(node.position());
        Register callee = node.routine() == body.routine
                ? code.self()
                : code.apply(GlobalsOps.READ, code.cell(body.script.global(node.position(), node.routine())));
        return code.callTyped(callee, arguments, node.type().register);
    }

    private Register argument(Variable parameter, Term term) {
        if (parameter.kind == Variable.Kind.HOOK) {
            return term.isPlace() ? slot(term, false).hook() : TypedCode.placeHolding(code, term.type(), owned(term));
        }
        return term.isPlace() ? value(term) : owned(term);
    }

    @Override
    public Register hostCall(Primary.HostCall node) {
        Register callee = code.apply(GlobalsOps.READ, code.cell(Global.variable(node.name())));
        List<Register> arguments = values(node.arguments());
        return code.at(node.position()).call(callee, arguments);
    }

    @Override
    public Register pack(Primary.Pack node) {
        return code.pack(values(node.items()));
    }

    @Override
    public Register elementsLiteral(Primary.ElementsLiteral node) {
        StaticType type = body.typeOf(node);
        if (!(type instanceof ArrayType bundleType)) {
            Register set = TypedCode.zero(code, type, List.of());
            for (Term item : node.items()) {
                code.perform(SetsOps.ADD, set, value(item));
            }
            return set;
        }
        Register bundle = TypedCode.blankArray(
                code, bundleType, code.constant(node.items().size()));
        for (int i = 0; i < node.items().size(); i++) {
            // A scope for each element lets the next one have its temporaries, however long the literal is.
            code.beginStatement(Source.NO_POSITION);
            Location.ofElement(code, bundleType, bundle, code.constant(i))
                    .write(part(node.items().get(i)));
            code.endStatement();
        }
        return bundle;
    }

    @Override
    public Register structureLiteral(Primary.StructureLiteral node) {
        RecordType type = (RecordType) body.typeOf(node);
        Register structure = TypedCode.zero(code, type, List.of());
        for (Primary.FieldValue field : node.fields()) {
            Register value = part(field.value());
            Location.ofField(code, type, structure, field.field()).write(value);
        }
        return structure;
    }
}
