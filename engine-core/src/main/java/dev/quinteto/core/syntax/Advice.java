package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Template;
import org.jspecify.annotations.Nullable;

/** What to tell an author who has used a word or a punctuation mark that the language does not have. */
public final class Advice {
    private final @Nullable String spelling;
    private final @Nullable String example;
    private final @Nullable Message sentence;

    private Advice(@Nullable String spelling, @Nullable String example, @Nullable Message sentence) {
        this.spelling = spelling;
        this.example = example;
        this.sentence = sentence;
    }

    /** The language has a word or mark that can take the place of the foreign word or mark. */
    public static Advice written(String spelling) {
        return new Advice(spelling, null, null);
    }

    /** The language says the same thing in another shape. The example is a line of code, which the tests run. */
    public static Advice like(String example) {
        return new Advice(null, example, null);
    }

    /** A whole sentence, in which {0} stands for what was found. */
    public static Advice say(@Template String sentence) {
        return new Advice(null, null, Message.of(sentence));
    }

    /** A whole sentence, in which {0} stands for what was found and {1} for an example that the tests run. */
    public static Advice say(@Template String sentence, String example) {
        return new Advice(null, example, Message.of(sentence));
    }

    public @Nullable String example() {
        return example;
    }

    /**
     * Builds the message.
     *
     * @param found the foreign word or mark, as the script spells it
     * @param subject what the example shows, such as "a comment"; null if the example only replaces what was found
     */
    Message about(String found, @Nullable Message subject, String language) {
        String quoted = found.contains("'") ? '"' + found + '"' : Messages.quote(found);
        if (sentence != null) {
            return example == null ? sentence.with(quoted) : sentence.with(quoted, example);
        }
        if (spelling != null) {
            return Message.of("{0} is written {1} in {2}", quoted, Messages.quote(spelling), language);
        }
        String code = String.valueOf(example);
        return subject == null
                ? Message.of("{0} is written like this in {1}: {2}", quoted, language, code)
                : Message.of("found {0}, but {1} is written like this in {2}: {3}", quoted, subject, language, code);
    }
}
