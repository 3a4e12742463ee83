package dev.quinteto.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Limits;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.symbols.Declaration;
import dev.quinteto.harness.Languages;
import dev.quinteto.harness.ScriptFiles;
import dev.quinteto.testing.Mutations;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Treats the engines' conformance cases as documents: typed letter by letter, and renamed name by name. */
class ConformanceCasesTest {
    private static final int PREFIXES_IN_SAMPLE = 150;
    private static final int RENAMED_CASES_IN_SAMPLE = 6;
    private static final Limits LIMITS = Limits.defaults().withMaxSteps(200_000);

    private final Workspace workspace = new Workspace(Locale.ENGLISH, List.of());

    static List<String> languages() {
        return List.of("heza", "hasya", "enderlang", "wardscript", "devanix");
    }

    private List<ScriptFile> cases(String language) throws IOException {
        Path folder = Path.of("../../engine-" + language + "/src/test/conformance")
                .toAbsolutePath()
                .normalize();
        List<ScriptFile> cases = new ArrayList<>();
        for (Path path : ScriptFiles.in(folder, new Languages())) {
            try (InputStream bytes = Files.newInputStream(path)) {
                cases.add(new ScriptFile(
                        path.toUri().toString(),
                        path,
                        Source.read("case", bytes),
                        false,
                        workspace.dialect(language, path)));
            }
        }
        assertTrue(cases.size() > 20, language);
        return cases;
    }

    @ParameterizedTest
    @MethodSource("languages")
    void survivesASampleOfPrefixes(String language) throws IOException {
        List<ScriptFile> cases = cases(language);
        Random random = new Random(17);
        for (int i = 0; i < PREFIXES_IN_SAMPLE; i++) {
            ScriptFile script = cases.get(random.nextInt(cases.size()));
            String text = script.source.text();
            askEverything(script.withText(text.substring(0, random.nextInt(text.length() + 1))), random);
            askEverything(script.withText(Mutations.mutate(text, random)), random);
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("languages")
    void survivesEveryPrefix(String language) throws IOException {
        Random random = new Random(17);
        for (ScriptFile script : cases(language)) {
            String text = script.source.text();
            for (int length = 0; length <= text.length(); length++) {
                askEverything(script.withText(text.substring(0, length)), random);
            }
            for (int i = 0; i < 50; i++) {
                askEverything(script.withText(Mutations.mutate(text, random)), random);
            }
        }
    }

    /** Asks at the end of the text, where its author is typing, and at one other place. */
    private void askEverything(ScriptFile file, Random random) {
        String text = file.source.text();
        // Without a path no folder is searched for importers, which would take most of this test's time.
        ScriptFile untitled = new ScriptFile("untitled:1", null, file.source, false, file.dialect);
        try {
            EditorDiagnostics.of(workspace, file).forEach(diagnostic -> assertInside(file, diagnostic.getRange()));
            Outline.of(file).forEach(symbol -> assertInside(file, symbol.getRange()));
            for (int cursor : new int[] {text.length(), random.nextInt(text.length() + 1)}) {
                Completions.at(workspace, file, cursor, false).stream()
                        .limit(1)
                        .forEach(item ->
                                assertInside(file, item.getTextEdit().getLeft().getRange()));
                Hovers.at(workspace, file, cursor, true);
                SignatureHints.at(workspace, file, cursor);
                References.definition(workspace, file, cursor);

                References.all(workspace, untitled, cursor, true)
                        .forEach(location -> assertInside(file, location.getRange()));
                renamed(untitled, cursor, "other");
            }
        } catch (RuntimeException | AssertionError failure) {
            throw new AssertionError(file.path + " as:\n" + text, failure);
        }
    }

    private static void assertInside(ScriptFile file, Range range) {
        int start = file.lines().offset(range.getStart());
        int end = file.lines().offset(range.getEnd());
        assertTrue(start <= end);
        assertEquals(range, file.lines().range(start, end));
    }

    /** Null if the rename is refused. */
    private String renamed(ScriptFile file, int cursor, String newName) {
        try {
            return Editor.applied(file.source.text(), new Rename(workspace, file, cursor).to(newName));
        } catch (ResponseErrorException refused) {
            return null;
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aRenameKeepsWhatASampleOfCasesDo(String language, @TempDir Path granted) throws IOException {
        List<ScriptFile> cases = cases(language);
        Collections.shuffle(cases, new Random(17));
        assertRenamesKeepBehaviour(
                cases.stream()
                        .filter(script -> script.index().declarations.size() > 2)
                        .limit(RENAMED_CASES_IN_SAMPLE)
                        .toList(),
                granted);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("languages")
    void aRenameKeepsWhatEveryCaseDoes(String language, @TempDir Path granted) throws IOException {
        assertRenamesKeepBehaviour(cases(language), granted);
    }

    /** Gives each symbol a new name, and then the name of the next symbol, which should often be refused. */
    private void assertRenamesKeepBehaviour(List<ScriptFile> cases, Path granted) throws IOException {
        int accepted = 0;
        for (ScriptFile script : cases) {
            String expected = behaviour(script, script.source.text(), granted);
            List<Declaration> symbols = script.index().declarations;
            for (int i = 0; i < symbols.size(); i++) {
                for (String newName : List.of("fresh", symbols.get((i + 1) % symbols.size()).name)) {
                    String text = renamed(script, symbols.get(i).position, newName);
                    if (text != null) {
                        accepted++;
                        assertEquals(expected, behaviour(script, text, granted), script.path + " as:\n" + text);
                    }
                }
            }
        }
        assertTrue(accepted > cases.size(), "only " + accepted + " renames were accepted");
    }

    /** The output and how the run ended. Hasya prints a function with its name, which is left out. */
    private String behaviour(ScriptFile script, String text, Path granted) throws IOException {
        try (Stream<Path> leftOver = Files.list(granted)) {
            for (Path file : leftOver.toList()) {
                Files.delete(file);
            }
        }
        for (ScriptFile module : workspace.importsOf(script)) {
            Files.copy(module.path, granted.resolve(module.path.getFileName()));
        }
        Path input = Path.of(script.path.toString().replaceFirst("\\.\\w+$", ".in"));
        StringWriter output = new StringWriter();
        QuintetoEngine engine = Quinteto.builder(script.dialect.name)
                .input(new ByteArrayInputStream(Files.exists(input) ? Files.readAllBytes(input) : new byte[0]))
                .output(output)
                .errorOutput(output)
                .files(granted)
                .seed(1)
                .limits(LIMITS)
                .clock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC))
                .build();
        String ending;
        try {
            engine.eval(text);
            ending = "exit " + engine.exitCode();
        } catch (QuintetoException failure) {
            ending = failure.kind() + " on line " + failure.getLineNumber();
        }
        return output.toString().replaceAll("<función \\S+>", "<función>") + ending;
    }
}
