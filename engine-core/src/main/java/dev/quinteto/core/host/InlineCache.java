package dev.quinteto.core.host;

import dev.quinteto.core.host.call.DirectCall;
import dev.quinteto.core.host.call.InlineCacheEntry;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.vm.ClassLifetimes;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A polymorphic inline cache: one place in a script that names a member, with what the name meant on each class met there.
 * A cache is cheap to make. The compiler finds it among the operation's operands. Threads share it;
 * a race can lose an entry, which is then resolved again.
 */
public final class InlineCache {
    private static final int MAX_ENTRIES = 8;

    private final Language language;
    private final String name;
    private volatile InlineCacheEntry[] entries = {};

    /** The entries of classes that may be unloaded while the script lives.  */
    private volatile WeakReference<?>[] pluginEntries = {};

    public InlineCache(Language language, String name) {
        this.language = language;
        this.name = name;
    }

    public Language language() {
        return language;
    }

    public String name() {
        return name;
    }

    /** The methods or fields that an operation with this effect has used here; empty unless bytecode can call them all. */
    public List<DirectCall> direct(Effect effect, List<Type> arguments) {
        int use = effect == Effect.READS_MEMBER
                ? InlineCacheEntry.READ
                : effect == Effect.WRITES_MEMBER ? InlineCacheEntry.WRITE : arguments.size();
        List<InlineCacheEntry> known = new ArrayList<>(List.of(entries));
        for (WeakReference<?> reference : pluginEntries) {
            if (reference.get() instanceof InlineCacheEntry entry) {
                known.add(entry);
            }
        }
        known.removeIf(entry -> entry.use() != use);
        return DirectCall.of(language, known, arguments, true);
    }

    @Nullable
    InlineCacheEntry find(Run run, Object receiver, int use) {
        for (InlineCacheEntry entry : entries) {
            if (entry.fits(run, receiver, use)) {
                return entry;
            }
        }
        return findWeak(run, receiver, use);
    }

    private @Nullable InlineCacheEntry findWeak(Run run, Object receiver, int use) {
        for (WeakReference<?> reference : pluginEntries) {
            if (reference.get() instanceof InlineCacheEntry entry && entry.fits(run, receiver, use)) {
                return entry;
            }
        }
        return null;
    }

    /** A full cache replaces its newest entry. */
    void add(InlineCacheEntry entry) {
        if (!ClassLifetimes.outlivesEngine(entry.type())) {
            addWeak(entry);
            return;
        }
        InlineCacheEntry[] known = entries;
        InlineCacheEntry[] grown = Arrays.copyOf(known, Math.min(known.length + 1, MAX_ENTRIES));
        grown[grown.length - 1] = entry;
        entries = grown;
    }

    private void addWeak(InlineCacheEntry entry) {
        List<WeakReference<?>> alive = new ArrayList<>();
        for (WeakReference<?> reference : pluginEntries) {
            if (!reference.refersTo(null) && alive.size() < MAX_ENTRIES - 1) {
                alive.add(reference);
            }
        }
        alive.add(new WeakReference<>(entry));
        pluginEntries = alive.toArray(new WeakReference<?>[0]);
    }
}
