package dev.quinteto.cli;

import dev.quinteto.Limits;
import dev.quinteto.Quinteto;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code run} and {@code repl}, and the engine that they describe. */
final class EngineFlags {
    private static final int CALL_DEPTH = 100_000;

    @Option(names = "--files", paramLabel = "DIR", description = "Grant this folder for files and imports instead.")
    @Nullable
    Path files;

    @Option(names = "--no-files", description = "Grant no folder.")
    boolean noFiles;

    @Option(
            names = "--untrusted",
            description = "Set all limits as for a stranger's script, and grant no folder but that of --files.")
    boolean untrusted;

    @Mixin
    LimitFlags limits = new LimitFlags();

    @Mixin
    LibraryFlag library = new LibraryFlag();

    /** @param folder what is granted unless a flag says otherwise */
    Quinteto.Builder builder(String language, Path folder, Streams streams) throws Refusal {
        Quinteto.Builder builder = limits.seeded(library.applyTo(Quinteto.builder(language)))
                .limits(limits.over(defaultLimits()))
                .locale(streams.locale())
                .input(streams.input())
                .output(streams.output())
                .errorOutput(streams.error());
        if (files == null) {
            return noFiles || untrusted ? builder : builder.files(folder);
        }
        if (noFiles) {
            throw new Refusal(ExitCode.USAGE, "--files and --no-files exclude each other");
        }
        if (!Files.isDirectory(files)) {
            throw new Refusal(ExitCode.UNREADABLE, "cannot grant {0}: there is no such folder", files);
        }
        return builder.files(files);
    }

    private Limits defaultLimits() {
        if (untrusted) {
            return Limits.untrusted();
        }
        // The builder would win over the system property.
        return System.getProperty("quinteto.maxCallDepth") == null
                ? Limits.defaults().withMaxCallDepth(CALL_DEPTH)
                : Limits.defaults();
    }
}
