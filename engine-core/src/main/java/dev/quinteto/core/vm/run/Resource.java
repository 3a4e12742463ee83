package dev.quinteto.core.vm.run;

/** State, such as open files, that lasts for one eval, call from Java or task. See {@link Run#resource}. */
public interface Resource {
    /** A task is pausing and may never resume: write what is pending, and let go of files. */
    default void pause(Run run) {}

    /** The run is over, normally or not. Its streams are flushed after this. */
    default void close(Run run) {}
}
