package dev.quinteto.debug.adapter;

import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.instrument.DebugHook;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of script frames with no Java frame between them, which decides where its script stops. The segments of one
 * Java thread form a chain, so a stack goes on through the host's code and across engines.
 */
final class Segment implements DebugHook.Observer {
    /** How soon a waiting script notices a cancellation, or that the client has gone. */
    private static final long POLL_MILLIS = 20;

    private final Session session;
    private final @Nullable Segment outer;
    private final Run run;
    private final ScriptThread thread;

    /** The depth of the outermost frame, as its own run counts. */
    private final int rootDepth;

    /** Added to a frame's depth, this gives its depth among all segments of the same {@link #thread}. */
    private final int depthOffset;

    private Frame top;
    private boolean busy;
    private @Nullable LoadedSource source;
    private @Nullable Source sourceKey;

    /** Waits for something, but no longer than it is told. */
    interface Wait {
        boolean isOverWithin(long millis) throws InterruptedException;
    }

    Segment(Session session, @Nullable Segment outer, Run run, Frame frame) {
        this.session = session;
        this.outer = outer;
        this.run = run;
        this.top = frame;
        Frame root = frame;
        for (Frame caller = frame; caller != null; caller = caller.caller()) {
            root = caller;
        }
        this.rootDepth = root.depth;
        if (outer != null && (run.task() == null || run == outer.run)) {
            this.thread = outer.thread;
            this.depthOffset = outer.depth() + 1 - rootDepth;
        } else {
            this.thread = session.threads.of(run);
            this.depthOffset = 0;
        }
    }

    private int depth() {
        return top.depth + depthOffset;
    }

    /** Tells whether the debugger itself is at work on this Java thread. */
    boolean isBusy() {
        return busy;
    }

    @Override
    public void onLine(Frame frame, int position) {
        top = frame;
        if (!session.isConfigured()) {
            offTheClock(() -> await(session::awaitConfiguration));
        }
        List<LineBreakpoint> candidates = sourceOf(frame).breakpointsAt(frame.closure.code.source.line(position));
        List<Integer> hits = new ArrayList<>(0);
        if (!candidates.isEmpty()) {
            offTheClock(() -> candidates.stream()
                    .filter(breakpoint -> isHit(breakpoint, position))
                    .forEach(breakpoint -> hits.add(breakpoint.id())));
        }
        String reason = session.threads.takeStopRequest(thread);
        if (!hits.isEmpty()) {
            reason = StoppedEventArgumentsReason.BREAKPOINT;
        } else if (reason == null && thread.step.endsAtLine(depth() - thread.stepDepth)) {
            reason = StoppedEventArgumentsReason.STEP;
        }
        if (reason != null) {
            StoppedEventArguments event = event(reason);
            event.setHitBreakpointIds(hits.isEmpty() ? null : hits.toArray(new Integer[0]));
            stop(event, position, null);
        }
    }

    @Override
    public void onSafepoint(Frame frame) {
        top = frame;
        int position = CallFrame.positionOf(frame);
        if (position == Source.NO_POSITION || frame.closure.code.debugInfo.statementCount() == 0) {
            return;
        }
        if (thread.step.endsWithinLine(depth() - thread.stepDepth)) {
            stop(event(StoppedEventArgumentsReason.STEP), position, null);
        } else if (session.isConfigured()) {
            String reason = session.threads.takeStopRequest(thread);
            if (reason != null) {
                stop(event(reason), position, null);
            }
        }
    }

    @Override
    public void onError(Frame frame, ScriptError error) {
        top = frame;
        if (!session.stopsOnErrors() || error.kind() == Kind.CANCELLED || thread.reportedError.get() == error) {
            return;
        }
        thread.reportedError = new WeakReference<>(error);
        Code code = frame.closure.code;
        int position = CallFrame.positionOf(frame);
        QuintetoException failure = error.from(code.catalog).toException(code.source, position, run.settings.locale());
        StoppedEventArguments event = event(StoppedEventArgumentsReason.EXCEPTION);
        event.setText(failure.diagnostic().message());
        stop(event, position, failure);
    }

    @Override
    public void onEnd() {
        session.returnTo(outer);
        if (run.isSuspending() || (outer != null && outer.thread == thread)) {
            return;
        }
        // The step has led out into the host. It ends at the next line that the host runs.
        if (thread.step != Step.NONE) {
            thread.step = Step.IN;
            thread.stepDepth = 0;
        }
        ScriptTask task = run.task();
        // Deeper frames have a caller that was running as bytecode when the client attached.
        if (task != null
                && rootDepth <= (run.parent() == null ? 0 : run.parent().depth()) + 1) {
            session.threads.finish(task);
        }
    }

    private LoadedSource sourceOf(Frame frame) {
        if (source == null || sourceKey != frame.closure.code.source) {
            sourceKey = frame.closure.code.source;
            source = session.sources.load(frame.closure, run.settings.files());
        }
        return source;
    }

    /** A condition that fails stops the script, since the user would otherwise wait for a stop that cannot come. */
    private boolean isHit(LineBreakpoint breakpoint, int position) {
        String condition = breakpoint.condition();
        try {
            return condition == null || new Evaluation(new CallFrame(run, top, position), condition).isTrue();
        } catch (RequestFailure failure) {
            session.print(
                    OutputEventArgumentsCategory.CONSOLE,
                    "The breakpoint's condition '" + condition + "' failed: " + failure.getMessage() + "\n");
            return true;
        }
    }

    private StoppedEventArguments event(String reason) {
        StoppedEventArguments event = new StoppedEventArguments();
        event.setReason(reason);
        event.setThreadId(thread.id);
        event.setAllThreadsStopped(false);
        return event;
    }

    private void stop(StoppedEventArguments event, int position, @Nullable QuintetoException failure) {
        thread.step = Step.NONE;
        thread.stepDepth = depth();
        offTheClock(() -> {
            run.flush();
            try (Stop stop = new Stop(session, thread, new Inspector(session, stack(position), failure))) {
                session.announce(stop, event);
                await(stop::serve);
            }
        });
    }

    /** The frames of this segment and of those round it, innermost first, without those of built-ins. */
    private List<CallFrame> stack(int topPosition) {
        List<CallFrame> stack = new ArrayList<>();
        for (Segment segment = this; segment != null; segment = segment.outer) {
            for (Frame frame = segment.top; frame != null; frame = frame.caller()) {
                int position = frame == top ? topPosition : CallFrame.positionOf(frame);
                if (position != Source.NO_POSITION) {
                    stack.add(new CallFrame(segment.run, frame, position));
                }
            }
        }
        return stack;
    }

    /** Waits as long as the client is there. A cancellation or an interrupt ends the wait with its error. */
    private void await(Wait wait) {
        boolean over = false;
        while (!over && session.isAttached()) {
            try {
                over = wait.isOverWithin(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            run.checkCancellation();
        }
    }

    /** Does the debugger's own work, during which no timeout of this Java thread's runs advances. */
    private void offTheClock(Runnable work) {
        long start = System.nanoTime();
        busy = true;
        try {
            work.run();
        } finally {
            busy = false;
            long elapsed = System.nanoTime() - start;
            Set<Run> runs = new HashSet<>();
            for (Segment segment = this; segment != null; segment = segment.outer) {
                runs.add(segment.run);
            }
            runs.forEach(each -> each.excludeTime(elapsed));
        }
    }
}
