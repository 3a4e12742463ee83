package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.vm.run.Resource;
import dev.quinteto.core.vm.run.Run;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The channels of the files that a run is using. They are closed when it ends or pauses, and are few meanwhile. */
final class OpenChannels implements Resource {
    private static final int MAX_OPEN = 16;

    private final Map<DiskFile, FileChannel> channels = new LinkedHashMap<>();

    private OpenChannels() {}

    static OpenChannels of(Run run) {
        return run.resource(OpenChannels.class, OpenChannels::new);
    }

    @Nullable
    FileChannel find(DiskFile file) {
        return channels.get(file);
    }

    FileChannel open(Run run, DiskFile file, Path path, Set<OpenOption> options) throws IOException {
        if (channels.size() == MAX_OPEN) {
            releaseOldest(run);
        }
        FileChannel channel = FileChannel.open(path, options);
        channels.put(file, channel);
        return channel;
    }

    /** Some file systems, such as a zip, only write a file when it is closed, so this can fail. */
    void release(Run run, DiskFile file) {
        FileChannel channel = channels.remove(file);
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw run.files().failure("cannot close the file {0}: {1}", file.name(), e);
        }
    }

    private void releaseOldest(Run run) {
        release(run, channels.keySet().iterator().next());
    }

    @Override
    public void pause(Run run) {
        close(run);
    }

    @Override
    public void close(Run run) {
        if (!channels.isEmpty()) {
            try {
                releaseOldest(run);
            } finally {
                close(run);
            }
        }
    }
}
