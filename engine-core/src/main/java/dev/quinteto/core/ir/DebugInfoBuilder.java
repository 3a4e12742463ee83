package dev.quinteto.core.ir;

import dev.quinteto.core.source.Source;
import dev.quinteto.core.value.ValueModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the {@link DebugInfo} of one function while its instructions are written. */
public final class DebugInfoBuilder {
    private final List<Instruction> written;
    private final List<LocalVariable> locals = new ArrayList<>();

    /** The variables of the blocks that are still open. */
    private final List<LocalVariable> open = new ArrayList<>();

    private int[] statements = new int[8];
    private int statementCount;

    DebugInfoBuilder(List<Instruction> written) {
        this.written = written;
    }

    /** Declares a variable that is in scope from here to the end of the innermost open block, or else of the function. */
    public void declare(String name, Storage storage, @Nullable ValueModel type) {
        LocalVariable local = new LocalVariable(name, storage, type, false, written.size());
        locals.add(local);
        open.add(local);
    }

    /** Declares an untyped variable that is in scope in the whole function, and holds null until it is assigned. */
    public void declareInFunction(String name, Storage storage) {
        locals.add(new LocalVariable(name, storage, null, false, 0));
    }

    /** Declares a variable that this function captures from an enclosing function. */
    public void declareCaptured(String name, Storage storage, @Nullable ValueModel type) {
        locals.add(new LocalVariable(name, storage, type, true, 0));
    }

    /** Opens a block scope, and gives the handle to pass to {@link #closeBlock}. */
    public int openBlock() {
        return open.size();
    }

    public void closeBlock(int block) {
        while (open.size() > block) {
            open.remove(open.size() - 1).end = written.size();
        }
    }

    /** Notes that a statement starts with the next instruction. */
    void startStatement(int position) {
        if (position == Source.NO_POSITION) {
            return;
        }
        if (2 * statementCount == statements.length) {
            statements = Arrays.copyOf(statements, statements.length * 2);
        }
        statements[2 * statementCount] = written.size();
        statements[2 * statementCount + 1] = position;
        statementCount++;
    }

    int statementCount() {
        return statementCount;
    }

    DebugInfo build(List<DebugInfo> ofSource) {
        DebugInfo info = new DebugInfo(Arrays.copyOf(statements, 2 * statementCount), List.copyOf(locals), ofSource);
        ofSource.add(info);
        return info;
    }
}
