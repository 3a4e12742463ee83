package dev.quinteto.core.ir;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The callees that the interpreter has met at one call. Threads update it without synchronising: a lost callee costs at
 * most a deoptimization.
 */
public final class CallProfile {
    private static final int MAX_TARGETS = 4;
    private static final int MAX_COUNTED_CALLS = 1_000;

    /**
     * The functions called, the latest first; null once there were too many. The references are weak, or each version of a
     * function could keep the source of the version before it alive.
     */
    private @Nullable List<WeakReference<Code>> targets = List.of();

    /** Whether an earlier function has been called again. A function that was replaced never is. */
    private boolean polymorphic;

    /** Weak, since code that many Bindings share must not keep the host's objects alive. */
    private @Nullable WeakReference<Object> otherCallee;

    private int calls;

    /** Notes a plain call of a closure. */
    public void observeTarget(Code code) {
        count();
        List<WeakReference<Code>> known = targets;
        if (known == null) {
            return;
        }
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).get() == code) {
                polymorphic |= i > 0;
                return;
            }
        }
        List<WeakReference<Code>> grown = new ArrayList<>(known);
        grown.add(0, new WeakReference<>(code));
        targets = grown.size() <= MAX_TARGETS ? List.copyOf(grown) : null;
    }

    /** Notes any other call. Of the callees that are no closures, the first one that is still alive is remembered. */
    public void observeOther(@Nullable Object callee) {
        count();
        List<WeakReference<Code>> known = targets;
        if (known != null && !known.isEmpty()) {
            targets = null;
        }
        if (callee != null && otherCallee() == null) {
            otherCallee = new WeakReference<>(callee);
        }
    }

    private void count() {
        if (calls < MAX_COUNTED_CALLS) {
            calls++;
        }
    }

    public int calls() {
        return calls;
    }

    public @Nullable Object otherCallee() {
        WeakReference<Object> known = otherCallee;
        return known == null ? null : known.get();
    }

    /** The functions that the call is likely to mean from now on; empty if that cannot be told. */
    public List<Code> targets() {
        List<WeakReference<Code>> known = targets;
        List<Code> likely = new ArrayList<>();
        for (int i = 0; known != null && i < known.size() && (i == 0 || polymorphic); i++) {
            Code code = known.get(i).get();
            if (code != null) {
                likely.add(code);
            }
        }
        return likely;
    }
}
