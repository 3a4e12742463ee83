package dev.quinteto.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Mends the REPL's history before JLine reads it, since JLine gives up on a whole file for one damaged line. */
final class HistoryFile {
    /** A time, a colon, and an entry in which each backslash escapes a character. */
    private static final Pattern SOUND_LINE =
            Pattern.compile("[0-9]{1,18}:(?:[^\\\\\\n\\r\\x00\\uFFFD]++|\\\\[\\\\nr])*+\n");

    private HistoryFile() {}

    /** Drops the damaged lines, and tells whether the file can be used. If not, the history lasts for one session. */
    static boolean prepare(Path file) {
        if (!Files.exists(file)) {
            return true;
        }
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try {
            byte[] found = Files.readAllBytes(file);
            byte[] sound = soundLines(new String(found, UTF_8)).getBytes(UTF_8);
            if (!Arrays.equals(found, sound)) {
                Files.write(file, sound);
            }
            return true;
        } catch (IOException unusable) {
            return false;
        }
    }

    private static String soundLines(String text) {
        StringBuilder sound = new StringBuilder();
        for (String line : text.replace("\uFEFF", "").replace("\r\n", "\n").split("(?<=\n)", -1)) {
            if (SOUND_LINE.matcher(line).matches()) {
                sound.append(line);
            }
        }
        return sound.toString();
    }
}
