package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Granted directories, for the three languages that have files. */
class FilesTest {
    @TempDir
    Path temporary;

    /** A way to read a file whose content stands for the text "secret", and the file's extension. */
    enum Reading {
        HASYA_IMPORT(Dialect.HASYA, "desde %s importar text\ntext", "text = 'secret'", ".hsy"),
        ENDERLANG_BARREL(Dialect.ENDERLANG, "barrel.read(\"%s.txt\")", "secret", ".txt"),
        WARDSCRIPT_IMPORT(Dialect.WARDSCRIPT, "import(\"%s\")", "$module := \"secret\";", ".ward"),
        WARDSCRIPT_OPEN(Dialect.WARDSCRIPT, "import(\"file\").open(\"%s.txt\", 1):gets(99)", "secret", ".txt");

        private final Dialect dialect;
        private final String template;
        private final String content;
        private final String extension;

        Reading(Dialect dialect, String template, String content, String extension) {
            this.dialect = dialect;
            this.template = template;
            this.content = content;
            this.extension = extension;
        }

        Path create(Path folder, String name) throws IOException {
            return Files.writeString(folder.resolve(name + extension), content);
        }

        Object read(Path granted, String name) throws QuintetoException {
            return dialect.builder().files(granted).build().eval(template.replace("%s", name));
        }
    }

    private static String writing(Dialect dialect, String name) {
        return dialect == Dialect.ENDERLANG
                ? "barrel.write(\"" + name + "\", \"año\");"
                : "import(\"file\").open(\"" + name + "\", 2):puts(\"año\");";
    }

    @ParameterizedTest
    @EnumSource
    void thereAreNoFilesUnlessADirectoryIsGranted(Reading reading) throws Exception {
        reading.create(temporary, "notes");
        QuintetoEngine engine = reading.dialect.engine();
        String source = reading.template.replace("%s", "notes");
        assertFails(Kind.RUNTIME, "quinteto.files", () -> engine.eval(source));
        engine.put("quinteto.files", temporary.toString());
        assertEquals("secret", engine.eval(source));
    }

    @ParameterizedTest
    @EnumSource
    void nothingOutsideTheDirectoryCanBeRead(Reading reading) throws IOException {
        Path granted = Files.createDirectories(temporary.resolve("granted"));
        Path outside = reading.create(temporary, "outside");
        Files.createSymbolicLink(granted.resolve("link" + reading.extension), outside);
        Files.createSymbolicLink(granted.resolve("up"), temporary);
        // Hasya imports by a bare name, so only a link could lead it out.
        List<String> names = reading == Reading.HASYA_IMPORT
                ? List.of("link")
                : List.of("link", "../outside", "a/../../outside", "up/outside", temporary + "/outside");
        for (String name : names) {
            assertFails(Kind.RUNTIME, "granted directory", () -> reading.read(granted, name));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ENDERLANG", "WARDSCRIPT"})
    void nothingOutsideTheDirectoryCanBeWritten(Dialect dialect) throws IOException {
        Path granted = Files.createDirectories(temporary.resolve("granted"));
        Path outside = temporary.resolve("outside");
        Files.createSymbolicLink(granted.resolve("dangling"), outside);
        Files.createSymbolicLink(granted.resolve("up"), temporary);
        QuintetoEngine engine = dialect.builder().files(granted).build();
        for (String name : List.of("../outside", outside.toString(), "dangling", "up/outside")) {
            assertFails(Kind.RUNTIME, "granted directory", () -> engine.eval(writing(dialect, name)));
        }
        assertFalse(Files.exists(outside));
    }

    @ParameterizedTest
    @EnumSource
    void aLinkWithinTheDirectoryIsFollowed(Reading reading) throws Exception {
        Files.createSymbolicLink(temporary.resolve("link" + reading.extension), reading.create(temporary, "notes"));
        assertEquals("secret", reading.read(temporary, "link"));
    }

    @Test
    void removingALinkLeavesWhatItLeadsTo() throws Exception {
        Path granted = Files.createDirectories(temporary.resolve("granted"));
        Path folder = Files.createDirectories(granted.resolve("folder"));
        List<Path> targets = List.of(
                Files.writeString(granted.resolve("notes"), ""),
                Files.writeString(temporary.resolve("outside"), ""),
                folder);
        QuintetoEngine engine = Dialect.WARDSCRIPT.builder().files(granted).build();
        engine.eval("remove := import(\"file\").remove;");
        for (Path target : targets) {
            Path link = Files.createSymbolicLink(folder.resolve("link"), target);
            assertNumber(0, engine.eval("remove(\"folder/link\")"));
            assertFalse(Files.isSymbolicLink(link));
            assertTrue(Files.exists(target));
        }
        Files.createSymbolicLink(granted.resolve("dangling"), granted.resolve("absent"));
        assertNumber(0, engine.eval("remove(\"dangling\")"));
        assertNumber(1, engine.eval("remove(\"folder\")"));
        Files.createSymbolicLink(granted.resolve("up"), temporary);
        Path outerLink = Files.createSymbolicLink(temporary.resolve("link"), targets.get(0));
        for (String name : List.of("../link", "up/outside", outerLink.toString())) {
            assertFails(Kind.RUNTIME, "granted directory", () -> engine.eval("remove(\"" + name + "\")"));
        }
        assertThrows(QuintetoException.class, () -> engine.eval("remove(\"up/link\")"));
        assertTrue(Files.isSymbolicLink(outerLink) && Files.exists(targets.get(0)));
    }

    @ParameterizedTest
    @EnumSource
    void anyFileSystemCanBeRead(Reading reading) throws Exception {
        try (FileSystem zip = newZip();
                FileSystem memory = Jimfs.newFileSystem(Configuration.windows())) {
            for (FileSystem system : List.of(zip, memory)) {
                Path granted = Files.createDirectories(system.getPath("scripts"));
                reading.create(granted, "notes");
                assertEquals("secret", reading.read(granted, "notes"));
                Path script = Files.writeString(granted.resolve("main"), "1 + 2");
                assertNumber(3, reading.dialect.engine().eval(script));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ENDERLANG", "WARDSCRIPT"})
    void whatWasWrittenIsThereWhenTheRunEnds(Dialect dialect) throws Exception {
        try (FileSystem zip = newZip();
                FileSystem memory = Jimfs.newFileSystem(Configuration.unix())) {
            for (Path granted :
                    List.of(temporary, zip.getPath("/"), memory.getPath("").toAbsolutePath())) {
                QuintetoEngine engine = dialect.builder().files(granted).build();
                assertThrows(
                        QuintetoException.class, () -> engine.eval(lines(writing(dialect, "save"), dialect.failing())));
                assertEquals("año", Files.readString(granted.resolve("save")));
            }
        }
    }

    @Test
    void aFileThatAScriptLeavesOpenIsClosed() throws Exception {
        try (FileSystem zip = newZip()) {
            QuintetoEngine engine =
                    Dialect.WARDSCRIPT.builder().files(zip.getPath("/")).build();
            engine.eval("kept := import(\"file\").open(\"log\", 2); kept:puts(\"a\");");
            // A zip shows an entry only once its channel is closed.
            assertEquals("a", Files.readString(zip.getPath("log")));
        }
    }

    private FileSystem newZip() throws IOException {
        return FileSystems.newFileSystem(temporary.resolve("pack.zip"), Map.of("create", "true"));
    }
}
