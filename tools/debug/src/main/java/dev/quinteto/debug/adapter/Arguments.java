package dev.quinteto.debug.adapter;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments of {@code launch} or {@code attach}, which users write by hand. */
final class Arguments {
    private static final int MAX_PORT = 65_535;

    private final Map<String, Object> given;

    Arguments(@Nullable Map<String, Object> given) {
        this.given = given == null ? Map.of() : given;
    }

    boolean isTrue(String name) {
        return Boolean.TRUE.equals(given.get(name));
    }

    @Nullable
    String text(String name) {
        Object value = given.get(name);
        if (value != null && !(value instanceof String)) {
            throw new RequestFailure("expected a string for '" + name + "'");
        }
        return (String) value;
    }

    List<String> texts(String name) {
        Object value = requireNonNullElse(given.get(name), List.of());
        if (value instanceof List<?> list && list.stream().allMatch(String.class::isInstance)) {
            return list.stream().map(String.class::cast).toList();
        }
        throw new RequestFailure("expected an array of strings for '" + name + "'");
    }

    Path program() {
        String program = text("program");
        if (program == null) {
            throw new RequestFailure("'launch' needs the 'program' to run");
        }
        String cwd = text("cwd");
        return cwd == null || program.startsWith("file:")
                ? Coordinates.pathFromClient(program)
                : Coordinates.pathFromClient(cwd).resolve(program);
    }

    /** An editor that asks the user for the port passes the answer as a string. */
    int port() {
        Object value = given.get("port");
        double port = value instanceof Number number
                ? number.doubleValue()
                : value instanceof String text && text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
        if (port < 1 || port > MAX_PORT) {
            throw new RequestFailure("'attach' needs the 'port' that the host's Debugger gives");
        }
        return (int) port;
    }
}
