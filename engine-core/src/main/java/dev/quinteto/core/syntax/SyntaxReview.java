package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Problem;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.syntax.Idiom.Role;
import dev.quinteto.core.syntax.Outline.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewords syntax errors that come from the habits of another language, or from a misspelt keyword.
 *
 * <p>A parser takes a foreign word for a name, and so fails only at a later token. After a parse that has failed, the
 * review reads the line of each error from the left, and blames the first word or mark on which the language's
 * {@link Phrasebook} has advice. The further errors of that line follow from the mistake, and are dropped.
 */
public final class SyntaxReview {
    // The review copies the source and matches patterns, which is too much for a huge text or a flood of errors.
    private static final int MAX_SOURCE = 1 << 20;
    private static final int MAX_REVIEWED = 100;

    /**
     * How many lines before an error are searched for the mistake. In a language that ignores line ends, the parser can
     * fail several lines after a trailing {@code ++}, or after an {@code if (x)} that it has read as a call.
     */
    private static final int LINES_BACK = 12;

    private record Mark(Pattern pattern, Function<String, @Nullable Message> answer) {}

    private final Diagnostics diagnostics;
    private final Phrasebook phrasebook;
    private final List<String> ownWords;
    private final Predicate<String> isBound;
    private final Outline outline;
    private final List<Mark> marks = new ArrayList<>();
    private final Pattern word = Outline.compile("(?<![\\w.$'])[\\pL_]\\w*+(?!\\s*:?=[^=])");
    private final Pattern statementStart = Outline.compile("(?:^|[;:{}]|\\b(?:then|else|loop|end))\\s*$");

    private SyntaxReview(
            Diagnostics diagnostics,
            Lexer<?> lexer,
            Phrasebook phrasebook,
            List<String> ownWords,
            Predicate<String> isBound) {
        this.diagnostics = diagnostics;
        this.phrasebook = phrasebook;
        this.ownWords = ownWords;
        this.isBound = isBound;
        this.outline = new Outline(diagnostics, lexer, phrasebook);
        for (Phrasebook.Rule rule : phrasebook.rules()) {
            marks.add(new Mark(Outline.compile(rule.pattern()), found -> phrasebook.answer(rule.advice(), found)));
        }
        for (Idiom idiom : Idiom.values()) {
            if (idiom.role == Role.MARK) {
                marks.add(new Mark(Outline.compile(idiom.spellings), found -> phrasebook.answer(idiom, found)));
            }
        }
    }

    /**
     * Reviews the errors that have been reported so far, which must be those of the lexer and the parser.
     *
     * @param ownWords the keywords and built-in names of the language
     * @param isBound tells whether the host or an earlier script has declared a name
     */
    public static void review(
            Diagnostics diagnostics,
            Function<Diagnostics, Lexer<?>> newLexer,
            Phrasebook phrasebook,
            List<String> ownWords,
            Predicate<String> isBound) {
        // An editor's analysis shows none of its errors, so advice would be wasted there.
        if (diagnostics.symbols() == null && diagnostics.source().text().length() <= MAX_SOURCE) {
            Lexer<?> lexer = newLexer.apply(diagnostics.forSecondReading());
            diagnostics.revise(new SyntaxReview(diagnostics, lexer, phrasebook, ownWords, isBound)::revised);
        }
    }

    private List<Problem> revised(List<Problem> errors) {
        List<Problem> revised = new ArrayList<>();
        List<Integer> explainedLines = new ArrayList<>();
        for (int i = 0; i < errors.size(); i++) {
            diagnostics.pollSafepoint();
            Problem error = errors.get(i);
            Problem mistake = i < MAX_REVIEWED
                    ? mistakeBehind(
                            error,
                            i == 0 ? Source.NO_POSITION : errors.get(i - 1).position())
                    : null;
            int line = diagnostics.source().line((mistake != null ? mistake : error).position());
            if (!explainedLines.contains(line)) {
                revised.add(mistake != null ? mistake : error);
                if (mistake != null) {
                    explainedLines.add(line);
                }
            }
        }
        return revised;
    }

    /**
     * Finds the idiom or the misspelt keyword that has probably caused an error; null if there is none.
     *
     * @param previousError the position of the previous error, whose line is not searched again
     */
    private @Nullable Problem mistakeBehind(Problem error, int previousError) {
        Line line = outline.lineAt(error.position());
        // Some errors are about a whole statement, and stand at its start.
        boolean aboutStatement = startsStatement(line, error.position() - line.start());
        Problem mark = firstMark(line, aboutStatement ? line.end() : error.position(), false);
        Problem foreign = firstWord(line, error.position());
        Problem first = foreign != null && (mark == null || foreign.position() < mark.position()) ? foreign : mark;
        if (error.isEarlyEnd()) {
            // More lines could still complete the text. The REPL tells that from the original message, so the advice is
            // appended to that message instead of replacing it.
            return first != null && isLastOnLine(line, first.position())
                    ? at(first.position(), Message.of("{0}; {1}", error.message(), first.message()))
                    : null;
        }
        for (int back = 0; back < LINES_BACK && first == null; back++) {
            line = outline.lineBefore(line);
            first = line.start() > previousError ? firstMark(line, line.end(), true) : null;
        }
        return first;
    }

