package dev.quinteto.harness;

import static java.util.Objects.requireNonNull;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.engine.Engine;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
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
        Runner runner = ((Engine) Quinteto.builder(language).build()).runner();
        try (InputStream text = Files.newInputStream(file)) {
            return (String) requireNonNull(runner.execute(new Listing(Source.read(file.toString(), text))));
        }
    }

    /** Compiles a source without running it. A name that the source does not declare is taken for the host's. */
    private static final class Listing extends Job {
        private final Source source;

        Listing(Source source) {
            this.source = source;
        }

        @Override
        protected Source source() {
            return source;
        }

        @Override
        protected boolean runsCode() {
            return false;
        }

        @Override
        protected String perform(Run run) {
            return IrPrinter.print(Compilation.compile(run, source, run.runner.namespace(run.context), true).main);
        }
    }
}
