package dev.quinteto.debug.adapter;

import dev.quinteto.core.source.Source;
import java.net.URI;
import java.nio.file.Path;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;

/** How one client counts lines and columns, and names files. Within the adapter, lines count from 1. */
record Coordinates(int firstLine, int firstColumn, boolean usesUris) {
    static final Coordinates DEFAULT = new Coordinates(1, 1, false);

    static Coordinates of(InitializeRequestArguments client) {
        return new Coordinates(
                Boolean.FALSE.equals(client.getLinesStartAt1()) ? 0 : 1,
                Boolean.FALSE.equals(client.getColumnsStartAt1()) ? 0 : 1,
                "uri".equals(client.getPathFormat()));
    }

    int lineFromClient(int line) {
        return line - firstLine + 1;
    }

    int lineToClient(int line) {
        return line - 1 + firstLine;
    }

    /** The protocol counts UTF-16 units. */
    int columnToClient(Source source, int position) {
        int lineStart = source.text().lastIndexOf('\n', position - 1) + 1;
        return position - lineStart + firstColumn;
    }

    static Path pathFromClient(String path) {
        try {
            return (path.startsWith("file:") ? Path.of(URI.create(path)) : Path.of(path)).toAbsolutePath();
        } catch (IllegalArgumentException e) {
            throw new RequestFailure("no file can have the name '" + path + "'");
        }
    }

    String pathToClient(Path path) {
        return usesUris ? path.toUri().toString() : path.toString();
    }
}
