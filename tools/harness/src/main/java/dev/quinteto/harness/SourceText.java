package dev.quinteto.harness;

import dev.quinteto.core.io.GrantedFiles;
import dev.quinteto.core.source.Encodings;
import dev.quinteto.core.source.Source;
import java.io.IOException;
import java.io.InputStream;

/** Reads scripts that are no files by the rules that the engines have for files. */
public final class SourceText {
    private SourceText() {}

    /** Stops far enough past the size limit that an engine refuses the text, whatever its encoding. */
    public static String read(InputStream stream) throws IOException {
        return Encodings.decode(stream.readNBytes(4 * Source.MAX_LENGTH));
    }

    /** Says why a file could not be used, without the name of a Java class. */
    public static String reason(IOException problem) {
        return GrantedFiles.reason(problem);
    }
}
