package dev.quinteto.core.vm.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.source.Encodings;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.vm.run.Run;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The files in the directory that the host has granted to a run. Errors name files as the script did, and never show
 * the host's paths.
 */
public final class GrantedFiles {
    /** One access to the file system takes about as long as this many steps. */
    private static final int STEPS_PER_ACCESS = 200;

    private static final int MAX_NAME = 4_096;

    private final Run run;
    private final @Nullable Path directory;

    public GrantedFiles(Run run, @Nullable Path directory) {
        this.run = run;
        this.directory = directory;
    }

    /**
     * The real path of a script's file name, with all symbolic links resolved. The file need not exist.
     *
     * @throws ScriptError if no directory is granted, or the name is empty, absolute, or leads out of the directory
     */
    public Path resolve(String name) {
        return resolve(name, true);
    }

    private Path resolve(String name, boolean followsLastLink) {
        run.work(STEPS_PER_ACCESS);
        Path path = locate(name, followsLastLink);
        if (path == null) {
            throw new ScriptError(
                    directory == null
                            ? "cannot use the file {0}: the host has granted no directory (quinteto.files)"
                            : "cannot use the file {0}: it is not a name inside the granted directory (quinteto.files)",
                    Messages.quote(name));
        }
        return path;
    }

    /**
     * Tells whether a name is a readable file in the directory. A name that is not allowed gives false, not an error.
     */
    public boolean isReadable(String name) {
        run.work(STEPS_PER_ACCESS);
        Path path = locate(name, true);
        return path != null && Files.isRegularFile(path) && Files.isReadable(path);
    }

    /**
     * Deletes a file, or a symbolic link (not the link's target), but never a folder. Tells whether the file was
     * deleted.
     *
     * @throws ScriptError as {@link #resolve} does
     */
    public boolean delete(String name) {
        Path path = resolve(name, false);
        try {
            return (Files.isSymbolicLink(path) || Files.isRegularFile(path)) && Files.deleteIfExists(path);
        } catch (IOException | UnsupportedOperationException refused) {
            return false;
        }
    }

    private @Nullable Path locate(String name, boolean followsLastLink) {
        if (directory == null || name.isEmpty() || name.length() > MAX_NAME) {
            return null;
        }
        try {
            Path root = directory.toRealPath();
            Path relative = root.getFileSystem().getPath(name).normalize();
            if (relative.getRoot() != null || relative.startsWith("..")) {
                return null;
            }
            Path path = root.resolve(relative).normalize();
            Path existing = followsLastLink || path.equals(root) ? path : path.getParent();
            while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
                existing = existing.getParent();
            }
            if (existing == null) {
                return null;
            }
            // toRealPath throws for a dangling symbolic link, so no file can be created through such a link.
            Path real = existing.toRealPath().resolve(existing.relativize(path));
            return real.startsWith(root) ? real : null;
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    /** Reads a whole text file, in any encoding that a script can have. */
    public String readText(String name) {
        try (InputStream in = open(name, Long.MAX_VALUE)) {
            return Encodings.decode(in.readAllBytes());
        } catch (IOException e) {
            throw failure("cannot read the file {0}: {1}", name, e);
        }
    }

    /** Reads the source of a module. Errors in the module will show the given name as their file. */
    public Source readSource(String name) {
        try (InputStream in = open(name, Source.MAX_BYTES)) {
            return Source.read(name, in);
        } catch (IOException e) {
            throw failure("cannot read the file {0}: {1}", name, e);
        }
    }

    /** Opens a file, after charging three bytes for each byte to be read: one for the buffer and two for the text. */
    private InputStream open(String name, long maxBytes) throws IOException {
        Path path = resolve(name);
        // A pipe or a device could block, or never end.
        if (!Files.isRegularFile(path)) {
            throw new NoSuchFileException(name);
        }
        run.allocate(Math.min(Files.size(path), maxBytes), 3);
        return Files.newInputStream(path);
    }

    /** Creates, replaces or extends a file, as UTF-8. */
    public void writeText(String name, String text, boolean append) {
        Path path = resolve(name);
        run.write(text.length());
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new AccessDeniedException(name);
            }
            Files.write(path, text.getBytes(UTF_8), CREATE, WRITE, append ? APPEND : TRUNCATE_EXISTING);
        } catch (IOException | UnsupportedOperationException e) {
            throw failure("cannot write the file {0}: {1}", name, e);
        }
    }

    /** The error for a refused access. In the complaint, {0} stands for the file and {1} for the reason. */
    public ScriptError failure(@Template String complaint, String name, Exception problem) {
        run.pollSafepoint();
        return new ScriptError(complaint, Messages.quote(name), reason(problem));
    }

    public static Message reason(Exception problem) {
        if (problem instanceof NoSuchFileException) {
            return Message.of("there is no such file");
        }
        return problem instanceof AccessDeniedException
                ? Message.of("access is denied")
                : Message.of("the file system refused");
    }
}
