package dev.quinteto.harness;

import dev.quinteto.QuintetoException;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Translator;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** What a run printed and how it ended, and the words for how that differs from what was expected. */
public final class Outcome {
    private final String output;
    private final NavigableMap<Integer, LineCounters.Counter> origins;
    private final @Nullable Object result;
    private final @Nullable QuintetoException failure;
    private final LineCounters.@Nullable Counter lastStatement;

    Outcome(
            String output,
            NavigableMap<Integer, LineCounters.Counter> origins,
            @Nullable Object result,
            @Nullable QuintetoException failure,
            LineCounters.@Nullable Counter lastStatement) {
        this.output = output;
        this.origins = origins;
        this.result = result;
        this.failure = failure;
        this.lastStatement = lastStatement;
    }

    public String output() {
        return output;
    }

    public @Nullable Object result() {
        return result;
    }

    public @Nullable QuintetoException failure() {
        return failure;
    }

    /** Gives a diff, under the statement that had started last when the output went wrong, if lines were traced. */
    public String explainOutput(String expected) {
        return explainOutput(expected, Translator.ENGLISH);
    }

    String explainOutput(String expected, Translator translator) {
        int same = 0;
        while (same < Math.min(expected.length(), output.length()) && expected.charAt(same) == output.charAt(same)) {
            same++;
        }
        Map.Entry<Integer, LineCounters.Counter> origin = origins.floorEntry(same);
        String headline = same == output.length()
                ? at(lastStatement, translator.render("the output ends too soon"))
                : at(origin == null ? null : origin.getValue(), translator.render("the output differs"));
        return headline + "\n" + Diff.between(expected, output, translator);
    }

    /** Says how the run ended, and where, in place of something such as "a RUNTIME error". */
    public String explainEnd(String expected) {
        return explainEnd(Message.verbatim(expected), Translator.ENGLISH);
    }

    String explainEnd(Message expected, Translator translator) {
        if (failure == null) {
            return atLastStatement(translator.render("expected {0}, but the script ended normally", expected));
        }
        return translator.render("expected {0}, but found a {1} error", expected, failure.kind()) + "\n"
                + failure.render();
    }

    /** Puts a message at the statement that started last, if lines were traced. */
    public String atLastStatement(String message) {
        return at(lastStatement, message);
    }

    private static String at(LineCounters.@Nullable Counter statement, String message) {
        return statement == null ? message : statement.diagnostic(message).render();
    }
}
