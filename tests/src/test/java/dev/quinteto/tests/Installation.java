package dev.quinteto.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.Quinteto;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** The libraries as a host has them, and the JDK's tools. */
public final class Installation {
    private Installation() {}

    /** The jars or class folders of the five engines, and of all that they need at run time. */
    public static List<Path> libraries() {
        List<Class<?>> members = new ArrayList<>(List.of(Quinteto.class));
        if (needsAsm()) {
            members.add(asm());
        }
        members.add(Dialect.HASYA.engine().getClass());
        for (Dialect dialect : Dialect.values()) {
            members.add(dialect.engine().getFactory().getClass());
        }
        return members.stream().map(Installation::locationOf).toList();
    }

    /** The core gets its own copy of ASM when it is packaged, which {@code mvn test} does not do. */
    static boolean needsAsm() {
        return Files.isDirectory(locationOf(Dialect.HASYA.engine().getClass()));
    }

    private static Class<?> asm() {
        try {
            return Class.forName("org.objectweb.asm.ClassWriter");
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    private static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new AssertionError(e);
        }
    }

    public static String searchPath() {
        return libraries().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    public static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    /** Runs a tool of this JDK that must succeed, and gives its output and errors together. */
    public static String run(Path folder, String tool, String... arguments) throws IOException, InterruptedException {
        return Processes.run(folder, List.of(tool(tool).toString()), arguments);
    }

    /** Compiles Java sources in this process, with the arguments of {@code javac}. */
    public static void compile(List<String> arguments) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(new String[0]));
        assertEquals(0, status, () -> messages.toString(UTF_8));
    }
}
