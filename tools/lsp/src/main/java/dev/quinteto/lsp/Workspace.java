package dev.quinteto.lsp;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.source.Source;
import dev.quinteto.core.symbols.SymbolSink;
import dev.quinteto.harness.Languages;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scripts that are open in the editor, those on disk round them, and their hosts. It is for one thread. */
final class Workspace {
    /** How many files and folders a search for the importers of a script looks at. */
    private static final int MAX_SEARCHED = 20_000;

    private final Locale locale;
    private final List<Path> roots;
    private final Languages languages = new Languages();
    private final Map<String, ScriptFile> open = new LinkedHashMap<>();
    private final FileCache<ScriptFile> onDisk = new FileCache<>();
    private final FileCache<Host> hosts = new FileCache<>();
    private final Host undescribed = Host.undescribed();

    /** @param roots the editor's folders, as absolute paths */
    Workspace(Locale locale, List<Path> roots) {
        this.locale = locale;
        this.roots = roots;
    }

    /** Null for a URI that names no file. */
    static @Nullable Path pathOf(String uri) {
        try {
            return uri.startsWith("file:") ? Path.of(URI.create(uri)).normalize() : null;
        } catch (IllegalArgumentException noPath) {
            return null;
        }
    }

    /** Opens a document, unless neither the editor's name for its language nor its extension is one of ours. */
    void open(String uri, @Nullable String languageId, String text) {
        Path path = pathOf(uri);
        String language = languageId == null ? null : languages.named(languageId);
        if (language == null) {
            language = languages.of(Path.of("script" + uri.replaceFirst("(?s)^.*?(\\.[A-Za-z]+)?$", "$1")));
        }
        if (language != null) {
            open.put(
                    uri,
                    new ScriptFile(
                            uri, path, new Source(uri, text), text.startsWith("\uFEFF"), dialect(language, path)));
        }
    }

    void change(String uri, String text) {
        ScriptFile file = open.get(uri);
        if (file != null) {
            open(uri, file.dialect.name, text);
        }
    }

    void close(String uri) {
        open.remove(uri);
    }

    List<String> openUris() {
        return List.copyOf(open.keySet());
    }

    /** The open document of a URI, checked against its host's present description. */
    @Nullable
    ScriptFile document(String uri) {
        return open.computeIfPresent(uri, (key, file) -> file.in(dialect(file.dialect.name, file.path)));
    }

    Dialect dialect(String language, @Nullable Path script) {
        Path description = Host.nearestDescription(folderOf(script));
        Host host;
        try {
            host = description == null ? undescribed : hosts.get(description, Host::read);
        } catch (IOException unreadable) {
            host = Host.unreadable(requireNonNull(description), unreadable);
        }
        return host.dialect(language, locale);
    }

    /** A document that is no file counts as lying in the editor's first folder. */
    private @Nullable Path folderOf(@Nullable Path script) {
        return script != null ? script.getParent() : roots.isEmpty() ? null : roots.get(0);
    }

    /** The editor's folder that holds a folder, or else that folder itself. */
    private Path rootOf(Path folder) {
        return roots.stream().filter(folder::startsWith).findFirst().orElse(folder);
    }

    /**
     * The script that an import names. Only the host knows which folder it grants, so the importer's own folder is tried
     * first, and then those above it in the workspace. As in a run, no name leads out of the folder.
     */
    @Nullable
    ScriptFile imported(ScriptFile importer, SymbolSink.Import imported) {
        Path folder = folderOf(importer.path);
        if (folder == null || imported.file() == null) {
            return null;
        }
        Path root = rootOf(folder);
        try {
            for (Path granted = folder; granted != null && granted.startsWith(root); granted = granted.getParent()) {
                Path path = granted.resolve(imported.file()).normalize();
                ScriptFile module = path.startsWith(granted) ? file(path, importer.dialect.name) : null;
                if (module != null) {
                    return module;
                }
            }
        } catch (InvalidPathException noSuchName) {
            return null;
        }
        return null;
    }

    /** The editor's text of a file, or else what is on disk; null if that cannot be read. */
    private @Nullable ScriptFile file(Path path, String language) {
        for (ScriptFile document : open.values()) {
            if (path.equals(document.path)) {
                return document(document.uri);
            }
        }
        try {
            Dialect dialect = dialect(language, path);
            return Files.isRegularFile(path)
                    ? onDisk.get(path, file -> read(file, dialect)).in(dialect)
                    : null;
        } catch (IOException unreadable) {
            return null;
        }
    }

    private static ScriptFile read(Path path, Dialect dialect) throws IOException {
        try (InputStream bytes = Files.newInputStream(path)) {
            return new ScriptFile(path.toUri().toString(), path, Source.read(path.toString(), bytes), false, dialect);
        }
    }

    /** The scripts that a script imports, directly or through others. */
    List<ScriptFile> importsOf(ScriptFile script) {
        List<ScriptFile> found = new ArrayList<>(List.of(script));
        for (int i = 0; i < found.size(); i++) {
            for (SymbolSink.Import imported : found.get(i).index().report.imports) {
                ScriptFile module = imported(found.get(i), imported);
                if (module != null && found.stream().noneMatch(module::isSameDocument)) {
                    found.add(module);
                }
            }
        }
        return found.subList(1, found.size());
    }

    /** The scripts in the workspace that import a script, directly or through others, and whose text has a word. */
    List<ScriptFile> importersOf(ScriptFile module, String word) {
        Path folder = module.path == null ? null : module.path.getParent();
        if (folder == null) {
            return List.of();
        }
        String language = module.dialect.name;
        Set<Path> paths = scriptsUnder(rootOf(folder), roots.stream().anyMatch(folder::startsWith), language);
        List<@Nullable ScriptFile> candidates = new ArrayList<>();
        for (String uri : openUris()) {
            ScriptFile document = requireNonNull(document(uri));
            paths.remove(document.path);
            candidates.add(document);
        }
        paths.forEach(path -> candidates.add(file(path, language)));
        List<ScriptFile> importers = new ArrayList<>();
        for (ScriptFile script : candidates) {
            if (script != null
                    && script.dialect.name.equals(language)
                    && !script.isSameDocument(module)
                    && script.source.text().contains(word)
                    && importsOf(script).stream().anyMatch(module::isSameDocument)) {
                importers.add(script);
            }
        }
        return importers;
    }

    private Set<Path> scriptsUnder(Path top, boolean descends, String language) {
        Set<Path> scripts = new LinkedHashSet<>();
        Queue<Path> folders = new ArrayDeque<>(List.of(top));
        for (int searched = 0; !folders.isEmpty() && searched < MAX_SEARCHED; ) {
            for (Path entry : entriesOf(folders.remove())) {
                searched++;
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    if (descends && !entry.getFileName().toString().startsWith(".")) {
                        folders.add(entry);
                    }
                } else if (language.equals(languages.of(entry))) {
                    scripts.add(entry);
                }
            }
        }
        return scripts;
    }

    private static List<Path> entriesOf(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(MAX_SEARCHED).sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
