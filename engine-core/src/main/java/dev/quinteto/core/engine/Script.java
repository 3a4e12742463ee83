package dev.quinteto.core.engine;

import static java.util.Objects.requireNonNull;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.source.CompileError;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Problem;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Translator;
import dev.quinteto.core.vm.Calls;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.link.Program;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.Namespace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * A source that can be checked, compiled and run, by any number of threads. A typed language compiles against the
 * declarations in the Bindings, so Bindings with other declarations get a program of their own.
 */
public final class Script {
    private final Runner runner;
    private final Source source;
    private volatile @Nullable Program first;
    private volatile @Nullable Program latest;

    public Script(Runner runner, Source source) {
        this.runner = runner;
        this.source = source;
    }

    /** Runs nothing. A name that is neither declared nor bound is taken for one that the host will bind. */
    void compile() throws QuintetoException {
        runner.execute(new SourceJob(runner.context(), false) {
            @Override
            protected @Nullable Object perform(Run run) {
                first = Compilation.compile(run, source, runner.namespace(run.context), true);
                return null;
            }
        });
    }

    /** Runs nothing, and gives all that an eval would refuse. */
    public List<Diagnostic> check() {
        List<Diagnostic> errors = new ArrayList<>();
        try {
            findProblems((run, problems) -> {
                Translator translator = run.translator(runner.language);
                for (Problem problem : problems) {
                    // Finding a column takes time by the length of its line, and one huge line can hold many errors.
                    run.pollSafepoint();
                    errors.add(problem.toDiagnostic(translator));
                }
            });
        } catch (QuintetoException stopped) {
            errors.add(stopped.diagnostic());
        }
        return List.copyOf(errors);
    }

    /** Runs nothing, and tells whether the source's first error is that its text stops short. */
    public boolean endsEarly() {
        List<Problem> found = new ArrayList<>();
        try {
            findProblems((run, problems) -> found.addAll(problems));
        } catch (QuintetoException stopped) {
            return false;
        }
        return !found.isEmpty() && found.get(0).isEarlyEnd();
    }

    /** Compiles the source. If it is refused, the listener gets the problems in text order, while the run is open. */
    private void findProblems(BiConsumer<Run, List<Problem>> listener) throws QuintetoException {
        runner.execute(new SourceJob(runner.context(), false) {
            @Override
            protected @Nullable Object perform(Run run) {
                try {
                    Compilation.compile(run, source, runner.namespace(run.context), false);
                } catch (CompileError rejection) {
                    listener.accept(run, Diagnostics.inTextOrder(rejection.problems()));
                }
                return null;
            }
        });
    }

    public @Nullable Object eval(ScriptContext context) throws QuintetoException {
        return runner.execute(new Evaluation(context));
    }

    /** Compiles the source, and prepares its top level to be run in slices. */
    public Task start() throws QuintetoException {
        Object main = runner.execute(new SourceJob(runner.context(), false) {
            @Override
            protected Object perform(Run run) {
                runner.namespace(run.context).keep();
                return link(run);
            }
        });
        return new Task(runner, (Closure) requireNonNull(main), new Object[0], 0);
    }

    private Closure link(Run run) {
        Namespace namespace = runner.namespace(run.context);
        Program program = first;
        if (program == null) {
            return Compilation.compile(run, source, namespace, false).linkOnce(run, runner, namespace);
        }
        if (!program.fits(run, namespace)) {
            program = latest;
            if (program == null || !program.fits(run, namespace)) {
                program = Compilation.compile(run, source, namespace, false);
                latest = program;
            }
        }
        return program.link(run, runner, namespace);
    }

    private abstract class SourceJob extends Job {
        private final ScriptContext context;
        private final boolean runsCode;

        SourceJob(ScriptContext context, boolean runsCode) {
            this.context = context;
            this.runsCode = runsCode;
        }

        @Override
        protected final ScriptContext context() {
            return context;
        }

        @Override
        protected final Source source() {
            return source;
        }

        @Override
        protected final int position() {
            return 0;
        }

        @Override
        protected final boolean runsCode() {
            return runsCode;
        }
    }

    private final class Evaluation extends SourceJob {
        private @Nullable Environment environment;

        Evaluation(ScriptContext context) {
            super(context, true);
        }

        @Override
        protected @Nullable Object perform(Run run) {
            run.compiledScriptKey(first == null ? null : Script.this);
            Closure main = link(run);
            environment = main.environment;
            // Only a nested eval counts toward the call depth, which keeps evals from nesting without end.
            int depth = run.parent() == null ? 0 : run.depth() + 1;
            return main.resultToJava(run, Calls.enter(run, main, new Object[0], depth));
        }

        @Override
        protected Namespace namespace(Run run) {
            return runner.namespace(run.context);
        }

        @Override
        protected @Nullable Environment environment() {
            return environment;
        }
    }
}
