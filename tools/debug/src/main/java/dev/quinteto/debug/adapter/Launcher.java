package dev.quinteto.debug.adapter;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoException;
import java.nio.file.Path;
import java.util.List;

/** What {@code launch} needs of the command line, so that a script runs under the debugger as it does without. */
public interface Launcher {
    /**
     * Sets up the engine for a program, but for its streams.
     *
     * @throws RequestFailure if there is no such program, or an option is wrong
     */
    Quinteto.Builder builderFor(Path program, List<String> options);

    /** The exit code of a script that has failed. */
    int exitCode(QuintetoException failure);
}
