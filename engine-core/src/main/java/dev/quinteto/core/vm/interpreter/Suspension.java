package dev.quinteto.core.vm.interpreter;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.vm.ResultFilter;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The frames of a task that is pausing, collected while the Java stack unwinds.
 *
 * <p>The innermost code notices the pause, adds its frame and returns a dummy result. After each call, code that can
 * pause asks {@link Run#isSuspending}, and if so does the same; bytecode first rebuilds its frame, as it does to
 * deoptimize. Returning costs far less than throwing through each frame would. What reaches the task is a chain of heap
 * frames, just as if only the interpreter had run.
 */
public final class Suspension {
    private final Frame innermost;

    /** The frame that was added last. It has callers of its own if the interpreter has added it. */
    private Frame latest;

    private Suspension(Frame innermost) {
        this.innermost = innermost;
        this.latest = innermost;
    }

    /** Starts a pause at a frame, or else adds the frame as the caller of those added so far. */
    public static void add(Run run, Frame frame) {
        frame.spare = null;
        Suspension suspension = run.suspension();
        if (suspension == null) {
            run.suspension(new Suspension(frame));
        } else {
            suspension.outermost().caller = frame;
            suspension.latest = frame;
        }
    }

    /** Sets the filter that will convert the result of the call being unwound, when that call finally returns. */
    public void filterResult(@Nullable ResultFilter filter) {
        outermost().filter = filter;
    }

    private Frame outermost() {
        while (latest.caller != null) {
            latest = latest.caller;
        }
        return latest;
    }

    /** Gives the frame at which the task will resume, once all its callers have been added. */
    public Frame finish() {
        // The frames above the latest were measured without the callers that they have now.
        long bytes = latest.stackBytes;
        for (Frame frame = innermost; frame != latest; frame = requireNonNull(frame.caller)) {
            bytes += frame.ownBytes();
        }
        for (Frame frame = innermost; frame != latest; frame = requireNonNull(frame.caller)) {
            frame.stackBytes = bytes;
            bytes -= frame.ownBytes();
        }
        return innermost;
    }
}
