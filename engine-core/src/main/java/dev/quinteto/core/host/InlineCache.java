package dev.quinteto.core.host;

import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A polymorphic inline cache: one place in a script that names a member, with what the name meant on each class met there.
 * It is cheap to make. Give it to the operation as an operand of its own, where the compiler looks for it. Threads share it;
 * a race can lose an entry, which is then resolved again.
 */
public final class InlineCache {
    private static final int MAX_ENTRIES = 8;

    private final Language language;
    private final String name;
    private volatile InlineCacheEntry[] entries = {};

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

    /** The method or field that an operation with this effect has used here, if it was the same for each class. */
    public @Nullable DirectCall direct(Effect effect, int argumentCount) {
        int use = effect == Effect.READS_MEMBER
                ? InlineCacheEntry.READ
                : effect == Effect.WRITES_MEMBER ? InlineCacheEntry.WRITE : argumentCount;
        List<InlineCacheEntry> used = new ArrayList<>();
        for (InlineCacheEntry entry : entries) {
            if (entry.use() == use) {
                used.add(entry);
            }
        }
        return used.isEmpty() ? null : DirectCall.of(language, used, true);
    }

    @Nullable
    InlineCacheEntry find(Run run, Object receiver, int use) {
        for (InlineCacheEntry entry : entries) {
            if (entry.fits(run, receiver, use)) {
                return entry;
            }
        }
        return null;
    }

    /** A full cache replaces its newest entry. */
    void add(InlineCacheEntry entry) {
        InlineCacheEntry[] known = entries;
        InlineCacheEntry[] grown = Arrays.copyOf(known, Math.min(known.length + 1, MAX_ENTRIES));
        grown[grown.length - 1] = entry;
        entries = grown;
    }
}
