package dev.quinteto.cli;

import dev.quinteto.core.source.Catalog;
import dev.quinteto.core.source.Translator;
import dev.quinteto.harness.HarnessCatalog;
import dev.quinteto.lsp.LspCatalog;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The human language in which the command line speaks. */
record UserLocale(Locale locale) implements Catalog {
    static final UserLocale ENGLISH = new UserLocale(Locale.ENGLISH);

    /**
     * Takes the first that is set of the system property and POSIX's variables, and otherwise the JVM's default. The JVM
     * alone will not do, as it ignores a variable that names a locale that is not installed.
     *
     * @param property the value of {@code quinteto.locale}
     */
    static UserLocale of(@Nullable String property, Map<String, String> environment, Locale jvmDefault) {
        String[] names = {property, environment.get("LC_ALL"), environment.get("LC_MESSAGES"), environment.get("LANG")};
        for (String name : names) {
            if (name != null && !name.isEmpty()) {
                return new UserLocale(Objects.requireNonNullElse(Translator.localeNamed(name), Locale.ENGLISH));
            }
        }
        return new UserLocale(jvmDefault);
    }

    /** Reads the catalogs, which a run that has nothing to say never needs. */
    Translator translator() {
        return Translator.of(locale, List.of(new HarnessCatalog(), new LspCatalog(), this));
    }

    @Override
    public @Nullable InputStream openTranslations(String fileName) {
        return UserLocale.class.getResourceAsStream(fileName);
    }
}
