package dev.quinteto.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** What one command line did. */
record Session(int exitCode, String output, String errors) {
    static Session of(Object... arguments) {
        return withInput("", arguments);
    }

    static Session withInput(String input, Object... arguments) {
        return withInput(input.getBytes(UTF_8), arguments);
    }

    static Session withInput(byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.execute(
                Arrays.stream(arguments).map(Object::toString).toList(),
                new Streams(new ByteArrayInputStream(input), out, err));
        return new Session(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    static Session printing(String output) {
        return new Session(0, output, "");
    }
}
