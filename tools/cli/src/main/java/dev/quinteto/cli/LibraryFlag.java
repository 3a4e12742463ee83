package dev.quinteto.cli;

import dev.quinteto.Quinteto;
import picocli.CommandLine.Option;

/** The flag that withholds the library, which the command line gives to scripts by default. */
final class LibraryFlag {
    @Option(names = "--no-library", description = "Leave out the library's functions, such as sqrt and newMap.")
    boolean off;

    Quinteto.Builder applyTo(Quinteto.Builder builder) {
        // The builder would win over the system property.
        return off || System.getProperty("quinteto.library") == null ? builder.library(!off) : builder;
    }
}
