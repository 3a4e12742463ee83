package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.ScriptTask;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the examples of the first page for authors, in the host that the page describes. */
class AuthorsPageTest {
    private static final Path PAGE = Path.of("../docs/languages/README.md");

    public static final class Player {
        public int health = 10;
    }

    @EachLanguage
    void eachSectionHasAnExampleThatPrintsWhatThePageSays(Dialect dialect) throws IOException {
        List<String> sections = Pattern.compile("\n### ")
                .splitAsStream(Files.readString(PAGE))
                .skip(1)
                .toList();

        assertEquals(12, sections.size());
        assertAll(sections.stream()
                .map(section -> () -> assertEquals(
                        block(section, "text"),
                        output(dialect, block(section, dialect.language())),
                        section.lines().findFirst().orElseThrow())));
    }

    private static String block(String section, String kind) {
        Matcher block =
                Pattern.compile("```" + kind + "\n(.*?)```", Pattern.DOTALL).matcher(section);
        assertTrue(block.find(), "no " + kind + " block in " + section);
        return block.group(1);
    }

    private static String output(Dialect dialect, String script) throws Exception {
        StringWriter output = new StringWriter();
        QuintetoEngine engine = dialect.builder()
                .input(new StringReader("Ana\n"))
                .output(output)
                .build();
        Player player = new Player();
        engine.put("bag", new ArrayList<>());
        engine.put("player", player);
        engine.put("heal", (IntConsumer) amount -> player.health += amount);
        engine.put("wait", (HostFunction) arguments -> ScriptTask.PAUSE);

        engine.eval(script);
        if (engine.get("patrol") != null) {
            ScriptTask patrol = engine.start("patrol");
            while (!patrol.resume(1_000)) {
                output.write("(next turn)\n");
            }
        }
        return output.toString();
    }
}
