package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Console;
import dev.quinteto.Diagnostic;
import dev.quinteto.Limits;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.source.Encodings;
import java.io.StringReader;
import java.io.Writer;
import java.time.Duration;
import java.util.List;

/** What Jazzer calls in the {@code fuzz} profile: any bytes must give diagnostics, a result or a script's error. */
public final class FuzzTarget {
    private static final Quinteto.Builder ENGINES = Quinteto.builder(System.getProperty("language"))
            .limits(Limits.defaults().withMaxSteps(300).withMaxAllocatedBytes(100_000))
            .output(Writer.nullWriter())
            .errorOutput(Writer.nullWriter())
            .seed(1)
            .console(new Console() {
                @Override
                public void sleep(Duration duration) {}
            });

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String source = Encodings.decode(bytes);
        QuintetoEngine engine =
                ENGINES.input(new StringReader("1\n2.5\ntrue\nword\n")).build();
        List<Diagnostic> errors = engine.check(source);
        for (Diagnostic error : errors) {
            assertTrue(error.line() >= 1 && error.column() >= 1, error::toString);
        }
        try {
            engine.eval(source);
            assertEquals(List.of(), errors);
        } catch (QuintetoException failure) {
            if (failure.getCause() != null) {
                throw new AssertionError("there is no host to blame", failure.getCause());
            }
            assertEquals(!errors.isEmpty(), failure.kind() == QuintetoException.Kind.COMPILE, failure.render());
        }
    }
}
