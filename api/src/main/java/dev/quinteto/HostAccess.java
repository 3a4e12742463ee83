package dev.quinteto;

/**
 * Which members of the Java objects handed to a script it can use. Scripts never reach classes, constructors, static
 * members, reflection, class loaders, threads, processes, {@code Runtime} or {@code System}.
 */
public enum HostAccess {
    /** Public instance members. This is the default. */
    PUBLIC,
    /** Only {@link Export} members, record components, bound functions and the elements of collections. */
    EXPORTED
}
