package dev.quinteto.debug.adapter;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.DebugInfo;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a session knows of a source that an engine has compiled. It does not keep the source alive. */
final class LoadedSource {
    /** The file that the source's name stands for, if there is one. */
    final @Nullable OwnFile ownFile;

    /** The client's file or reference under which the source's breakpoints are set, if there are any. */
    @Nullable
    Document document;

    /** What the client asks for the text by; 0 until the source is shown without a file. */
    int reference;

    private final BitSet statementLines = new BitSet();
    private volatile Map<Integer, List<LineBreakpoint>> breakpoints = Map.of();

    LoadedSource(Code code, @Nullable OwnFile ownFile) {
        this.ownFile = ownFile;
        for (DebugInfo function : code.debugInfo.ofSource) {
            for (int statement = 0; statement < function.statementCount(); statement++) {
                statementLines.set(code.source.line(function.position(statement)));
            }
        }
    }

    /** The line that a breakpoint takes effect on: the first, from its own, where a statement starts. -1 if there is none. */
    int lineOf(LineBreakpoint breakpoint) {
        return statementLines.nextSetBit(Math.max(1, breakpoint.line()));
    }

    void bind(@Nullable Document to) {
        document = to;
        breakpoints = to == null ? Map.of() : to.breakpoints.stream().collect(Collectors.groupingBy(this::lineOf));
    }

    List<LineBreakpoint> breakpointsAt(int line) {
        return breakpoints.getOrDefault(line, List.of());
    }
}
