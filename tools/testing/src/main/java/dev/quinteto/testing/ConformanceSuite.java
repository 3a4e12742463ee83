package dev.quinteto.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.quinteto.Limits;
import dev.quinteto.core.source.Encodings;
import dev.quinteto.junit.ScriptFolder;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What is done with the cases in an engine's {@code src/test/conformance}. Each engine has a test that extends this. */
public abstract class ConformanceSuite {
    private static final Path FOLDER = Path.of("src/test/conformance");
    private static final Path SCRATCH = Path.of("target/granted");
    private static final List<Slicing> SLICINGS = List.of(
            new Slicing(1, Way.AUTO),
            new Slicing(7, Way.AUTO),
            new Slicing(1_000, Way.AUTO),
            new Slicing(1, Way.COMPILE),
            new Slicing(5, Way.EAGER));
    private static final Limits FOR_MUTANTS =
            Limits.defaults().withMaxSteps(20_000).withMaxAllocatedBytes(1 << 20);

    private final Scripts scripts;
    private final List<Case> cases;
    private final List<Path> sharedFiles;

    private record Slicing(long steps, Way way) {}

    private record Case(String name, String source, String input, boolean prints) {}

    protected ConformanceSuite(String language) {
        scripts = new Scripts(language);
        String extension = "." + scripts.engine().getFactory().getExtensions().get(0);
        cases = list(FOLDER).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> name.endsWith(".out"))
                .map(name -> load(name.substring(0, name.length() - ".out".length()), extension))
                .toList();
        sharedFiles = list(FOLDER).stream()
                .filter(file -> !Files.exists(
                        file.resolveSibling(file.getFileName().toString().replaceFirst("\\.\\w+$", ".out"))))
                .toList();
    }

    @TestFactory
    final Stream<DynamicNode> everyCasePassesInEveryWay() {
        return Stream.of(Way.values())
                .map(way -> dynamicContainer(
                        way.name(),
                        ScriptFolder.of(FOLDER).configure(way::applyTo).tests()));
    }

    @TestFactory
    final Stream<DynamicNode> allWaysAndAllSlicingsAgree() {
        return cases.stream()
                .map(script -> dynamicTest(script.name(), () -> {
                    Outcome uncut = setUp(script).run(script.source());
                    for (Slicing slicing : SLICINGS) {
                        Outcome sliced = setUp(script).runInSlices(script.source(), slicing.steps(), slicing.way());
                        Scripts.assertAgree(uncut, sliced, slicing.toString(), script.source());
                    }
                }));
    }

    @Test
    final void compileModeRunsBytecodeAndInterpretModeNone() {
        for (Case script : cases) {
            if (script.prints()) {
                assertTrue(printsFromBytecode(script, Way.COMPILE).contains(true), script.name());
                assertEquals(Set.of(false), printsFromBytecode(script, Way.INTERPRET), script.name());
            }
        }
    }

    @Property(tries = 400, seed = "5", shrinking = ShrinkingMode.OFF)
    final void mutatedSourcesGiveAResultOrAScriptError(@ForAll Random random) {
        Case script = cases.get(random.nextInt(cases.size()));
        assertSurvives(script, Mutations.mutate(script.source(), random));
    }

    @Property(tries = 200, seed = "5", shrinking = ShrinkingMode.OFF)
    final void truncatedSourcesGiveAResultOrAScriptError(@ForAll Random random) {
        Case script = cases.get(random.nextInt(cases.size()));
        assertSurvives(
                script,
                script.source().substring(0, random.nextInt(script.source().length() + 1)));
    }

    private void assertSurvives(Case script, String source) {
        Outcome outcome =
                setUp(script).with(builder -> builder.limits(FOR_MUTANTS)).run(source);
        if (outcome.failure() != null) {
            // No host code is involved, so a cause could only be a fault of ours.
            if (outcome.failure().getCause() != null) {
                throw new AssertionError(source, outcome.failure().getCause());
            }
            assertTrue(outcome.failure().getLineNumber() >= 1, source);
        }
    }

    /** For each write, whether a generated class was on the Java stack. */
    private Set<Boolean> printsFromBytecode(Case script, Way way) {
        Set<Boolean> seen = new HashSet<>();
        StringWriter spy = new StringWriter() {
            @Override
            public void write(String text) {
                seen.add(StackWalker.getInstance()
                        .walk(frames ->
                                frames.anyMatch(frame -> frame.getClassName().startsWith("dev.quinteto.generated."))));
            }
        };
        setUp(script).with(builder -> builder.output(spy)).run(script.source(), way);
        return seen;
    }

    private Scripts setUp(Case script) {
        return scripts.withInput(script.input()).with(builder -> builder.files(freshScratch()));
    }

    /** A folder with what a case can import or read, and nothing that an earlier run has written. */
    private Path freshScratch() {
        try {
            Files.createDirectories(SCRATCH);
            for (Path left : list(SCRATCH)) {
                Files.delete(left);
            }
            for (Path file : sharedFiles) {
                Files.copy(file, SCRATCH.resolve(file.getFileName()));
            }
            return SCRATCH;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Case load(String name, String extension) {
        Path input = FOLDER.resolve(name + ".in");
        return new Case(
                name,
                read(FOLDER.resolve(name + extension)),
                Files.exists(input) ? read(input) : "",
                !read(FOLDER.resolve(name + ".out")).isEmpty());
    }

    private static String read(Path file) {
        try {
            return Encodings.decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
