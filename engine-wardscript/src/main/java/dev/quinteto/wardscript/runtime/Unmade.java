package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.value.Measurable;

/**
 * Stands in a member for links that nobody has looked at. Built-ins work on it as it is, and {@link Node#get} puts real
 * links in its place, so no script or host ever holds one. The links are charged as if they were real from the start.
 */
abstract sealed class Unmade implements Measurable permits PackedLinks, OpenTail, SmallNumber {
    static final int OWN_BYTES = 32;

    /** Makes the link that the member holds, and at most a few after it. */
    abstract Node make();

    /** How many links {@link #make} makes at most. */
    int linksToMake() {
        return 1;
    }
}
