package dev.quinteto.harness;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The scripts in a folder and its subfolders. One with a {@code .out} file is a case; any other is a module. */
public final class CaseFolder {
    private final Path root;
    private final Setup setup;
    private final Languages languages = new Languages();
    private final List<ScriptCase> scripts = new ArrayList<>();

    public CaseFolder(Path root, Setup setup) throws IOException {
        this.root = root;
        this.setup = setup;
        for (Path script : ScriptFiles.in(root, languages)) {
            String name = root.relativize(script)
                    .toString()
                    .replace(root.getFileSystem().getSeparator(), "/");
            scripts.add(new ScriptCase(name, script, requireNonNull(languages.of(script))));
        }
    }

    /** The cases, in the order of their names. With coverage, the modules' lines are counted from here on. */
    public List<ScriptCase> cases() throws IOException {
        if (setup.coverage() != null) {
            for (ScriptCase script : scripts) {
                if (!script.hasOutput()) {
                    script.listLines(setup);
                }
            }
        }
        return scripts.stream().filter(ScriptCase::hasOutput).toList();
    }

    /** The cases, and the scripts that are to become cases: those that no script imports when it runs. */
    public List<ScriptCase> casesToRecord() throws IOException {
        List<ScriptCase> cases = new ArrayList<>(scripts);
        if (!scripts.stream().allMatch(ScriptCase::hasOutput)) {
            for (ScriptCase importer : scripts) {
                LineCoverage loaded = new LineCoverage();
                importer.run(setup.withCoverage(loaded));
                cases.removeIf(other -> !other.equals(importer) && !other.hasOutput() && loaded.has(other.script()));
            }
        }
        return cases;
    }

    /** The complaint about a folder that has no case. */
    public String noCases() {
        return "found no script with a .out file in " + root + "; the languages installed are " + languages;
    }
}
