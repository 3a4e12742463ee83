package dev.quinteto.tests;

import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.jupiter.api.io.TempDir;

/** Ant's {@code <script>} task. */
class AntTest {
    @TempDir
    Path folder;

    private Project build(Dialect dialect, boolean compiled, String source) throws IOException {
        Path file = Files.writeString(folder.resolve("build.xml"), """
            <project name="demo">
              <property name="greeting" value="hola"/>
              <target name="%s">
                <script language="%s" compiled="%s"><![CDATA[%s]]></script>
              </target>
            </project>
            """.formatted(dialect.builtIn(), dialect.language(), compiled, source));
        Project project = new Project();
        project.init();
        ProjectHelper.configureProject(project, file.toFile());
        project.executeTarget(dialect.builtIn());
        return project;
    }

    @EachLanguage
    void aScriptReadsAndSetsProperties(Dialect dialect) throws IOException {
        String source = lines(
                dialect.statement("project.setProperty(\"echo\", greeting)"),
                dialect.statement("project.setProperty(\"task\", self.taskName)"));
        for (boolean compiled : List.of(false, true)) {
            Project project = build(dialect, compiled, source);
            assertEquals("hola script", project.getProperty("echo") + " " + project.getProperty("task"));
        }
    }

    @EachLanguage
    void aFailureKeepsItsLine(Dialect dialect) {
        BuildException failure = assertThrows(BuildException.class, () -> build(dialect, false, "\n" + dialect.failing()));
        assertTrue(failure.getMessage().contains("at line number 2"), failure.getMessage());
    }

    @EachLanguage
    void antsOwnFailurePassesThrough(Dialect dialect) {
        BuildException failure = assertThrows(BuildException.class, () -> build(dialect, false, "project.executeTarget(\"absent\")"));
        assertTrue(failure.getMessage().startsWith("Target \"absent\" does not exist"), failure.getMessage());
    }
}
