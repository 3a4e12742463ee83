package dev.quinteto.core.host;

import dev.quinteto.core.run.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The links of one site. A race can lose a link, which is then found again. */
final class LinkCache {
    private static final int MAX_LINKS = 8;

    private volatile Link @Nullable [] links;

    @Nullable
    Link first() {
        Link[] known = links;
        return known == null ? null : known[0];
    }

    @Nullable
    Link find(Run run, Object receiver, int use) {
        Link[] known = links;
        if (known != null) {
            for (Link link : known) {
                if (link.fits(run, receiver, use)) {
                    return link;
                }
            }
        }
        return null;
    }

    /** A full cache gives up its newest link. */
    void add(Link link) {
        Link[] known = links;
        Link[] grown = known == null ? new Link[1] : Arrays.copyOf(known, Math.min(known.length + 1, MAX_LINKS));
        grown[grown.length - 1] = link;
        links = grown;
    }
}
