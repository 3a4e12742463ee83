package dev.quinteto.cli;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Template;

/** A command cannot do what it was asked. The reason is for the user. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final int exitCode;
    private final transient Message reason;

    Refusal(int exitCode, @Template String template, Object... arguments) {
        super(null, null, false, false);
        this.reason = Message.of(template, arguments);
        this.exitCode = exitCode;
    }

    Message reason() {
        return reason;
    }

    int exitCode() {
        return exitCode;
    }
}
