package dev.quinteto.core.vm.settings;

import dev.quinteto.HostAccess;
import dev.quinteto.core.limits.Quota;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the builder, the context's attributes and the system properties say together, for one run. */
public record Settings(
        Quota quota,
        Mode mode,
        HostAccess hostAccess,
        boolean exactDecimals,
        boolean library,
        @Nullable Path files,
        @Nullable Long seed,
        Locale locale) {
    public static Settings defaults(Locale locale) {
        return new Settings(Quota.DEFAULT, Mode.AUTO, HostAccess.PUBLIC, false, false, null, null, locale);
    }
}
