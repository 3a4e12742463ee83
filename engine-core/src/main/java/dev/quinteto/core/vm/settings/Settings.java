package dev.quinteto.core.vm.settings;

import dev.quinteto.HostAccess;
import dev.quinteto.core.limits.Quota;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the builder, the context's attributes and the system properties say together, for one run. */
public record Settings(
        Quota quota,
        Mode mode,
        HostAccess hostAccess,
        @Nullable Path files,
        @Nullable Long seed) {
    public static final Settings DEFAULT = new Settings(Quota.DEFAULT, Mode.AUTO, HostAccess.PUBLIC, null, null);
}
