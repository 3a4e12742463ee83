package dev.quinteto.harness;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.core.source.Translator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How the engines of a group of tests differ from the usual one.
 *
 * @param settings sees each builder after the usual settings have been made
 * @param configuration sees each new engine
 * @param coverage where the lines that ran are counted, if anywhere
 * @param translator words the reports about cases that fail
 */
public record Setup(
        Consumer<Quinteto.Builder> settings,
        Consumer<QuintetoEngine> configuration,
        @Nullable LineCoverage coverage,
        Translator translator) {
    public static Setup usual() {
        return new Setup(builder -> {}, engine -> {}, null, Translator.ENGLISH);
    }

    public Setup withSettings(Consumer<Quinteto.Builder> more) {
        return new Setup(settings.andThen(more), configuration, coverage, translator);
    }

    public Setup withConfiguration(Consumer<QuintetoEngine> more) {
        return new Setup(settings, configuration.andThen(more), coverage, translator);
    }

    public Setup withCoverage(@Nullable LineCoverage counts) {
        return new Setup(settings, configuration, counts, translator);
    }

    public Setup withTranslator(Translator other) {
        return new Setup(settings, configuration, coverage, other);
    }
}
