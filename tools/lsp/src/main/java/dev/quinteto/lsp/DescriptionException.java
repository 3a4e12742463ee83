package dev.quinteto.lsp;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Template;

/** A host's description cannot be used. The reason is for the user, and names the file. */
public final class DescriptionException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    DescriptionException(@Template String template, Object... arguments) {
        super(null, null, false, false);
        this.reason = Message.of(template, arguments);
    }

    public Message reason() {
        return reason;
    }
}
