package dev.quinteto.debug.adapter;

import dev.quinteto.core.error.ScriptError;
import java.lang.ref.WeakReference;

/** What the client sees as a thread: a task, or a Java thread while it runs scripts outside any task. */
final class ScriptThread {
    final int id;
    final String name;

    volatile boolean isPauseRequested;

    // Only the Java thread that runs the script uses the rest. A task hands them on with its frames.
    Step step = Step.NONE;

    /** The depth of calls at which the step began. */
    int stepDepth;

    /** The error that was last stopped at, which goes on through each Java frame between the script's frames. */
    WeakReference<ScriptError> reportedError = new WeakReference<>(null);

    ScriptThread(int id, String name) {
        this.id = id;
        this.name = name;
    }
}
