package dev.quinteto.core.vm;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.source.CompileError;
import dev.quinteto.core.source.Problem;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Namespace;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** One source linked to one set of Bindings: the cells of the top-level names that it uses. */
public final class Environment implements Measurable {
    private static final int OWN_BYTES = 40;

    public final Language language;
    public final Namespace namespace;
    public final Runner runner;

    /** The source's top-level code, which is the same object in every run of the source. */
    public final Code main;

    /** Whether the code of the source will never run with other cells, so that bytecode may embed the cells as constants. */
    public final boolean hasConstantCells;

    final Cell[] cells;

    /** The size of the source and its IR. */
    private final Measurable codeSize;

    private record SeededRandom(@Nullable Long seed, Random random) {}

    public Environment(
            Runner runner, Language language, Namespace namespace, Code main, Measurable codeSize, boolean linkedOnce) {
        this.codeSize = codeSize;
        this.runner = runner;
        this.language = language;
        this.namespace = namespace;
        this.main = main;
        this.hasConstantCells = linkedOnce && namespace.foreignBindings() == null;
        this.cells = new Cell[main.globals.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cell(main.globals.get(i));
        }
    }

    public Cell cell(int index) {
        return cells[index];
    }

    /** The cell of a name that is only known at run time. */
    public Cell cell(Global global) {
        return namespace.link(runner, language, global);
    }

    /**
     * Compiles another source of this language, and gives its top level, for the importing code to call.
     *
     * @throws ScriptError if it does not compile
     */
    public Closure load(Run run, Source source, Namespace topLevel) {
        try {
            return Compilation.compileModule(run, language, source, topLevel).linkOnce(run, runner, topLevel);
        } catch (CompileError rejection) {
            Problem first = rejection.problems().get(0);
            throw new ScriptError(
                    "cannot import {0}:{1}:{2}: {3}",
                    source.name(), source.line(first.position()), source.column(first.position()), first.message());
        }
    }

    /** The random numbers of these Bindings. They go on from run to run, and start afresh if the seed changes. */
    public Random random(Run run) {
        return random(run, namespace);
    }

    /** As {@link #random(Run)}, for any top level. Modules share the numbers of the Bindings that imported them. */
    public static Random random(Run run, Namespace topLevel) {
        Namespace namespace = topLevel.root();
        Long seed = run.settings.seed();
        SeededRandom generator = namespace.findState(SeededRandom.class);
        if (generator == null || !Objects.equals(generator.seed(), seed)) {
            generator = new SeededRandom(seed, seed == null ? new Random() : new Random(seed));
            namespace.putState(SeededRandom.class, generator);
        }
        return generator.random();
    }

    @Override
    public void measure(Footprint footprint) {
        // BytecodeConstants asks for the source, which stands for the code of all its functions.
        footprint.mark(main.source);
        if (footprint.isFor(namespace.owner())) {
            footprint.addBytes(OWN_BYTES);
            footprint.add(codeSize);
            footprint.addOwnedArray(cells);
            footprint.add(namespace);
        }
    }
}
