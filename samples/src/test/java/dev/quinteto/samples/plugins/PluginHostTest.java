package dev.quinteto.samples.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.script.ScriptException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginHostTest {
    private final List<String> log = new ArrayList<>();
    private Path plugin;
    private PluginHost<ChatFilter> host;

    @BeforeEach
    void loadOnePlugin(@TempDir Path folder) throws IOException {
        plugin = folder.resolve("mark.hsy");
        host = new PluginHost<>(folder, ChatFilter.class, log::add);
        Files.writeString(folder.resolve("notes.txt"), "no script");
        save("def rewrite(m): retorno m + '!'");
    }

    @Test
    void reloadsAScriptOnlyWhenItHasChanged() throws Exception {
        host.refresh();
        assertEquals("hi!", rewrite("hi"));

        save("def rewrite(m): retorno m + '?'");

        assertEquals("hi?", rewrite("hi"));
        assertEquals(List.of("loaded mark.hsy", "reloaded mark.hsy"), log);
    }

    @ParameterizedTest
    @ValueSource(strings = {"def rewrite(m: retorno", "def rewrite(m): retorno 'new'\n1 / 0", "def other(): pasar"})
    void aBrokenEditLeavesTheOldVersionRunning(String edit) throws Exception {
        save(edit);
        host.refresh();

        assertEquals("hi!", rewrite("hi"));
        assertLinesMatch(List.of("loaded mark.hsy", "(?s)keeping the old mark.hsy: .+"), log);
    }

    @Test
    void dropsADeletedScript() throws IOException {
        Files.delete(plugin);
        host.refresh();

        assertEquals(List.of(), host.plugins());
    }

    @Test
    void theChatRunsTheSamplePlugins() throws IOException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();

        Chat.run(
                Path.of("plugins"),
                new BufferedReader(new StringReader("Oh heck\nSTOP IT\n")),
                new PrintStream(output, true, UTF_8));

        assertEquals(
                List.of(
                        "* loaded 1-manners.hsy",
                        "* loaded 2-calm.edlg",
                        "* loaded 3-number.hz",
                        "#1 Oh ****",
                        "#2 stop it"),
                output.toString(UTF_8).lines().toList());
    }

    private void save(String source) throws IOException {
        Files.writeString(plugin, source);
        host.refresh();
    }

    private String rewrite(String message) throws ScriptException {
        return host.plugins().get(0).rewrite(message);
    }
}
