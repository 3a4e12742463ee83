package dev.quinteto.core.vm.io;

import dev.quinteto.core.limits.ClockSampler;
import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * A run's standard output or error output, under the run's output limit. If the script context has no writer, the text
 * is dropped.
 */
public final class Output {
    private final Run run;
    private final @Nullable Writer writer;
    private final ClockSampler clockSampler = new ClockSampler();
    private boolean unflushed;

    public Output(Run run, @Nullable Writer writer) {
        this.run = run;
        this.writer = writer;
    }

    /** Writes all of a text, or fails without writing anything if the text would pass the limit. */
    public void print(String text) {
        run.write(text.length());
        if (writer != null) {
            unflushed = true;
            try {
                writer.write(text);
            } catch (IOException | RuntimeException e) {
                throw Failures.of(run, e);
            }
            clockSampler.afterCall(run);
        }
    }

    public void flush() {
        if (unflushed && writer != null) {
            unflushed = false;
            try {
                writer.flush();
            } catch (IOException | RuntimeException e) {
                throw Failures.of(run, e);
            }
        }
    }
}
