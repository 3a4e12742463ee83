package dev.quinteto.cli;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Translator;
import dev.quinteto.harness.SourceText;
import java.io.IOException;
import java.nio.file.FileSystemException;

/** Tells the user, on standard error, what went wrong. Each method gives the exit code that goes with it. */
final class Reporter {
    private static final String BOLD = "\u001B[1m";
    private static final String BOLD_RED = "\u001B[1;31m";
    private static final String PLAIN = "\u001B[0m";

    private final Streams streams;

    Reporter(Streams streams) {
        this.streams = streams;
    }

    int report(Diagnostic diagnostic) {
        print(coloured(diagnostic, diagnostic.render()));
        return ExitCode.COMPILE;
    }

    int report(QuintetoException failure) {
        IOException unwritable = streams.output().failure();
        if (unwritable != null) {
            return report(unwritable);
        }
        QuintetoException shown = failure.kind() == Kind.CANCELLED ? inTheUsersTerms(failure) : failure;
        // A terminal has echoed ^C, and left its cursor there.
        print((failure.kind() == Kind.CANCELLED ? "\n" : "") + coloured(shown.diagnostic(), shown.render()));
        return ExitCode.of(failure);
    }

    int report(Refusal refusal) {
        complain(refusal.reason());
        return refusal.exitCode();
    }

    int report(IOException problem) {
        String message = String.valueOf(problem.getMessage());
        if (problem instanceof FileSystemException file) {
            complain(Message.of("cannot use {0}: {1}", String.valueOf(file.getFile()), SourceText.reason(file)));
        } else if (streams.output().failure() == null) {
            complain(Message.verbatim(message));
        } else if (!streams.outputIsPipe()) {
            // A reader that has had enough, as in "quinteto run x | head", needs no word.
            complain(Message.of("cannot write the output: {0}", message));
        }
        return ExitCode.FAILURE;
    }

    /** Here nothing but Ctrl-C cancels a script. */
    private QuintetoException inTheUsersTerms(QuintetoException cancelled) {
        Translator translator = streams.translator();
        Diagnostic at = cancelled.diagnostic();
        Diagnostic stopped = new Diagnostic(
                at.file(), at.line(), at.column(), translator.render("stopped by Ctrl-C"), at.sourceLine());
        return ScriptError.exception(Kind.CANCELLED, stopped, cancelled.scriptStack(), null, translator);
    }

    /** Colours a rendering that begins with the diagnostic's own. */
    private String coloured(Diagnostic diagnostic, String rendering) {
        if (!streams.colours(Streams.ERROR)) {
            return rendering;
        }
        String headline = diagnostic.toString();
        int placeLength = headline.length() - diagnostic.message().length();
        String rest = rendering.substring(headline.length());
        return BOLD
                + headline.substring(0, placeLength)
                + BOLD_RED
                + diagnostic.message()
                + PLAIN
                + rest.replaceFirst("^(\n.*\n\\s*)\\^", "$1" + BOLD_RED + "^" + PLAIN);
    }

    private void complain(Message message) {
        print("quinteto: " + streams.translator().render(message));
    }

    private void print(String text) {
        try {
            if (streams.isTerminal(Streams.OUTPUT)) {
                streams.output().endLine();
            }
            streams.error().write(text + "\n");
        } catch (IOException nowhereToSayIt) {
            // The exit code still tells.
        }
    }
}