    private static boolean isLastOnLine(Line line, int position) {
        return line.text().substring(position - line.start()).matches("(\\w+|\\W{1,2})\\s*");
    }

    /**
     * Finds the leftmost match in a line of a pattern that has advice.
     *
     * @param lastStart the last position at which the match may start
     * @param atLineEnd whether only a match that ends its line counts
     */
    private @Nullable Problem firstMark(Line line, int lastStart, boolean atLineEnd) {
        Problem first = null;
        for (Mark mark : marks) {
            Matcher match = mark.pattern().matcher(line.text());
            if (!match.find()) {
                continue;
            }
            int group = blamedGroup(match);
            int position = line.start() + match.start(group);
            boolean fits = position <= lastStart
                    && (first == null || position < first.position())
                    && (!atLineEnd || line.text().substring(match.end()).isBlank());
            Message advice = fits ? mark.answer().apply(match.group(group)) : null;
            if (advice != null && !startsWithDeclaredName(match.group(group))) {
                first = at(position, advice);
            }
        }
        return first;
    }

    private static int blamedGroup(Matcher match) {
        for (int group = 1; group <= match.groupCount(); group++) {
            if (match.start(group) >= 0) {
                return group;
            }
        }
        return 0;
    }

    private boolean startsWithDeclaredName(String found) {
        Matcher name = word.matcher(found);
        return name.lookingAt() && name.end() > 1 && !ownWords.contains(name.group()) && isDeclared(name.group());
    }

    private @Nullable Problem firstWord(Line line, int errorPosition) {
        int errorColumn = errorPosition - line.start();
        Matcher match = word.matcher(line.text());
        while (match.find() && match.start() <= errorColumn) {
            Message advice = ownWords.contains(match.group()) ? null : adviceOnWord(line, match, errorColumn);
            if (advice != null && !isDeclared(match.group())) {
                return at(line.start() + match.start(), advice);
            }
        }
        return null;
    }

    private @Nullable Message adviceOnWord(Line line, Matcher match, int errorColumn) {
        String found = match.group();
        String upToError = line.text().substring(match.end(), Math.max(match.end(), errorColumn));
        String rest = line.text().substring(match.end()).strip();
        boolean isAtError = match.start() == errorColumn;
        boolean isFirst = startsStatement(line, match.start());
        // If the error lies inside the parentheses after a word, the word is probably an ordinary call. The word is
        // then suspect only if its line opens a block, as "if (x) {" does.
        boolean holdsError =
                upToError.lastIndexOf('(') > upToError.lastIndexOf(')') && !(rest.endsWith("{") || rest.endsWith(":"));
        boolean beforeOperand = !rest.isEmpty() && (Character.isLetterOrDigit(rest.charAt(0)) || rest.startsWith("\""));
        boolean isSuspect = isAtError
                || (upToError.isBlank() && beforeOperand)
                || (isFirst && !holdsError && !rest.startsWith(".") && !rest.startsWith("["));

        String meant = isSuspect ? Spelling.nearest(found, ownWords) : null;

        List<Role> roles = isFirst
                ? List.of(Role.KEYWORD, Role.NAME, Role.FUNCTION, Role.INFIX)
                : isAtError ? List.of(Role.INFIX, Role.KEYWORD, Role.NAME) : List.of(Role.KEYWORD);
        Message advice = phrasebook.answer(found, isSuspect, roles);
        boolean isSameWord =
                meant != null && found.length() > 1 && Spelling.fold(meant).equals(Spelling.fold(found));
        // Built-in names have capitals, and "string s" is meant as a declaration rather than as a call of "String".
        if (meant != null && isSameWord && (advice == null || meant.equals(Spelling.fold(meant)))) {
            return phrasebook.answer(Advice.written(meant), found);
        }
        if (advice == null && meant != null && isSlip(found, meant)) {
            return Spelling.suggest(Message.of("unknown word {0}", Messages.quote(found)), meant);
        }
        return advice;
    }

    /**
     * Tells whether a word is likely to be a typing error for a similar word. Changing one letter of three makes an
     * unrelated word, such as "foo" from "for", so short words must have the same letters.
     */
    private static boolean isSlip(String found, String meant) {
        return found.length() > 3 || meant.length() != 3 || found.chars().allMatch(c -> meant.indexOf(c) >= 0);
    }

    private boolean startsStatement(Line line, int column) {
        return statementStart.matcher(line.text().substring(0, column)).find();
    }

    private boolean isDeclared(String name) {
        return outline.declares(name) || isBound.test(name);
    }

    private Problem at(int position, Message message) {
        return new Problem(diagnostics.source(), position, message);
    }
}
