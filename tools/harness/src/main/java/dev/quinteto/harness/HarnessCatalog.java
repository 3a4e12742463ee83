package dev.quinteto.harness;

import dev.quinteto.core.source.Catalog;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The translations of the reports about tests. */
public record HarnessCatalog() implements Catalog {
    @Override
    public @Nullable InputStream openTranslations(String fileName) {
        return HarnessCatalog.class.getResourceAsStream(fileName);
    }
}
