package dev.quinteto.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quinteto.core.ir.Op;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Runs the JDK's compiler on classes of the package {@code sample}. It finds the processor as a build does: as a service. */
final class Javac {
    private static final String HEADER = """
            package sample;
            import dev.quinteto.core.ir.*;
            import dev.quinteto.core.limits.Meter;
            import dev.quinteto.core.vm.Environment;
            import dev.quinteto.core.vm.run.Run;
            import java.util.*;
            import org.jspecify.annotations.Nullable;
            """;

    /** An error or a warning, with the text of the line that it points at. */
    record Problem(Diagnostic.Kind kind, String message, String line) {}

    private Javac() {}

    /**
     * Writes the sources, the generated sources and the classes into the directory.
     *
     * @param classes the declaration of each class, by its simple name
     */
    static List<Problem> compile(Path directory, Map<String, String> classes) throws IOException, URISyntaxException {
        List<Path> sources = new ArrayList<>();
        for (Map.Entry<String, String> entry : classes.entrySet()) {
            sources.add(Files.writeString(directory.resolve(entry.getKey() + ".java"), HEADER + entry.getValue()));
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(home(Op.class), home(Nullable.class)));
            files.setLocationFromPaths(
                    StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of(home(OperationProcessor.class)));
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(directory));
            List<String> options = List.of("-Xlint:all,-processing");
            compiler.getTask(null, files, diagnostics, options, null, files.getJavaFileObjectsFromPaths(sources))
                    .call();
            List<Problem> problems = new ArrayList<>();
            for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
                problems.add(new Problem(diagnostic.getKind(), diagnostic.getMessage(Locale.ROOT), line(diagnostic)));
            }
            return problems;
        }
    }

    private static String line(Diagnostic<? extends JavaFileObject> diagnostic) throws IOException {
        if (diagnostic.getLineNumber() == Diagnostic.NOPOS) {
            return "";
        }
        List<String> lines =
                diagnostic.getSource().getCharContent(true).toString().lines().toList();
        return lines.get((int) diagnostic.getLineNumber() - 1).strip();
    }

    private static Path home(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
