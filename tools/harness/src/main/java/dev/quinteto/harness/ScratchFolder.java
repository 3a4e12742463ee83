package dev.quinteto.harness;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A temporary copy of a folder, so that what a script writes harms neither the original nor the next test. */
final class ScratchFolder {
    private final Path original;
    private final Path copy;

    ScratchFolder(Path original) throws IOException {
        this.original = original;
        this.copy = Files.createTempDirectory("quinteto-").toRealPath();
        try {
            copyContents(original, copy);
        } catch (IOException e) {
            delete();
            throw e;
        }
    }

    Path original() {
        return original;
    }

    Path copy() {
        return copy;
    }

    void delete() throws IOException {
        deleteTree(copy);
    }

    /** The entries of a folder in the order of their names, without hidden folders such as that of Git. */
    static List<Path> visibleEntries(Path folder) throws IOException {
        List<Path> entries = entries(folder);
        entries.removeIf(entry -> entry.getFileName().toString().startsWith(".") && Files.isDirectory(entry));
        return entries;
    }

    private static List<Path> entries(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
        }
        entries.sort(null);
        return entries;
    }

    private void copyContents(Path from, Path to) throws IOException {
        for (Path entry : visibleEntries(from)) {
            Path target = to.resolve(entry.getFileName().toString());
            if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
                // The original can be the folder of temporary files itself.
                if (!Files.isSameFile(entry, copy)) {
                    copyContents(entry, Files.createDirectory(target));
                }
            } else if (Files.isSymbolicLink(entry) || (Files.isRegularFile(entry) && Files.isReadable(entry))) {
                // A link stays a link, so that it leads out of the granted folder no more than it did.
                Files.copy(entry, target, NOFOLLOW_LINKS);
            }
        }
    }

    private static void deleteTree(Path path) throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (Path entry : entries(path)) {
                deleteTree(entry);
            }
        }
        Files.deleteIfExists(path);
    }
}
