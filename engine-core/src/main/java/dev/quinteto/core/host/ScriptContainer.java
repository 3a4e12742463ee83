package dev.quinteto.core.host;

import org.jspecify.annotations.Nullable;

/**
 * Marks a container that the library has made for a script, or a view, entry or iterator of such a container. It charges for
 * its own work and growth, no language copies it, and scripts have the same few methods of it under any {@code HostAccess}.
 */
public interface ScriptContainer {
    /** Tells whether this map or set finds a key's equal by itself, so that no other form of the key need be tried. */
    default boolean findsEveryFormOf(@Nullable Object key) {
        return false;
    }
}
