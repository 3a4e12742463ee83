package dev.quinteto.lsp;

import dev.quinteto.core.host.describe.HostDescription;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.io.GrantedFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known of the host of some scripts: its description, or why that cannot be used, or nothing. */
final class Host {
    final @Nullable Description description;
    final @Nullable DescriptionException failure;
    private final Map<String, Dialect> dialects = new HashMap<>();

    private Host(@Nullable Description description, @Nullable DescriptionException failure) {
        this.description = description;
        this.failure = failure;
    }

    static Host undescribed() {
        return new Host(null, null);
    }

    static Host unreadable(Path file, IOException problem) {
        return new Host(
                null,
                new DescriptionException(
                        "cannot read the host's description {0}: {1}", file, GrantedFiles.reason(problem)));
    }

    static Host read(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            // An editor may have saved the file with a byte-order mark, which a Source takes away.
            Source json = Source.read(file.toString(), bytes);
            if (json.isTooLong()) {
                throw new DescriptionException("the host's description {0} is longer than 16 MiB", file);
            }
            return new Host(new DescriptionReader(file.toString(), Map.of()).read(json.text()), null);
        } catch (DescriptionException unusable) {
            return new Host(null, unusable);
        }
    }

    /** The description in a folder, or else in the nearest folder above it; null if there is none. */
    static @Nullable Path nearestDescription(@Nullable Path folder) {
        for (Path above = folder; above != null; above = above.getParent()) {
            Path file = above.resolve(HostDescription.FILE_NAME);
            if (Files.isRegularFile(file)) {
                return file;
            }
        }
        return null;
    }

    Dialect dialect(String language, Locale locale) {
        return dialects.computeIfAbsent(language, name -> new Dialect(name, this, locale));
    }
}
