package dev.quinteto.hasya.lower;

import dev.quinteto.core.source.Source;
import dev.quinteto.hasya.runtime.JumpTable;
import dev.quinteto.hasya.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the logical lines of one body, which are what an {@code ir a} in it can reach. */
final class Lines {
    private final Source source;
    private final boolean isTopLevel;
    private final List<JumpTable.Line> lines = new ArrayList<>();
    private int previous;

    /** @param header where the function's {@code def} is, or {@link Source#NO_POSITION} for the top level */
    Lines(Source source, List<Stmt> statements, int header) {
        this.source = source;
        this.isTopLevel = header == Source.NO_POSITION;
        this.previous = isTopLevel ? 0 : source.line(header);
        statements(statements, null);
    }

    JumpTable table() {
        return new JumpTable(List.copyOf(lines), isTopLevel ? previous : JumpTable.NO_END);
    }

    /** @param fence the block of the innermost {@code para} or {@code cada}, which no jump can enter */
    private void statements(List<Stmt> statements, Stmt.@Nullable Block fence) {
        for (Stmt statement : statements) {
            add(statement.position(), fence, false);
            if (statement instanceof Stmt.If chain) {
                for (Stmt.Branch branch : chain.branches()) {
                    if (branch.block().header() != chain.position()) {
                        add(branch.block().header(), fence, false);
                    }
                    block(branch.block(), fence);
                }
                otherwise(chain.otherwise(), fence);
            } else if (statement instanceof Stmt.Match match) {
                for (Stmt.Case option : match.cases()) {
                    add(option.block().header(), fence, true);
                    block(option.block(), fence);
                }
            } else if (statement instanceof Stmt.While loop) {
                block(loop.block(), fence);
                otherwise(loop.otherwise(), fence);
            } else if (statement instanceof Stmt.For loop) {
                block(loop.block(), loop.block());
                otherwise(loop.otherwise(), fence);
            } else if (statement instanceof Stmt.Def function) {
                previous = source.line(function.lastLine());
            }
        }
    }

    private void block(Stmt.Block block, Stmt.@Nullable Block fence) {
        if (!block.inline()) {
            statements(block.statements(), fence);
        }
    }

    private void otherwise(Stmt.@Nullable Block block, Stmt.@Nullable Block fence) {
        if (block != null) {
            add(block.header(), fence, false);
            block(block, fence);
        }
    }

    private void add(int position, Stmt.@Nullable Block fence, boolean isCase) {
        int number = source.line(position);
        lines.add(new JumpTable.Line(
                previous + 1,
                number,
                position,
                fence == null ? 0 : fence.header(),
                fence == null ? Integer.MAX_VALUE : fence.end(),
                isCase));
        previous = number;
    }
}
