package dev.quinteto.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the files that are scripts, by their extensions. */
public final class ScriptFiles {
    private ScriptFiles() {}

    /** The scripts in a folder and below, in the order of their names. Hidden and linked folders are left out. */
    public static List<Path> in(Path folder, Languages languages) throws IOException {
        List<Path> scripts = new ArrayList<>();
        for (Path entry : ScratchFolder.visibleEntries(folder)) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                scripts.addAll(in(entry, languages));
            } else if (languages.of(entry) != null && Files.isRegularFile(entry)) {
                scripts.add(entry);
            }
        }
        return scripts;
    }
}
