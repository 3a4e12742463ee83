package dev.quinteto.samples.plugins;

import dev.quinteto.Limits;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;

/** Keeps the scripts of a folder loaded as plugins of an interface, in any language. It is for one thread. */
public final class PluginHost<T> {
    private final Path folder;
    private final Class<T> type;
    private final Consumer<String> log;
    private final ScriptEngineManager manager = new ScriptEngineManager();
    private final SortedMap<Path, T> plugins = new TreeMap<>();

    /** Contents tell a change where file times, which can be as coarse as two seconds, do not. */
    private final Map<Path, byte[]> lastTried = new HashMap<>();

    public PluginHost(Path folder, Class<T> type, Consumer<String> log) {
        this.folder = folder;
        this.type = type;
        this.log = log;
    }

    /** The plugins that are running, in the order of their file names. */
    public List<T> plugins() {
        return List.copyOf(plugins.values());
    }

    /** Loads what is new or has changed, and drops what has been deleted. A broken edit leaves the old version. */
    public void refresh() throws IOException {
        List<Path> files;
        try (Stream<Path> entries = Files.list(folder)) {
            files = entries.filter(Files::isRegularFile).sorted().toList();
        }
        plugins.keySet().retainAll(files);
        lastTried.keySet().retainAll(files);
        for (Path file : files) {
            String name = file.getFileName().toString();
            ScriptEngine probe = manager.getEngineByExtension(name.substring(name.lastIndexOf('.') + 1));
            if (probe instanceof QuintetoEngine && hasChanged(file)) {
                load(file, probe.getFactory().getNames().get(0));
            }
        }
    }

    private boolean hasChanged(Path file) {
        try {
            byte[] contents = Files.readAllBytes(file);
            return !Arrays.equals(contents, lastTried.put(file, contents));
        } catch (IOException beingSaved) {
            return false;
        }
    }

    /** Each version has an engine of its own, so one that fails halfway cannot have damaged the one before. */
    private void load(Path file, String language) {
        QuintetoEngine engine = Quinteto.builder(language)
                .limits(Limits.untrusted().withMaxRetainedBytes(4 << 20))
                .build();
        try {
            engine.eval(file);
        } catch (QuintetoException broken) {
            refuse(file, broken.render());
            return;
        }
        T plugin = engine.getInterface(type);
        if (plugin == null) {
            refuse(file, "it lacks a function of " + type.getSimpleName());
        } else {
            log.accept((plugins.put(file, plugin) == null ? "loaded " : "reloaded ") + file.getFileName());
        }
    }

    private void refuse(Path file, String reason) {
        log.accept(
                (plugins.containsKey(file) ? "keeping the old " : "not loading ") + file.getFileName() + ": " + reason);
    }
}
