package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertNumber;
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
    private static final String SCRIPT = "<script language='%s'><![CDATA[%s]]></script>";
    private static final String COMPILED =
            "<scriptdef name='mine' language='%s' compiled='true'><![CDATA[%s]]></scriptdef> <mine/> <mine/>";

    @TempDir
    Path folder;

    private Project build(Dialect dialect, String tasks, String source) throws IOException {
        Path file = Files.writeString(folder.resolve("build.xml"), """
            <project name="demo">
              <property name="greeting" value="hola"/>
              <target name="%s">
                %s
              </target>
            </project>
            """.formatted(
                        dialect.builtIn(), tasks.formatted(dialect.language(), source)));
        Project project = new Project();
        project.init();
        ProjectHelper.configureProject(project, file.toFile());
        project.executeTarget(dialect.builtIn());
        return project;
    }

    @EachLanguage
    void aScriptReadsAndSetsProperties(Dialect dialect) throws IOException {
        String source = lines(
                dialect.statement("project.setProperty(\"echo\", project.getProperty(\"greeting\"))"),
                dialect.statement("project.setProperty(\"task\", self.taskName)"));
        assertEquals(
                "hola",
                build(dialect, SCRIPT, "project.setProperty(\"bound\", greeting)")
                        .getProperty("bound"));
        for (String tasks : List.of(SCRIPT, COMPILED)) {
            Project project = build(dialect, tasks, source);
            assertEquals(
                    tasks.equals(SCRIPT) ? "hola script" : "hola mine",
                    project.getProperty("echo") + " " + project.getProperty("task"));
        }
    }

    @EachLanguage
    void aTargetDoesNotHideTheBuiltInOfItsName(Dialect dialect) throws IOException {
        String source = lines(
                dialect.declare("n", dialect.callOfBuiltIn()), dialect.statement("project.addReference(\"n\", n)"));
        assertNumber(1, build(dialect, SCRIPT, source).getReference("n"));
    }

    @EachLanguage
    void aFailureKeepsItsLine(Dialect dialect) {
        BuildException failure =
                assertThrows(BuildException.class, () -> build(dialect, SCRIPT, "\n" + dialect.failing()));
        assertTrue(failure.getMessage().contains("at line number 2"), failure.getMessage());
    }

    @EachLanguage
    void antsOwnFailurePassesThrough(Dialect dialect) {
        BuildException failure =
                assertThrows(BuildException.class, () -> build(dialect, SCRIPT, "project.executeTarget(\"absent\")"));
        assertTrue(failure.getMessage().startsWith("Target \"absent\" does not exist"), failure.getMessage());
    }
}
