package dev.quinteto.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the part of gettext's PO format that the catalogs use: comments, {@code msgid} and {@code msgstr}. */
public final class PoFile {
    private PoFile() {}

    /** Gives each translation by its template, in the file's order, without the header and untranslated entries. */
    public static Map<String, String> read(InputStream file) throws IOException {
        Map<String, String> entries = new LinkedHashMap<>();
        BufferedReader lines = new BufferedReader(new InputStreamReader(file, UTF_8));
        StringBuilder template = new StringBuilder();
        StringBuilder translation = new StringBuilder();
        StringBuilder current = template;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.startsWith("msgid ")) {
                moveEntry(template, translation, entries);
                current = template;
            } else if (line.startsWith("msgstr ")) {
                current = translation;
            } else if (!line.startsWith("\"")) {
                continue;
            }
            // PO files escape characters as Java does.
            current.append(
                    line.substring(line.indexOf('"') + 1, line.lastIndexOf('"')).translateEscapes());
        }
        moveEntry(template, translation, entries);
        return entries;
    }

    private static void moveEntry(StringBuilder template, StringBuilder translation, Map<String, String> entries) {
        if (!template.isEmpty() && !translation.isEmpty()) {
            entries.put(template.toString(), translation.toString());
        }
        template.setLength(0);
        translation.setLength(0);
    }
}
