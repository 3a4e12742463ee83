package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.run.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file in the granted directory that a script has opened. It is only a path and a position, and borrows a channel from
 * each run that uses it, so it outlasts runs and pauses and holds nothing open. Nothing is buffered, so that every
 * node of a file sees every write at once.
 */
final class DiskFile implements ByteFile, Measurable {
    /** A read or a write takes about as long as this many steps. */
    private static final int STEPS_PER_ACCESS = 30;

    private static final int OWN_BYTES = 200;

    private final String name;
    private final Path path;
    private final @Nullable Path grant;
    private final FileMode mode;
    private long position;
    private boolean closed;

    private DiskFile(String name, Path path, @Nullable Path grant, FileMode mode) {
        this.name = name;
        this.path = path;
        this.grant = grant;
        this.mode = mode;
    }

    /** Gives null if the file cannot be opened. */
    static @Nullable DiskFile open(Run run, String name, Path path, FileMode mode) {
        // A pipe or a device could block, or never end.
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            return null;
        }
        DiskFile file = new DiskFile(name, path, run.settings.files(), mode);
        Set<OpenOption> options = file.options();
        if (mode.empties() || mode.appends()) {
            options.add(StandardOpenOption.CREATE);
        }
        if (mode.empties()) {
            options.add(StandardOpenOption.TRUNCATE_EXISTING);
        }
        try {
            OpenChannels.of(run).open(run, file, path, options);
            return file;
        } catch (IOException | UnsupportedOperationException e) {
            run.pollSafepoint();
            return null;
        }
    }

    private Set<OpenOption> options() {
        Set<OpenOption> options = new HashSet<>();
        if (mode.reads()) {
            options.add(StandardOpenOption.READ);
        }
        if (mode.writes()) {
            options.add(StandardOpenOption.WRITE);
        }
        return options;
    }

    String name() {
        return name;
    }

    @Override
    public boolean canRead() {
        return !closed && mode.reads();
    }

    @Override
    public boolean canWrite() {
        return !closed && mode.writes();
    }

    @Override
    public byte[] readLine(Run run, int most) {
        run.work(STEPS_PER_ACCESS);
        byte[] bytes = new byte[most];
        int available;
        try {
            available = channel(run).read(ByteBuffer.wrap(bytes), position);
        } catch (IOException | UnsupportedOperationException e) {
            throw run.files().failure("cannot read the file {0}: {1}", name, e);
        }
        int length = 0;
        while (length < available && (length == 0 || bytes[length - 1] != '\n')) {
            length++;
        }
        position += length;
        return Arrays.copyOf(bytes, length);
    }

    @Override
    public void write(Run run, byte[] bytes) {
        run.work(STEPS_PER_ACCESS);
        run.write(bytes.length);
        try {
            FileChannel channel = channel(run);
            if (mode.appends() && bytes.length > 0) {
                position = channel.size();
            }
            for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                position += channel.write(rest, position);
            }
        } catch (IOException | UnsupportedOperationException e) {
            throw run.files().failure("cannot write the file {0}: {1}", name, e);
        }
    }

    @Override
    public boolean close(Run run) {
        boolean wasOpen = !closed;
        closed = true;
        OpenChannels.of(run).release(run, this);
        return wasOpen;
    }

    /** Opening it again is not charged, so that a task takes the same steps however it is sliced. */
    private FileChannel channel(Run run) throws IOException {
        OpenChannels channels = OpenChannels.of(run);
        FileChannel channel = channels.find(this);
        if (channel != null) {
            return channel;
        }
        // Since it was opened, the host may have withdrawn the grant, or a link may have taken the file's place.
        if (!Objects.equals(grant, run.settings.files())
                || !path.toRealPath().equals(path)
                || !Files.isRegularFile(path)) {
            throw new ScriptError(
                    "cannot use the file {0}: it is no longer inside the granted directory (quinteto.files)",
                    Messages.quote(name));
        }
        run.pollSafepoint();
        return channels.open(run, this, path, options());
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(OWN_BYTES + 2L * name.length());
    }
}
