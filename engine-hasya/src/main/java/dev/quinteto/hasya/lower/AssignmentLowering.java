package dev.quinteto.hasya.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.hasya.runtime.MemberAccessOps;
import dev.quinteto.hasya.runtime.SequencesOps;
import dev.quinteto.hasya.syntax.Expr;
import dev.quinteto.hasya.syntax.Stmt;
import dev.quinteto.hasya.syntax.Suffix;
import java.util.ArrayList;
import java.util.List;

/** Writes assignments, and the unpacking that loops share with them. */
final class AssignmentLowering {
    private final Body body;
    private final CodeBuilder code;

    /** An item or a member, with its subexpressions evaluated. */
    private record LValue(int position, Operation read, Operation write, Register owner, Register key) {}

    AssignmentLowering(Body body, CodeBuilder code) {
        this.body = body;
        this.code = code;
    }

    void assign(Stmt.Assign node) {
        List<Expr> first = node.groups().get(0);
        if (node.groups().size() > 1) {
            Register value = code.copy(body.expressions.value(node.value()));
            for (List<Expr> group : node.groups()) {
                storeAll(group, group.size() == 1 ? List.of(value) : unpack(value, group));
            }
        } else if (first.size() > 1
                && node.value() instanceof Expr.Items list
                && list.operands().size() >= first.size()) {
            // The list of "a, b = b, a" would never be seen.
            List<Register> items = new ArrayList<>();
            for (Expr item : list.operands()) {
                items.add(code.copy(body.expressions.value(item)));
            }
            storeAll(first, items);
        } else {
            assignGroup(first, body.expressions.value(node.value()));
        }
    }

    /** Assigns a value that is not used again to one target, or unpacks it to several. */
    void assignGroup(List<? extends Expr> targets, Register value) {
        if (targets.size() > 1) {
            storeAll(targets, unpack(value, targets));
        } else if (targets.get(0) instanceof Expr.Name name) {
            body.variables.write(name.name(), value);
        } else {
            storeAll(targets, List.of(value));
        }
    }

    void augment(Stmt.Augment node) {
        if (node.target() instanceof Expr.Name name) {
            body.variables.write(name.name(), combine(body.expressions.value(name), node));
            return;
        }
        LValue lvalue = lvalue((Expr.Postfix) node.target());
        Register old = body.at(lvalue.position()).apply(lvalue.read(), lvalue.owner(), lvalue.key());
        store(lvalue, combine(old, node));
    }

    private Register combine(Register old, Stmt.Augment node) {
        Register operand = body.expressions.value(node.value());
        return OperatorLowering.apply(
                body.at(node.operator().position()), node.operator().kind(), old, operand);
    }

    private List<Register> unpack(Register sequence, List<? extends Expr> targets) {
        body.at(targets.get(0).position()).perform(SequencesOps.REQUIRE_ITEMS, sequence, code.constant(targets.size()));
        List<Register> items = new ArrayList<>(targets.size());
        for (int i = 0; i < targets.size(); i++) {
            items.add(code.apply(SequencesOps.ITEM, sequence, code.constant(i)));
        }
        return items;
    }

    private void storeAll(List<? extends Expr> targets, List<Register> values) {
        for (int i = 0; i < targets.size(); i++) {
            if (targets.get(i) instanceof Expr.Name name) {
                body.variables.writeCopy(name.name(), values.get(i));
            } else {
                store(lvalue((Expr.Postfix) targets.get(i)), values.get(i));
            }
        }
    }

    private LValue lvalue(Expr.Postfix target) {
        int last = target.suffixes().size() - 1;
        Register owner = body.postfixes.value(target, last);
        Suffix suffix = target.suffixes().get(last);
        if (suffix instanceof Suffix.Member member) {
            Register key = body.member(member.name());
            return new LValue(suffix.position(), MemberAccessOps.READ, MemberAccessOps.WRITE, owner, key);
        }
        Register index = body.expressions.value(((Suffix.Index) suffix).index());
        return new LValue(suffix.position(), SequencesOps.ITEM, SequencesOps.SET_ITEM, owner, index);
    }

    private void store(LValue lvalue, Register value) {
        body.at(lvalue.position()).perform(lvalue.write(), lvalue.owner(), lvalue.key(), value);
    }
}
