package dev.quinteto.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void runsNothingAndSaysNothingOfGoodScripts() throws IOException {
        assertEquals(
                Session.printing(""), Session.of("check", write("a.hsy", "mostrar(1 / 0)"), write("b.hz", "out->1")));
    }

    @Test
    void listsEveryErrorOfEveryFile() throws IOException {
        Session check = Session.of("check", write("a.dvx", "int a = true\nbool b = 1"), write("b.hz", "out->;"));

        assertEquals(65, check.exitCode());
        assertLinesMatch(
                List.of(
                        ".*a.dvx:1:\\d+: .+",
                        "  int a = true",
                        " +\\^",
                        ".*a.dvx:2:\\d+: .+",
                        "  bool b = 1",
                        " +\\^",
                        ".*b.hz:1:6: .+",
                        "  out->;",
                        "       ^"),
                check.errors().lines().toList());
    }

    @Test
    void usesTheNearestDescriptionOfTheHost() throws IOException {
        QuintetoEngine engine = Quinteto.builder("heza").build();
        engine.put("jump", (Runnable) () -> {});
        engine.describeHost(folder);
        Files.createDirectories(folder.resolve("bots"));
        assertEquals(
                Session.printing(""),
                Session.of("check", write("bots/a.dvx", "jump()"), write("bots/a.hsy", "jump()")));

        Session check = Session.of("check", write("bots/a.hsy", "jmup()"));
        assertEquals(65, check.exitCode());
        assertLinesMatch(
                List.of(".*a.hsy:1:1: unknown function 'jmup'; did you mean 'jump'\\?", ">>>>"),
                check.errors().lines().toList());
    }

    @Test
    void saysOnceThatADescriptionIsDamaged() throws IOException {
        write("quinteto-host.json", "{");
        Session check = Session.of("check", "--locale", "es", write("a.hz", "out->1"), write("b.hz", "out->1"));

        assertEquals(66, check.exitCode());
        assertLinesMatch(
                List.of("quinteto: la descripción del anfitrión .*quinteto-host.json está dañada: .*"),
                check.errors().lines().toList());
    }

    @Test
    void goesOnAfterAMissingFile() throws IOException {
        Session check = Session.of("check", "absent.hz", write("a.hsy", "1 +"));

        assertEquals(66, check.exitCode());
        assertLinesMatch(
                List.of("quinteto: cannot read absent.hz: there is no such file", ".*a.hsy:1:.*", ">>>>"),
                check.errors().lines().toList());
    }

    @Test
    void checksTheScriptsInAFolderAndBelow() throws IOException {
        Files.createDirectories(folder.resolve("deep/er"));
        Files.createDirectories(folder.resolve(".hidden"));
        write("a.hsy", "1 +");
        write("deep/er/b.HZ", "out->;");
        write("good.dvx", "writeln 1");
        write("notes.txt", ")");
        write(".hidden/c.hsy", ")");

        Session check = Session.of("check", folder);

        assertEquals(65, check.exitCode());
        assertLinesMatch(
                List.of(".*a.hsy:1:.*", ">> 2 >>", ".*b.HZ:1:.*", "  out->;", " +\\^"),
                check.errors().lines().toList());
        assertEquals(Session.printing(""), Session.of("check", "-l", "devanix", folder));
    }

    @Test
    void doesNotPassAFolderWithoutScripts() {
        Session check = Session.of("check", folder);

        assertEquals(66, check.exitCode());
        assertLinesMatch(
                List.of("quinteto: found no script in .*"),
                check.errors().lines().toList());
    }

    @Test
    void coloursOnATerminal() {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Streams terminal =
                new Streams(
                        new ByteArrayInputStream("2 ^ 3".getBytes(UTF_8)), OutputStream.nullOutputStream(), errors) {
                    @Override
                    boolean colours(int stream) {
                        return true;
                    }
                };

        Main.execute(List.of("check", "-l", "hasya", "-"), terminal);

        assertLinesMatch(
                List.of("<1m><stdin>:1:3: <1;31m>.+<0m>", "  2 ^ 3", "    <1;31m>^<0m>"),
                errors.toString(UTF_8)
                        .replaceAll("\\e\\[([0-9;]+m)", "<$1>")
                        .lines()
                        .toList());
    }

    private Path write(String name, String source) throws IOException {
        return Files.writeString(folder.resolve(name), source);
    }
}
