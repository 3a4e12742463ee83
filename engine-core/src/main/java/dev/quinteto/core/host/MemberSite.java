package dev.quinteto.core.host;

import dev.quinteto.core.ir.Learning;
import dev.quinteto.core.run.Language;
import org.jspecify.annotations.Nullable;

/**
 * One place in a script that names a member, with what it has found on the classes met there. Make it with
 * {@code new MemberSite(language, name)}, which is cheap, and give it to the operation as an operand of its own:
 * {@code code.reference(site)}. Inside another constant it works too, but more slowly. Threads share it.
 *
 * @param steady in bytecode, the link that the site used first
 */
public record MemberSite(
        Language language,
        String name,
        LinkCache links,
        @Nullable Link steady) implements Learning {
    public MemberSite(Language language, String name) {
        this(language, name, new LinkCache(), null);
    }

    @Override
    public Object snapshot() {
        return new MemberSite(language, name, links, links.first());
    }

    // A record's own equals and hashCode would cost a new JVM tens of milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
