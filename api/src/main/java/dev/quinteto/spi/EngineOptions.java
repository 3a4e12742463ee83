package dev.quinteto.spi;

import dev.quinteto.Console;
import dev.quinteto.HostAccess;
import dev.quinteto.Limits;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a builder was told; null stands for "not set". Not for hosts. */
public record EngineOptions(
        @Nullable Reader input,
        @Nullable Writer output,
        @Nullable Writer errorOutput,
        @Nullable Path files,
        Limits limits,
        @Nullable HostAccess hostAccess,
        @Nullable Boolean exactDecimals,
        @Nullable Boolean library,
        @Nullable Long seed,
        @Nullable Clock clock,
        @Nullable Console console,
        @Nullable Locale locale) {
    public static final EngineOptions NONE =
            new EngineOptions(null, null, null, null, Limits.defaults(), null, null, null, null, null, null, null);
}
