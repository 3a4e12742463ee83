package dev.quinteto.harness;

import dev.quinteto.Console;
import dev.quinteto.Limits;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.engine.Engine;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** An engine whose runs repeat exactly, end soon, and leave the outside world alone. It is for one thread. */
public final class TestEngine implements AutoCloseable {
    /** Steps are what stops a runaway script; a short timeout would fail good tests on a busy machine. */
    public static final Limits LIMITS = Limits.untrusted().withTimeout(Duration.ofMinutes(1));

    private static final long SEED = 0;
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2000-01-01T12:00:00Z"), ZoneOffset.UTC);

    private final Setup setup;
    private final @Nullable ScratchFolder scratch;
    private final LineCounters lines = new LineCounters();
    private final Transcript transcript = new Transcript(lines);
    private final QuintetoEngine engine;

    /** Something to do with an engine. */
    public interface Action {
        @Nullable
        Object on(QuintetoEngine engine) throws QuintetoException;
    }

    /** @param folder the engine is granted a scratch copy of it */
    public TestEngine(String language, @Nullable Path folder, Setup setup) throws IOException {
        Quinteto.Builder builder = Quinteto.builder(language)
                .input(new StringReader(""))
                .output(transcript)
                .limits(LIMITS)
                .seed(SEED)
                .clock(CLOCK)
                .console(new Console() {
                    @Override
                    public void sleep(Duration duration) {}
                });
        this.setup = setup;
        this.scratch = folder == null ? null : new ScratchFolder(folder);
        try {
            setup.settings().accept(scratch == null ? builder : builder.files(scratch.copy()));
            engine = builder.build();
            if (setup.coverage() != null) {
                traceLines();
            }
        } catch (RuntimeException e) {
            deleteScratch();
            throw e;
        }
    }

    /** Applies the setup's configuration, and gives this. */
    public TestEngine configured() {
        setup.configuration().accept(engine);
        return this;
    }

    /** Makes outcomes know which statements led to them. That adds to the code that runs, so it is asked for. */
    public void traceLines() {
        ((Engine) engine).runner().coverage(lines);
    }

    public QuintetoEngine engine() {
        return engine;
    }

    /** The scratch copy that scripts are granted, if any. */
    public @Nullable Path files() {
        return scratch == null ? null : scratch.copy();
    }

    /** Replaces whatever input is left. */
    public void input(String text) {
        engine.getContext().setReader(new StringReader(text));
    }

    public Outcome run(Action action) {
        transcript.clear();
        Object result = null;
        QuintetoException failure = null;
        try {
            result = action.on(engine);
        } catch (QuintetoException e) {
            failure = e;
        }
        return new Outcome(transcript.text(), transcript.origins(), result, failure, lines.latest());
    }

    /** Hands in the coverage, and deletes the scratch copy. */
    @Override
    public void close() throws IOException {
        if (setup.coverage() != null) {
            setup.coverage().add(lines, scratch == null ? null : scratch.original());
        }
        deleteScratch();
    }

    private void deleteScratch() throws IOException {
        if (scratch != null) {
            scratch.delete();
        }
    }
}
