package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.syntax.Idiom.Role;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One language's table of {@link Advice} on the {@link Idiom idioms} of other languages. The table is consulted only
 * after an error: by {@link SyntaxReview} for a syntax error, and through the methods here for an unknown name or
 * member.
 */
public abstract class Phrasebook {
    /**
     * A mistake that is peculiar to the language. The pattern is matched as the patterns of {@link Idiom} are, and
     * takes precedence over them.
     */
    public record Rule(String pattern, Advice advice) {}

    private final String language;

    protected Phrasebook(String language) {
        this.language = language;
    }

    /**
     * Gives the advice on an idiom; null if there is none, as when the language has that word or mark itself.
     *
     * @param found the word or mark as the script spells it
     */
    public abstract @Nullable Advice advice(Idiom idiom, String found);

    public abstract List<Rule> rules();

    /** A regular expression that matches a line where a name is declared, once {@code §} has replaced that name. */
    protected abstract String declaration();

    /** The rule for a single '=' in a condition. The two patterns match the text before and after the '='. */
    protected static Rule assignmentInCondition(String before, String after) {
        return new Rule(
                before + "(?<![-+*/%=!<>~:])(=)(?![=<>])" + after, Advice.say("{0} assigns; to compare, write '=='"));
    }

    /** Advice that is the same in each language that lacks the idiom. */
    protected static @Nullable Advice commonAdvice(Idiom idiom, String found) {
        return switch (idiom) {
            case REVERSED_COMPARISON -> Advice.written(found.substring(1) + "=");
            case MATH -> Advice.say("there is no {0}; a function is called by its name alone");
            case MODIFIER -> Advice.say("a declaration takes no {0}; leave it out");
            case TRY -> Advice.say("there is no {0}, since an error always ends the script; test the values first");
            case PASS -> Advice.say("there is no {0}; a block can be empty, so leave it out");
            case GOTO -> Advice.say("there is no {0}; use a loop or a function");
            case NEW -> Advice.say("there is no {0}; a value is made by declaring it or by writing it out");
            default -> null;
        };
    }

    /**
     * Adds advice or a spelling suggestion to the error about a variable or function that nobody has declared.
     *
     * @param meant the nearest name that exists, if any is near
     * @param ownWords the keywords and built-in names of the language
     */
    public final Message unknownName(Message complaint, String name, @Nullable String meant, List<String> ownWords) {
        List<Role> roles = List.of(Role.NAME, Role.FUNCTION, Role.KEYWORD, Role.INFIX);
        Message advice = ownWords.contains(name) ? null : answer(name, false, roles);
        // Heza's own 'Sqrt' is a better answer to 'sqrt' than the library is.
        boolean differsInCase = name.equalsIgnoreCase(meant);
        return complete(complaint, name, meant, ownWords, differsInCase ? advice : LibraryAdvice.after(advice, name));
    }

    /** As {@link #unknownName}, for a word that stands before a name as a type would. */
    public final Message unknownType(Message complaint, String name, @Nullable String meant, List<String> ownWords) {
        Message advice = answer(name, true, List.of(Role.KEYWORD, Role.NAME));
        return complete(complaint, name, meant != null ? meant : Spelling.nearest(name, ownWords), ownWords, advice);
    }

    /** Adds advice or a spelling suggestion to the error about an unknown member of a list or other script value. */
    public final Message unknownMember(Message complaint, String name, Collection<String> members) {
        Message advice = answer(name, false, List.of(Role.FUNCTION, Role.MEMBER));
        return complete(complaint, name, Spelling.nearest(name, members), members, advice);
    }

    private static Message complete(
            Message complaint,
            String name,
            @Nullable String meant,
            Collection<String> ownWords,
            @Nullable Message advice) {
        boolean isOwnWord = meant != null && ownWords.contains(meant);
        // A name that differs only in case is taken for the name meant. The exception is a built-in with capitals, such
        // as FUNCTION: whoever writes "function" more likely needs the advice.
        if (advice == null
                || (name.equalsIgnoreCase(meant)
                        && (!isOwnWord || Spelling.fold(name).equals(meant)))) {
            return Spelling.suggest(complaint, meant);
        }
        // If the script itself declares a similar name, both the suggestion and the advice are plausible.
        return meant == null || isOwnWord
                ? Message.of("{0}; {1}", complaint, advice)
                : Message.of("{0} (did you mean '{1}'?); {2}", complaint, meant, advice);
    }

    /** The advice on a word, if the word spells an idiom. The parameters are those of {@link Idiom#of}. */
    final @Nullable Message answer(String word, boolean everyday, List<Role> roles) {
        Idiom idiom = Idiom.of(word.startsWith("'") ? "'" : Spelling.fold(word), everyday, roles);
        return idiom == null ? null : answer(idiom, word);
    }

    final @Nullable Message answer(Idiom idiom, String found) {
        Advice advice = advice(idiom, found);
        return advice == null ? null : advice.about(found, idiom.subject(), language);
    }

    final Message answer(Advice advice, String found) {
        return advice.about(found, null, language);
    }
}
