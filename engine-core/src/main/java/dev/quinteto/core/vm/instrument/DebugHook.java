package dev.quinteto.core.vm.instrument;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;

/**
 * A debugger, as an engine sees it. A run that has a hook enters no bytecode, and tells the hook of each line. All
 * calls come on the run's own thread, so the debugger stops a script by not returning.
 */
public interface DebugHook {
    /** False for good once the debugger has detached; runs then go back to full speed. */
    boolean isAttached();

    /** Starts to watch a frame and its callees. A callback from Java code gets an observer of its own. */
    Observer observe(Run run, Frame frame);

    /** Each method gets the innermost frame, and may throw the error of a cancelled run. */
    interface Observer {
        /** A statement is about to run, either on a new line or in a new pass of a loop. */
        default void onLine(Frame frame, int position) {}

        /** The frame is within a statement: a call has returned to the frame, or a loop is about to repeat. */
        default void onSafepoint(Frame frame) {}

        /** An error is about to unwind the frames. */
        default void onError(Frame frame, ScriptError error) {}

        /** The frames have returned, failed or paused, or the debugger has left. */
        default void onEnd() {}
    }
}
