package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Diagnostic;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.source.Encodings;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.util.List;

/** What Jazzer calls in the {@code fuzz} profile: any bytes must give diagnostics, a result or a script's error. */
public final class FuzzTarget {
    private static final Limits SMALL =
            Limits.defaults().withMaxSteps(2_000).withMaxAllocatedBytes(100_000).withMaxCallDepth(50);
    private static final Scripts SCRIPTS = new Scripts(System.getProperty("language"))
            .withInput("1\n2.5\ntrue\nword\n")
            .with(builder -> builder.limits(SMALL));

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String source = Encodings.decode(bytes);
        List<Diagnostic> errors = SCRIPTS.engine().check(source);
        for (Diagnostic error : errors) {
            assertTrue(error.line() >= 1 && error.column() >= 1, error::toString);
            assertTrue(error.render().startsWith(error.toString()));
        }
        QuintetoException failure = SCRIPTS.run(source, Way.INTERPRET).failure();
        if (failure != null && failure.getCause() != null) {
            throw new AssertionError("there is no host to blame", failure.getCause());
        }
        assertEquals(!errors.isEmpty(), failure != null && failure.kind() == QuintetoException.Kind.COMPILE);
    }
}
