package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.Global.Space;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.lang.ref.WeakReference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A name of foreign Bindings. Between runs it keeps only what they cannot give back, such as the original of a copy, and
 * that is <em>parked</em>: out of the code's sight until the Bindings have been asked whether it is still theirs.
 */
final class MirroredVariable extends Variable {
    /** Stands for null in a weak reference, where null means "collected". */
    private static final Object NULL = new Object();

    /** Whether the namespace has it on its list for writing back; guarded by the namespace. */
    boolean listed;

    private boolean fetched;
    private @Nullable WeakReference<@Nullable Object> lastForeign;

    MirroredVariable(Namespace namespace, String name) {
        super(namespace, name);
    }

    @Override
    @Nullable
    Closure function(Language language) {
        synchronized (this) {
            if (fetched) {
                return super.function(language);
            }
            for (Cell cell : cells) {
                boolean hidden =
                        cell.language == language && cell.global.space() == Space.FUNCTION && cell != shownFunction;
                if (hidden && cell.parked instanceof Closure closure) {
                    return closure;
                }
            }
        }
        Object value = namespace.fetch(name);
        return value instanceof Closure closure ? closure : isAsLastSeen(value) ? parkedFunction() : null;
    }

    /** A function that read-only Bindings have not taken. */
    private synchronized @Nullable Closure parkedFunction() {
        Cell holder = owner != null ? owner : shownFunction;
        return holder != null && (fetched ? holder.content : holder.parked) instanceof Closure closure ? closure : null;
    }

    @Override
    boolean isFetched() {
        return fetched;
    }

    /** Reads foreign Bindings if this run has not yet; unless they have changed, the script's own values come back. */
    @Override
    void fetch(Run run) {
        run.pendingWriteBacks().add(namespace);
        if (fetched) {
            return;
        }
        PendingWriteBacks.flushFor(run, namespace, name);
        refresh();
        namespace.noteFetched(this);
    }

    private void refresh() {
        Object value = namespace.fetch(name);
        synchronized (this) {
            if (fetched) {
                return;
            }
            boolean unchanged = isAsLastSeen(value);
            for (Cell cell : cells) {
                if (cell.parked != null) {
                    cell.content = cell.parked;
                    cell.writable = cell == owner;
                    cell.parked = null;
                }
            }
            if (unchanged && shownFunction != null) {
                javaValue = shownFunction.content;
            } else if (!unchanged || owner == null) {
                put(value);
            }
            lastForeign = remember(value);
            unwritten = unchanged && (owner != null || (shownFunction != null && javaValue != value));
            fetched = true;
        }
    }

    private boolean isAsLastSeen(@Nullable Object value) {
        if (lastForeign == null) {
            return false;
        }
        Object last = lastForeign.get();
        return value == null ? last == NULL : value == last || (value instanceof String && Objects.equals(value, last));
    }

    /** Weakly, since a host's object may refer to the Bindings. */
    private static WeakReference<@Nullable Object> remember(@Nullable Object value) {
        return new WeakReference<>(value == null ? NULL : value);
    }

    /** Writes foreign Bindings, and lets go of all that they can give back. */
    void writeBack(Meter meter) {
        if (!fetched) {
            if (owner == null) {
                return;
            }
            // It was written earlier in this run, but can have changed since through a parameter that stands for it.
            refresh();
        }
        Object java = ABSENT;
        try {
            java = unwritten ? toJava(meter) : ABSENT;
        } finally {
            writeAndPark(java);
        }
    }

    private void writeAndPark(@Nullable Object java) {
        boolean written = java != ABSENT && namespace.store(name, java);
        synchronized (this) {
            if (!fetched) {
                return;
            }
            if (written) {
                lastForeign = remember(java);
                if (owner != null && comesBackWhole(owner.peek(), java)) {
                    owner = null;
                }
            }
            for (Cell cell : cells) {
                if (cell.global.space() != Space.PRIVATE) {
                    Object kept = cell == owner || cell.global.space() == Space.FUNCTION ? cell.peek() : null;
                    cell.empty();
                    cell.parked = kept;
                }
            }
            javaValue = ABSENT;
            unwritten = false;
            fetched = false;
            updateRetention();
        }
    }

    private static boolean comesBackWhole(@Nullable Object value, @Nullable Object java) {
        return java == null || java == value || java instanceof Number || java instanceof ScriptView;
    }
}
