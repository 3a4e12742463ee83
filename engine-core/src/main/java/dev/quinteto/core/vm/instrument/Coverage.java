package dev.quinteto.core.vm.instrument;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.source.Source;

/** A tool that measures line coverage, as an engine sees it. */
public abstract class Coverage {
    /**
     * Called at compile time for the first statement of each line. The code runs the returned counter each time that the
     * statement starts, on whichever thread runs the script.
     */
    public abstract Runnable counter(Source source, int position);

    @Op
    public static void hit(Runnable counter) {
        counter.run();
    }
}
