package dev.quinteto.core.host;

import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One place in a script that names a member, with what it has found on the classes met there. It is cheap to make. Give
 * it to the operation as an operand of its own, where the compiler looks for it. Threads share it; a race can lose a
 * link, which is then found again.
 */
public final class InlineCache {
    private static final int MAX_LINKS = 8;

    private final Language language;
    private final String name;
    private volatile InlineCacheEntry[] links = {};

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
        for (InlineCacheEntry link : links) {
            if (link.use() == use) {
                used.add(link);
            }
        }
        return used.isEmpty() ? null : DirectCall.of(language, used, true);
    }

    @Nullable
    InlineCacheEntry find(Run run, Object receiver, int use) {
        for (InlineCacheEntry link : links) {
            if (link.fits(run, receiver, use)) {
                return link;
            }
        }
        return null;
    }

    /** A full site gives up its newest link. */
    void add(InlineCacheEntry link) {
        InlineCacheEntry[] known = links;
        InlineCacheEntry[] grown = Arrays.copyOf(known, Math.min(known.length + 1, MAX_LINKS));
        grown[grown.length - 1] = link;
        links = grown;
    }
}
