package dev.quinteto.core.vm.run;

import dev.quinteto.core.vm.io.Input;
import dev.quinteto.core.vm.io.Output;
import dev.quinteto.core.vm.scope.PendingWriteBacks;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run has opened, and must close. Most calls from Java open nothing, so a run makes this object on demand. */
final class RunResources {
    @Nullable
    Output output;

    @Nullable
    Output errorOutput;

    @Nullable
    Input input;

    @Nullable
    PendingWriteBacks pendingWriteBacks;

    @Nullable
    NestedFailure nestedFailure;

    /** The other engines whose callbacks count as part of this run. */
    final List<Runner> joinedEngines = new ArrayList<>(0);

    /** At most one of each class. */
    final List<Resource> resources = new ArrayList<>(0);

    <T extends Resource> @Nullable T findResource(Class<T> type) {
        for (int i = 0; i < resources.size(); i++) {
            if (type.isInstance(resources.get(i))) {
                return type.cast(resources.get(i));
            }
        }
        return null;
    }

    void flush() {
        if (output != null) {
            output.flush();
        }
        if (errorOutput != null) {
            errorOutput.flush();
        }
    }

    /** Closes or pauses the resources, flushes the streams, and writes foreign Bindings. It can fail as any output can. */
    void close(Run run, boolean pausing) {
        try {
            closeEach(run, List.copyOf(resources).iterator(), pausing);
        } finally {
            try {
                run.flush();
            } finally {
                for (Runner other : joinedEngines) {
                    other.leave();
                }
                if (pendingWriteBacks != null) {
                    pendingWriteBacks.flush(run);
                }
            }
        }
    }

    /** A resource that fails to close must not leave the files of the others open. */
    private static void closeEach(Run run, Iterator<Resource> rest, boolean pausing) {
        if (rest.hasNext()) {
            try {
                if (pausing) {
                    rest.next().pause(run);
                } else {
                    rest.next().close(run);
                }
            } finally {
                closeEach(run, rest, pausing);
            }
        }
    }
}
