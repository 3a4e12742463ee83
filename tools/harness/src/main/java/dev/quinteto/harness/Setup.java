package dev.quinteto.harness;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How the engines of a group of tests differ from the usual one.
 *
 * @param settings sees each builder after the usual settings have been made
 * @param configuration sees each new engine
 * @param coverage where the lines that ran are counted, if anywhere
 */
public record Setup(
        Consumer<Quinteto.Builder> settings,
        Consumer<QuintetoEngine> configuration,
        @Nullable LineCoverage coverage) {
    public static Setup usual() {
        return new Setup(builder -> {}, engine -> {}, null);
    }

    public Setup withSettings(Consumer<Quinteto.Builder> more) {
        return new Setup(settings.andThen(more), configuration, coverage);
    }

    public Setup withConfiguration(Consumer<QuintetoEngine> more) {
        return new Setup(settings, configuration.andThen(more), coverage);
    }

    public Setup withCoverage(@Nullable LineCoverage counts) {
        return new Setup(settings, configuration, counts);
    }
}
