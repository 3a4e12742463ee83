package dev.quinteto.cli;

import dev.quinteto.QuintetoException;
import java.io.IOException;

/** The exit codes that are not a script's own. They are those of BSD's {@code sysexits.h}. */
final class ExitCode {
    static final int OK = 0;
    static final int USAGE = 64;
    static final int COMPILE = 65;
    static final int UNREADABLE = 66;
    static final int FAILURE = 70;

    private ExitCode() {}

    static int of(QuintetoException failure) {
        if (failure.kind() != QuintetoException.Kind.COMPILE) {
            return FAILURE;
        }
        return failure.getCause() instanceof IOException ? UNREADABLE : COMPILE;
    }
}
