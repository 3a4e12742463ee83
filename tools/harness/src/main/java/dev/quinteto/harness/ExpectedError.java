package dev.quinteto.harness;

import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.source.Describable;
import dev.quinteto.core.source.Message;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The content of a {@code .err} file. Whatever stops a script that has started counts as RUNTIME. */
record ExpectedError(Kind kind, int line) implements Describable {
    private static final Pattern FORM = Pattern.compile("(COMPILE|RUNTIME)\\h+([0-9]{1,9})");

    /** Gives null for a text of another form. */
    static @Nullable ExpectedError parse(String text) {
        Matcher matcher = FORM.matcher(text.strip());
        return matcher.matches()
                ? new ExpectedError(Kind.valueOf(matcher.group(1)), Integer.parseInt(matcher.group(2)))
                : null;
    }

    static @Nullable ExpectedError of(@Nullable QuintetoException failure) {
        return failure == null
                ? null
                : new ExpectedError(
                        failure.kind() == Kind.COMPILE ? Kind.COMPILE : Kind.RUNTIME,
                        Math.max(0, failure.getLineNumber()));
    }

    String fileText() {
        return kind + " " + line + "\n";
    }

    @Override
    public Message describe() {
        return Message.of("a {0} error on line {1}", kind, line);
    }
}
