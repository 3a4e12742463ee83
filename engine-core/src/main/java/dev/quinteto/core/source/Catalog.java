package dev.quinteto.core.source;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The translations of one module's messages: a gettext file for each human language, such as {@code es.po}. */
public interface Catalog {
    /**
     * Opens one of the files, or gives null if the module lacks that file. Implement this method in the module itself,
     * as {@code Own.class.getResourceAsStream(fileName)}: other modules may not read its resources, and a name that is
     * relative to a class survives the relocation of packages.
     */
    @Nullable
    InputStream openTranslations(String fileName);
}
