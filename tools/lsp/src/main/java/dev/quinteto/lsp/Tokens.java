package dev.quinteto.lsp;

import dev.quinteto.core.symbols.Lexeme;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** The tokens of a source, known by their indexes. An index that is out of range gives a token that matches nothing. */
final class Tokens {
    static final int NONE = -1;

    private static final Lexeme NO_TOKEN = new Lexeme(Lexeme.Kind.PUNCTUATION, "", 0, 0);
    private static final List<String> OPENERS = List.of("(", "[", "{");
    private static final List<String> CLOSERS = List.of(")", "]", "}");

    private final List<Lexeme> all;
    private final int[] starts;
    private final int[] partners;

    Tokens(List<Lexeme> all) {
        this.all = all;
        this.starts = new int[all.size()];
        this.partners = new int[all.size()];
        Arrays.fill(partners, NONE);
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < starts.length; i++) {
            starts[i] = all.get(i).start();
            if (isOpener(i)) {
                open.push(i);
            } else if (isCloser(i)
                    && !open.isEmpty()
                    && CLOSERS.indexOf(get(i).text())
                            == OPENERS.indexOf(get(open.element()).text())) {
                partners[i] = open.pop();
                partners[partners[i]] = i;
            }
        }
    }

    int count() {
        return starts.length;
    }

    Lexeme get(int index) {
        return index >= 0 && index < starts.length ? all.get(index) : NO_TOKEN;
    }

    /** The last token that starts at or before a position. */
    int lastFrom(int position) {
        int found = Arrays.binarySearch(starts, position);
        return found >= 0 ? found : -found - 2;
    }

    /** The token that a position lies in. */
    int at(int position) {
        int index = lastFrom(position);
        return position < get(index).end() ? index : NONE;
    }

    /** The word or string that a cursor is in or just after. */
    int underCursor(int position) {
        int index = at(position);
        return get(index).isWord() || get(index).kind() == Lexeme.Kind.STRING
                ? index
                : get(at(position - 1)).isWord() ? at(position - 1) : NONE;
    }

    boolean isOpener(int index) {
        return get(index).kind() == Lexeme.Kind.PUNCTUATION
                && OPENERS.contains(get(index).text());
    }

    boolean isCloser(int index) {
        return get(index).kind() == Lexeme.Kind.PUNCTUATION
                && CLOSERS.contains(get(index).text());
    }

    /** The bracket that opens or closes the one at an index. */
    int partner(int index) {
        return index >= 0 && index < partners.length ? partners[index] : NONE;
    }

    /** Tells whether a token is the callee of a call. */
    boolean isCalled(int index) {
        return get(index + 1).is("(");
    }

    /** The indexes of the words with a spelling. */
    int[] spelled(String word) {
        return IntStream.range(0, count())
                .filter(i -> get(i).isWord() && get(i).text().equals(word))
                .toArray();
    }
}
