package dev.quinteto.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the Java examples of each page that holds {@link #MARK}. An example is the body of a method, after
 * any imports of its own; the API and the commonest packages of the JDK are imported already, and {@code folder} is an
 * empty directory. A comment {@code <!-- given: statements -->} just before it is run first. If a {@code text} block
 * comes straight after it, that is what it must print.
 */
class DocsTest {
    private static final String MARK = "<!-- The tests compile and run the Java examples on this page. -->";
    private static final Path ROOT = Path.of("..");

    private static final Pattern EXAMPLE = Pattern.compile(
            "(?:<!-- given:(?<given>(?:(?!-->).)*+)-->\\s*)?^```java\n(?<code>.*?)^```$(?:\\s*^```text\n(?<output>.*?)^```$)?",
            Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern IMPORT = Pattern.compile("^import .*;", Pattern.MULTILINE);

    private static final String TEMPLATE = """
        import dev.quinteto.*;
        import java.io.*;
        import java.math.*;
        import java.nio.file.*;
        import java.time.*;
        import java.util.*;
        import java.util.function.*;
        import javax.script.*;
        import dev.quinteto.Console;
        import java.nio.file.FileSystem;
        %s

        public class %s {
            public static void run(Path folder) throws Exception {
        %s
            }
        }
        """;

    /** @param output null if the page does not say */
    private record Example(String className, String place, String code, String output) {}

    @TempDir
    Path temporary;

    @TestFactory
    Stream<DynamicTest> theExamplesRunAndPrintWhatThePageSays() throws IOException {
        List<Example> examples = new ArrayList<>();
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"));
                Stream<Path> top = Files.list(ROOT)) {
            for (Path page : Stream.concat(top, docs)
                    .filter(path -> path.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                collect(page, examples);
            }
        }
        assertFalse(examples.isEmpty());
        compile(examples);
        return examples.stream().map(example -> DynamicTest.dynamicTest(example.place(), () -> run(example)));
    }

    @EachLanguage
    void theReadmesTasteOfALanguagePrintsWhatItSays(Dialect dialect) throws IOException {
        Matcher taste = Pattern.compile("```" + dialect.language() + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(ROOT.resolve("README.md")));
        assertTrue(taste.find());
        assertEquals("120", dialect.scripts().output(taste.group(1)).strip());
    }

    private static void collect(Path page, List<Example> examples) throws IOException {
        String text = Files.readString(page);
        Matcher match = EXAMPLE.matcher(text.contains(MARK) ? text : "");
        while (match.find()) {
            String place = ROOT.relativize(page) + ":"
                    + text.substring(0, match.start("code")).lines().count();
            String code = (match.group("given") == null ? "" : match.group("given") + "\n") + match.group("code");
            examples.add(new Example(place.replaceAll("\\W", "_"), place, code, match.group("output")));
        }
    }

    private void compile(List<Example> examples) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
        for (Example example : examples) {
            Matcher imports = IMPORT.matcher(example.code());
            String head = imports.results().map(MatchResult::group).collect(Collectors.joining("\n"));
            String source = TEMPLATE.formatted(head, example.className(), imports.replaceAll(""));
            arguments.add(Files.writeString(temporary.resolve(example.className() + ".java"), source)
                    .toString());
        }
        Installation.compile(arguments);
    }

    private void run(Example example) throws Throwable {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream usual = System.out;
        System.setOut(new PrintStream(output, true, UTF_8));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {temporary.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass(example.className())
                    .getMethod("run", Path.class)
                    .invoke(null, Files.createTempDirectory(temporary, "folder"));
        } catch (InvocationTargetException failed) {
            throw failed.getCause();
        } finally {
            System.setOut(usual);
        }
        if (example.output() != null) {
            assertEquals(
                    example.output(), output.toString(UTF_8).replace(System.lineSeparator(), "\n"), example.place());
        }
    }
}
