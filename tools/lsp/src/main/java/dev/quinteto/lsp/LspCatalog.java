package dev.quinteto.lsp;

import dev.quinteto.core.source.Catalog;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The translations of this module's messages. */
public final class LspCatalog implements Catalog {
    @Override
    public @Nullable InputStream openTranslations(String fileName) {
        return LspCatalog.class.getResourceAsStream(fileName);
    }
}
