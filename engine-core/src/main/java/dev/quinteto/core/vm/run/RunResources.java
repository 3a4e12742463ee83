package dev.quinteto.core.vm.run;

import dev.quinteto.core.vm.io.Input;
import dev.quinteto.core.vm.io.Output;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run has opened or tied itself to, and must close. Most calls from Java need none of it. */
public final class RunResources {
    @Nullable
    Output output;

    @Nullable
    Output errorOutput;

    @Nullable
    Input input;

    @Nullable
    Ties ties;

    /** At most one of each class. */
    public final List<Resource> resources = new ArrayList<>(0);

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

    /** Closes the resources, unless a task keeps them, flushes, and undoes the ties. It can fail as any output can. */
    void close(Run run, boolean pausing) {
        try {
            closeEach(run, List.copyOf(resources).iterator(), pausing);
        } finally {
            try {
                run.flush();
            } finally {
                if (ties != null) {
                    ties.release();
                }
            }
        }
    }

    /** One that fails must not leave the files of the next open. */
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
