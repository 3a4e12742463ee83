package dev.quinteto.hasya.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.hasya.runtime.BuiltIn;
import dev.quinteto.hasya.runtime.Loops;
import dev.quinteto.hasya.runtime.LoopsOps;
import dev.quinteto.hasya.runtime.ValuesOps;
import dev.quinteto.hasya.syntax.Expr;
import dev.quinteto.hasya.syntax.Stmt;
import dev.quinteto.hasya.syntax.Suffix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one loop. */
final class LoopLowering {
    private final Body body;
    private final CodeBuilder code;
    private final StatementLowering statements;

    /** Where the condition is false, or the items are used up. */
    private final Label finished = new Label();

    /** The registers of a loop that counts through a {@code rango} instead of making its list. */
    private record Counter(Register next, Register end, Register step) {}

    LoopLowering(Body body, StatementLowering statements) {
        this.body = body;
        this.code = body.code;
        this.statements = statements;
    }

    void whileLoop(Stmt.While node) {
        Label top = code.here();
        if (node.testsFirst()) {
            body.conditions.jumpWhen(false, node.condition(), finished);
        }
        Loop loop = block(node.block(), false);
        if (!node.testsFirst()) {
            body.conditions.jumpWhen(false, node.condition(), finished);
        }
        code.at(node.position()).repeatLoop(top);
        finish(node.otherwise(), loop.exit);
    }

    void forLoop(Stmt.For node) {
        Register items = code.temporary(Type.REFERENCE);
        Register index = code.temporary(Type.LONG);
        Suffix.Call range = callOf(BuiltIn.RANGO, node);
        Suffix.Call numbering = node.names().size() == 2 ? callOf(BuiltIn.ENUMERAR, node) : null;
        Counter counter = range == null ? null : startRange(range, items);
        Register isNumbered = numbering == null ? null : startNumbering(numbering, items);
        if (counter == null && isNumbered == null) {
            Register sequence = body.expressions.value(node.sequence());
            body.at(node.sequence().position());
            code.assign(items, code.apply(node.writesBack() ? LoopsOps.SEQUENCE : LoopsOps.ITEMS, sequence));
        }
        code.move(index, code.constant(0L));
        Label top = code.here();
        nextItem(node, items, index, counter, isNumbered);
        Loop loop = block(node.block(), node.writesBack());
        if (node.writesBack()) {
            writeBack(node, items, index);
        }
        code.at(node.position()).repeatLoop(top);
        finish(node.otherwise(), node.writesBack() ? writeBackOnExits(node, loop, items, index) : loop.exit);
    }

    private Loop block(Stmt.Block block, boolean writesBack) {
        Loop outer = body.loop;
        Loop loop = new Loop(block, writesBack, body.writingBack());
        body.loop = loop;
        statements.block(block);
        body.loop = outer;
        body.resume(block.header());
        code.place(loop.next);
        return loop;
    }

    private void finish(Stmt.@Nullable Block otherwise, Label end) {
        code.place(finished);
        statements.otherwise(otherwise);
        code.place(end);
    }

    /** A counter that is used up falls through to the items, of which there are then none. */
    private void nextItem(
            Stmt.For node, Register items, Register index, @Nullable Counter counter, @Nullable Register isNumbered) {
        Label counting = new Label();
        code.at(node.position());
        if (counter != null) {
            code.jumpIf(isBeforeEnd(counter), counting);
        }
        code.jumpUnless(code.apply(LoopsOps.HAS_ITEM, items, index), finished);
        if (isNumbered == null) {
            assignItem(node.names(), items, index);
        } else {
            code.ifThenElse(
                    isNumbered,
                    () -> {
                        body.assignments.assignGroup(node.names().subList(0, 1), code.as(Type.REFERENCE, index));
                        assignItem(node.names().subList(1, 2), items, index);
                    },
                    () -> assignItem(node.names(), items, index));
        }
        code.assign(index, code.apply(LoopsOps.ADVANCE, index, code.constant(1L)));
        if (counter != null) {
            Label assigned = new Label();
            code.jump(assigned);
            code.place(counting);
            body.assignments.assignGroup(node.names(), code.as(Type.REFERENCE, counter.next()));
            code.assign(counter.next(), code.apply(LoopsOps.ADVANCE, counter.next(), counter.step()));
            code.place(assigned);
        }
    }

    private void assignItem(List<Expr.Name> names, Register items, Register index) {
        body.assignments.assignGroup(names, code.apply(LoopsOps.ITEM, items, index));
    }

    // Counting

