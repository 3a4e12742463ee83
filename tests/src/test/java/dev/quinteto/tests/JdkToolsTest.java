package dev.quinteto.tests;

import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JDK's own hosts, each in a process of its own. */
class JdkToolsTest {
    @TempDir
    Path folder;

    @EachLanguage
    void jrunscriptRunsTextAndFiles(Dialect dialect) throws Exception {
        assumeTrue(Files.isExecutable(Installation.tool("jrunscript")), "this JDK has no jrunscript");
        Files.writeString(
                folder.resolve("script"),
                lines(
                        dialect.print("engine.factory.languageName"),
                        dialect.print("engine.get(\"javax.script.filename\")")));
        String output = Installation.run(
                folder,
                "jrunscript",
                "-J-XX:TieredStopAtLevel=1",
                "-cp",
                Installation.searchPath(),
                "-l",
                dialect.language(),
                "-e",
                dialect.print("\"first\""),
                "-f",
                "script");
        // Later JDKs first warn that the tool is deprecated.
        assertTrue(output.endsWith("first\n" + dialect.engine().getFactory().getLanguageName() + "\nscript\n"), output);
    }

    @Test
    void jshellFindsAllFiveAndShowsTheirOutput() throws Exception {
        StringBuilder session = new StringBuilder("var manager = new javax.script.ScriptEngineManager();\n");
        StringBuilder expected = new StringBuilder();
        for (Dialect dialect : Dialect.values()) {
            String source = dialect.print("\"" + dialect + "\"").replace("\"", "\\\"");
            session.append("manager.getEngineByName(\"%s\").eval(\"%s\");\n".formatted(dialect.language(), source));
            expected.append(dialect).append('\n');
        }
        Files.writeString(folder.resolve("session.jsh"), session + "/exit\n");
        String output = Installation.run(
                folder,
                "jshell",
                "-J-XX:TieredStopAtLevel=1",
                "-J-Djava.util.prefs.userRoot=" + folder,
                "--no-startup",
                "--class-path",
                Installation.searchPath(),
                "session.jsh");
        assertTrue(output.endsWith(expected.toString()), output);
    }
}
