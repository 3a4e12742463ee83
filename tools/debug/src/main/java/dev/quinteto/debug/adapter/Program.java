package dev.quinteto.debug.adapter;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.script.ScriptEngine;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.jspecify.annotations.Nullable;

/** A launched script, which runs on a thread of its own, with the editor's console for its streams. */
final class Program {
    /** As on the command line: recursion through built-ins takes Java stack, and only the part that is used takes memory. */
    private static final long STACK_BYTES = 512L << 20;

    private static final long MILLIS_TO_END = 1_000;

    final QuintetoEngine engine;

    private final Session session;
    private final Launcher launcher;
    private final Path file;
    private final @Nullable ConsoleInput input;
    private final Thread thread = new Thread(null, this::run, "main", STACK_BYTES);

    /** Keeps the compiled source among the session's, which holds sources weakly. */
    private @Nullable Code compiled;

    Program(Session session, Launcher launcher, Arguments arguments) {
        this.session = session;
        this.launcher = launcher;
        this.file = arguments.program();
        String text = arguments.text("input");
        this.input = text == null ? new ConsoleInput(session) : null;
        this.engine = launcher.builderFor(file, arguments.texts("options"))
                .input(input != null ? input : new StringReader(text))
                .output(new ConsoleOutput(session, OutputEventArgumentsCategory.STDOUT))
                .errorOutput(new ConsoleOutput(session, OutputEventArgumentsCategory.STDERR))
                .build();
        engine.put(ScriptEngine.ARGV, arguments.texts("args").toArray(new String[0]));
    }

    /** Compiles the script at once, so that the breakpoints that come next are verified, and has it wait for them. */
    void start() {
        try (InputStream in = Files.newInputStream(file)) {
            Source source = Source.read(file.toString(), in);
            Runner runner = Engines.runnerOf(engine);
            runner.execute(new Job() {
                @Override
                protected Object perform(Run run) {
                    compiled = Compilation.compile(run, source, runner.namespace(run.context), false).main;
                    return session.sources.load(compiled, null);
                }
            });
        } catch (IOException | QuintetoException reportedByTheRun) {
            // The run meets the same problem, and reports it in the console.
        }
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        int exitCode = 1;
        try {
            session.awaitConfiguration(Long.MAX_VALUE);
            engine.eval(file);
            exitCode = engine.exitCode();
        } catch (QuintetoException failure) {
            exitCode = launcher.exitCode(failure);
            if (failure.kind() != QuintetoException.Kind.CANCELLED) {
                session.print(OutputEventArgumentsCategory.STDERR, failure.render() + "\n");
            }
        } catch (InterruptedException cancelledBeforeTheStart) {
            Thread.currentThread().interrupt();
        } finally {
            ExitedEventArguments exited = new ExitedEventArguments();
            exited.setExitCode(exitCode);
            session.client.exited(exited);
            session.client.terminated(new TerminatedEventArguments());
        }
    }

    /** Tells whether the script takes its input from the console. */
    boolean offerInput(String line) {
        if (input == null || !thread.isAlive()) {
            return false;
        }
        input.add(line);
        return true;
    }

    /** An interrupt cancels a run, and also ends a wait for input. */
    void cancel() {
        thread.interrupt();
    }

    /** Gives a cancelled script the time to close its files. */
    void awaitEnd() {
        try {
            thread.join(MILLIS_TO_END);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
