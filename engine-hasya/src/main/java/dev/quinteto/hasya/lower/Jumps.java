package dev.quinteto.hasya.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.source.Source;
import dev.quinteto.hasya.runtime.JumpTable;
import dev.quinteto.hasya.runtime.JumpTableOps;
import dev.quinteto.hasya.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a body's {@code ir a} statements, in code that grows only with their number plus that of the lines.
 *
 * <p>One with a literal line is a plain jump, unless it leaves a {@code cada}. Any other puts the index of its target
 * in a register, goes out through the {@code cada} loops round it, and ends at the body's one switch.
 */
final class Jumps {
    private final Body body;
    private final CodeBuilder code;
    private final JumpTable table;
    private final Register tableConstant;
    private final Register target;
    private final List<Label> labels = new ArrayList<>();
    private final Label end = new Label();
    private final Label dispatch = new Label();
    private int placed;

    /** The first {@code ir a} that needs the switch, which is blamed if a limit is passed there. */
    private int dispatchPosition = Source.NO_POSITION;

    Jumps(Body body, Lines lines) {
        this.body = body;
        this.code = body.code;
        this.table = lines.table();
        this.tableConstant = code.reference(table);
        this.target = code.variable(Type.LONG);
        for (int i = 0; i < table.lines().size(); i++) {
            labels.add(new Label());
        }
    }

    /** Places the label of the line that starts at a position, if one does. Lines are written in text order. */
    void placeLine(int position) {
        if (placed < labels.size() && table.lines().get(placed).position() == position) {
            code.place(labels.get(placed++));
        }
    }

    void goTo(Stmt.Goto node) {
        Register line = body.expressions.value(node.line());
        Loop loop = body.writingBack();
        code.at(node.position());
        int known = line.constant instanceof Long number ? table.find(number, node.position()) : -1;
        if (known >= 0 && (loop == null || JumpTable.isWithin(table, known, loop.block.header(), loop.block.end()))) {
            code.jump(known < labels.size() ? labels.get(known) : end);
            return;
        }
        if (dispatchPosition == Source.NO_POSITION) {
            dispatchPosition = node.position();
        }
        code.assign(target, code.apply(JumpTableOps.TARGET, tableConstant, line, code.constant(node.position())));
        leaveThrough(loop);
    }

    /** Ends a jump's way out, if its target is in a loop's block. */
    void arriveIfWithin(Stmt.Block block) {
        Register start = code.constant(block.header());
        code.jumpIf(
                code.apply(JumpTableOps.IS_WITHIN, tableConstant, target, start, code.constant(block.end())), dispatch);
    }

    /** Sends a jump on to a {@code cada} that it may be leaving, or else to its target. */
    void leaveThrough(@Nullable Loop loop) {
        code.jump(loop == null ? dispatch : loop.useJumping());
    }

    /** Comes after the body's last statement. */
    void writeDispatch() {
        if (dispatchPosition != Source.NO_POSITION) {
            code.place(dispatch);
            code.at(dispatchPosition).jumpTable(target, labels, end);
        }
        code.place(end);
    }
}
