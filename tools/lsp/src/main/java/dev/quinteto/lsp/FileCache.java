package dev.quinteto.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;

/** Keeps what has been made of files, until a file changes. */
final class FileCache<T> {
    /** All is forgotten when there are more files than this, so that a long session does not grow without end. */
    private static final int MAX_FILES = 1_000;

    interface Loader<T> {
        T load(Path file) throws IOException;
    }

    private record Stamp(FileTime modified, long size) {}

    private record Cached<T>(Stamp stamp, T contents) {}

    private final Map<Path, Cached<T>> files = new HashMap<>();

    T get(Path file, Loader<T> loader) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        Stamp stamp = new Stamp(attributes.lastModifiedTime(), attributes.size());
        Cached<T> cached = files.get(file);
        if (cached == null || !cached.stamp.equals(stamp)) {
            if (files.size() >= MAX_FILES) {
                files.clear();
            }
            cached = new Cached<>(stamp, loader.load(file));
            files.put(file, cached);
        }
        return cached.contents;
    }
}
