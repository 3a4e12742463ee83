package dev.quinteto.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Takes arguments for UTF-8 where the locale is ASCII, as it is in most containers. The JVM loses such letters. */
final class Arguments {
    private static final char LOST = '\uFFFD';

    private Arguments() {}

    /** Fetches the arguments again from Linux if letters have been lost. */
    static List<String> repair(String[] arguments) {
        List<String> given = List.of(arguments);
        if (String.join("", given).indexOf(LOST) < 0) {
            return given;
        }
        List<String> all;
        try {
            all = List.of(new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1));
        } catch (IOException notLinux) {
            return given;
        }
        // Each argument ends in a zero byte, and those of the JVM come first.
        List<String> last = all.subList(Math.max(0, all.size() - 1 - given.size()), all.size() - 1);
        return asciiPart(last).equals(asciiPart(given)) ? last : given;
    }

    private static String asciiPart(List<String> arguments) {
        return String.join("\0", arguments).replaceAll("[^\\x00-\\x7F]", "");
    }

    /** Tells whether an argument has a folder or an extension, as no command's name has. */
    static boolean looksLikePath(String argument) {
        return argument.contains(".") || argument.contains("/") || argument.contains("\\");
    }

    /** @throws InvalidPathException if no file can have that name */
    static Path path(String name) {
        // Java would take an empty name, which is what an unset shell variable gives, for the working directory.
        if (name.isEmpty()) {
            throw new InvalidPathException(name, "the name is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            if (!Path.of("").getFileSystem().getSeparator().equals("/") || name.indexOf('\0') >= 0) {
                throw e;
            }
            // Only a URI can name a file by its bytes.
            String bytes = HexFormat.of().withPrefix("%").formatHex(name.getBytes(UTF_8));
            Path path =
                    Path.of(URI.create("file:///" + bytes.replace("%2f", "/").replaceFirst("^/+", "")));
            return name.startsWith("/") ? path : path.subpath(0, path.getNameCount());
        }
    }
}
