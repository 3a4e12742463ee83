package dev.quinteto.harness;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.engine.Engine;
import dev.quinteto.core.engine.Script;
import dev.quinteto.core.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints the IR of script files, for maintainers. It is no part of the command line, whose flags last for ever. */
public final class PrintIr {
    private PrintIr() {}

    public static void main(String[] files) throws IOException, QuintetoException {
        for (String file : files) {
            System.out.print(of(Path.of(file)));
        }
    }

    public static String of(Path file) throws IOException, QuintetoException {
        String language = new Languages().of(file);
        if (language == null) {
            throw new IllegalArgumentException("no language has the extension of " + file);
        }
        Engine engine = (Engine) Quinteto.builder(language).build();
        try (InputStream text = Files.newInputStream(file)) {
            return new Script(engine.runner(), Source.read(file.toString(), text)).printIr();
        }
    }
}
