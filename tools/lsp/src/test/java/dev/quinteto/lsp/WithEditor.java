package dev.quinteto.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Gives the tests of a class one server, and a folder to edit in. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class WithEditor {
    Path folder;
    Editor editor;

    @BeforeAll
    final void startEditor(@TempDir Path temporary) throws Exception {
        folder = temporary;
        editor = new Editor(folder);
    }

    @AfterAll
    final void closeEditor() throws IOException {
        editor.close();
    }

    /** Types a script, in which {@code ¶} stands for a line end. */
    final Editor type(String fileName, String text) {
        return editor.type(fileName, text.replace('¶', '\n'));
    }

    final void save(String fileName, String text) throws IOException {
        Path file = folder.resolve(fileName);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text.replace('¶', '\n'));
    }

    static List<String> words(String text) {
        return text == null ? List.of() : List.of(text.split(" ", -1));
    }
}
