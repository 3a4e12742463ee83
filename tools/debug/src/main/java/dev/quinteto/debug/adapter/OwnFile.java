package dev.quinteto.debug.adapter;

import dev.quinteto.core.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The file that a source's name leads to.
 *
 * @param realPath the path without links, by which files are compared
 * @param isCertain false if a relative name may only happen to lead to a file, since that file has another text
 */
record OwnFile(Path path, Path realPath, boolean isCertain) {
    /** @param granted the folder that imports come from; a host's own relative names start at the working directory */
    static @Nullable OwnFile of(Source source, @Nullable Path granted) {
        Path name;
        try {
            name = Path.of(source.name());
        } catch (InvalidPathException e) {
            return null;
        }
        OwnFile doubtful = null;
        for (Path path : granted == null ? List.of(name) : List.of(granted.resolve(name), name)) {
            if (Files.isRegularFile(path)) {
                boolean isCertain = name.isAbsolute() || source.text().equals(textOf(path));
                OwnFile file = new OwnFile(path.toAbsolutePath().normalize(), realPathOf(path), isCertain);
                if (isCertain) {
                    return file;
                }
                doubtful = doubtful == null ? file : doubtful;
            }
        }
        return doubtful;
    }

    static Path realPathOf(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** The text as an engine would read it; null if the file cannot be read. */
    static @Nullable String textOf(Path path) {
        if (!Files.isRegularFile(path)) {
            return null;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return Source.read(path.toString(), in).text();
        } catch (IOException unreadable) {
            return null;
        }
    }
}