    /** The call of a built-in that is all that a {@code para} goes through, if it is. */
    private static Suffix.@Nullable Call callOf(BuiltIn builtIn, Stmt.For node) {
        if (!node.writesBack()
                && node.sequence() instanceof Expr.Postfix chain
                && chain.suffixes().size() == 1
                && PostfixLowering.calledBuiltIn(chain) == builtIn) {
            Suffix.Call call = (Suffix.Call) chain.suffixes().get(0);
            return call.names().isEmpty() && builtIn.accepts(call.operands().size()) ? call : null;
        }
        return null;
    }

    /** Takes the items without making pairs of them, unless {@code enumerar} is rebound. Gives which it has done. */
    private Register startNumbering(Suffix.Call call, Register items) {
        body.at(call.position());
        Register function = body.variables.override(BuiltIn.ENUMERAR.spelling());
        List<Register> arguments = body.expressions.values(call.operands());
        Register isNumbered = code.temporary(Type.BOOLEAN);
        Label rebound = new Label();
        Label ready = new Label();
        body.at(call.position()).jumpIfSet(function, rebound);
        code.assign(items, code.apply(LoopsOps.ITEMS_TO_NUMBER, arguments.get(0)));
        code.move(isNumbered, code.constant(true));
        code.jump(ready);

        code.place(rebound);
        code.assign(items, code.apply(LoopsOps.ITEMS, code.call(function, arguments)));
        code.move(isNumbered, code.constant(false));
        code.place(ready);
        return isNumbered;
    }

    /** Sets up the counter and no items; or else, if {@code rango} is rebound or its arguments are odd, the reverse. */
    private Counter startRange(Suffix.Call call, Register items) {
        body.at(call.position());
        Register function = body.variables.override(BuiltIn.RANGO.spelling());
        List<Register> arguments = body.expressions.values(call.operands());
        Label listed = new Label();
        Label ready = new Label();
        body.at(call.position()).jumpIfSet(function, listed);
        Register next = code.temporary(Type.LONG);
        Register end = code.temporary(Type.LONG);
        code.assign(next, arguments.size() == 1 ? code.constant(0L) : bound(arguments.get(0), listed));
        code.assign(end, bound(arguments.get(arguments.size() == 1 ? 0 : 1), listed));
        Register step = arguments.size() == 3 ? bound(arguments.get(2), listed) : code.constant(1L);
        if (!isAscending(step)) {
            code.jumpUnless(code.apply(ValuesOps.IS_TRUE, step), listed);
        }
        code.move(items, code.nil());
        code.jump(ready);

        code.place(listed);
        Register list = code.call(body.variables.orBuiltIn(function, BuiltIn.RANGO), arguments);
        code.assign(items, code.apply(LoopsOps.ITEMS, list));
        code.move(next, code.constant(0L));
        code.move(end, code.constant(0L));
        code.place(ready);
        return new Counter(next, end, step);
    }

    private Register bound(Register number, Label unfit) {
        if (number.constant instanceof Long integer && Loops.isCountable(integer.longValue())) {
            return code.constant(integer.longValue());
        }
        code.jumpUnless(code.apply(LoopsOps.IS_COUNTABLE, number), unfit);
        return code.apply(LoopsOps.CUT, number);
    }

    private Register isBeforeEnd(Counter counter) {
        return isAscending(counter.step())
                ? code.apply(LoopsOps.IS_BELOW, counter.next(), counter.end())
                : code.apply(LoopsOps.IS_BEFORE, counter.next(), counter.end(), counter.step());
    }

    private static boolean isAscending(Register step) {
        return step.constant instanceof Long known && known > 0;
    }

    // Writing back

    private void writeBack(Stmt.For node, Register items, Register taken) {
        List<Register> values = body.expressions.values(List.copyOf(node.names()));
        code.at(node.position());
        if (values.size() == 1) {
            code.perform(LoopsOps.WRITE_BACK, items, taken, values.get(0));
        } else {
            code.perform(LoopsOps.WRITE_BACK_ALL, items, taken, code.pack(values));
        }
    }

    /** Gives the label for the end of the whole statement. */
    private Label writeBackOnExits(Stmt.For node, Loop loop, Register items, Register taken) {
        if (loop.returning != null) {
            code.place(loop.returning);
            writeBack(node, items, taken);
            if (loop.outerWritingBack == null) {
                code.returnValue(body.result());
            } else {
                code.jump(loop.outerWritingBack.useReturning());
            }
        }
        if (loop.jumping != null) {
            code.place(loop.jumping);
            body.jumps().arriveIfWithin(loop.block);
            writeBack(node, items, taken);
            body.jumps().leaveThrough(loop.outerWritingBack);
        }
        Label end = new Label();
        code.place(loop.exit);
        writeBack(node, items, taken);
        code.jump(end);
        return end;
    }
}
