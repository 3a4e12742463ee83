package dev.quinteto.harness;

import dev.quinteto.core.source.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How often each line of each script file ran, over any number of engines and threads. */
public final class LineCoverage {
    private final SortedMap<Path, SortedMap<Integer, Long>> files = new TreeMap<>();

    /** Adds an engine's counts. Modules are named from the folder that it was granted; text from no file is left out. */
    synchronized void add(LineCounters counts, @Nullable Path granted) {
        counts.hits().forEach((name, hits) -> {
            Path file = locate(name, granted);
            if (file != null) {
                SortedMap<Integer, Long> lines = files.computeIfAbsent(file, key -> new TreeMap<>());
                hits.forEach((line, count) -> lines.merge(line, count, Long::sum));
            }
        });
    }

    synchronized boolean has(Path file) {
        return files.containsKey(file.toAbsolutePath().normalize());
    }

    private static @Nullable Path locate(String name, @Nullable Path granted) {
        try {
            Path file = granted != null && Files.isRegularFile(granted.resolve(name))
                    ? granted.resolve(name)
                    : Path.of(name);
            return Files.isRegularFile(file) ? file.toAbsolutePath().normalize() : null;
        } catch (InvalidPathException notAFile) {
            return null;
        }
    }

    /** A row for each file, with the lines that never ran, and one for the total. Each ends in LF. */
    public String summary() {
        return summary(Translator.ENGLISH);
    }

    public synchronized String summary(Translator translator) {
        StringBuilder text = new StringBuilder(translator.render("Line coverage") + "\n");
        List<Long> all = new ArrayList<>();
        files.forEach((file, lines) -> {
            String missed = missed(lines);
            text.append(row(
                    lines.values(),
                    translator.render(missed.isEmpty() ? "{0}" : "{0}  (missed: {1})", shown(file), missed)));
            all.addAll(lines.values());
        });
        return text.append(row(all, translator.render("total"))).toString();
    }

    private static String row(Collection<Long> hits, String label) {
        long covered = covered(hits);
        // Rounded down, so that 100% means every line.
        long percent = hits.isEmpty() ? 0 : 100 * covered / hits.size();
        return String.format(Locale.ROOT, "%4d%% %9s  %s\n", percent, covered + "/" + hits.size(), label);
    }

    private static long covered(Collection<Long> hits) {
        return hits.stream().filter(count -> count > 0).count();
    }

    /** Gives "3, 7-12", where a range runs on over lines without a statement. */
    private static String missed(SortedMap<Integer, Long> lines) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int line : lines.keySet()) {
            if (lines.getOrDefault(line, 0L) > 0) {
                first = 0;
            } else if (first == 0) {
                first = line;
                ranges.add(Integer.toString(line));
            } else {
                ranges.set(ranges.size() - 1, first + "-" + line);
            }
        }
        return String.join(", ", ranges);
    }

    /** Writes a tracefile as {@code genhtml} and editors read it, and the folders that it needs. */
    public synchronized void writeLcov(Path target) throws IOException {
        StringBuilder text = new StringBuilder();
        files.forEach((file, lines) -> {
            text.append("TN:\nSF:" + shown(file) + "\n");
            lines.forEach((line, count) -> text.append("DA:" + line + "," + count + "\n"));
            text.append("LF:" + lines.size() + "\nLH:" + covered(lines.values()) + "\nend_of_record\n");
        });
        Path folder = target.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.writeString(target, text);
    }

    /** A path from the working directory, if it lies below that, and never one that breaks its line. */
    private static String shown(Path file) {
        Path here = file.getFileSystem().getPath("").toAbsolutePath();
        return (file.startsWith(here) ? here.relativize(file) : file).toString().replaceAll("\\p{Cntrl}", "?");
    }
}
