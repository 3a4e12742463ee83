package dev.quinteto.core.ir;

import dev.quinteto.core.source.Catalog;
import dev.quinteto.core.source.Source;
import java.util.List;

/** What a {@link CodeBuilder} needs of the compilation that it works for. */
public interface CodeContext {
    Source source();

    /** The translations of the language that is being compiled. */
    Catalog catalog();

    /** The top-level names that {@link #indexOf} has been asked for. The list grows until the source is compiled. */
    List<Global> globals();

    /** The index of a name's cell in the closures of this source. */
    int indexOf(Global global);

    /** The tables of the functions that have been built so far. Each new function adds its own. */
    List<DebugInfo> debugInfos();

    /** Lets tools such as line coverage add instructions at the start of a statement. */
    void instrumentStatement(CodeBuilder code, int position);

    /** Notes that the IR has grown by a thousand instructions or so, which counts against the limits. */
    void chargeGrowth();

    /** Notes a function that is complete. */
    void noteBuilt(Code code);

    /** The operation that makes a closure, given a {@link Code} and an array of captured values. */
    Operation closureOperation();
}
