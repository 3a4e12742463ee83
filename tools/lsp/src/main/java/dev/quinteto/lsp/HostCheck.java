package dev.quinteto.lsp;

import dev.quinteto.Diagnostic;
import dev.quinteto.core.source.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks scripts against the nearest description of their host, for the command line. */
public final class HostCheck {
    private final Workspace workspace;

    public HostCheck(Locale locale) {
        workspace = new Workspace(locale, List.of(Path.of("").toAbsolutePath()));
    }

    /** Tells whether a folder, or any above it, has a host's description. */
    public static boolean appliesIn(Path folder) {
        return Host.nearestDescription(folder.toAbsolutePath().normalize()) != null;
    }

    /**
     * Runs nothing, and gives a script's errors in text order.
     *
     * @param file null for a script that is no file, which counts as lying in the working directory
     */
    public List<Diagnostic> check(String language, Source source, @Nullable Path file) throws DescriptionException {
        Path path = file == null ? null : file.toAbsolutePath().normalize();
        Dialect dialect = workspace.dialect(language, path);
        if (dialect.host.failure != null) {
            throw dialect.host.failure;
        }
        return Problems.of(workspace, new ScriptFile(source.name(), path, source, false, dialect));
    }
}
