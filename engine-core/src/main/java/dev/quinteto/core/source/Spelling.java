package dev.quinteto.core.source;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Suggests the name that a script's author probably meant. */
public final class Spelling {
    // Bounds that keep a script full of unknown names from taking quadratic time.
    private static final int MAX_NAME = 40;
    private static final int MAX_CANDIDATES = 2_000;

    private Spelling() {}

    /** Adds "did you mean ...?" to a message about a name, if one of the candidates is near that name. */
    public static Message suggest(Message message, String name, Iterable<String> candidates) {
        return suggest(message, nearest(name, candidates));
    }

    /** Adds "did you mean ...?" to a message, unless the name that was probably meant is null. */
    public static Message suggest(Message message, @Nullable String meant) {
        return meant == null ? message : Message.of("{0}; did you mean '{1}'?", message, meant);
    }

    /** Gives the candidate that is nearest to a name, or null if no candidate is near. */
    public static @Nullable String nearest(String name, Iterable<String> candidates) {
        if (name.length() > MAX_NAME) {
            return null;
        }
        String wanted = fold(name);
        String best = "";
        int nearest = Math.min(2, name.length() / 3);
        int seen = 0;
        for (String candidate : candidates) {
            if (++seen > MAX_CANDIDATES) {
                break;
            }
            if (candidate.equals(name) || Math.abs(candidate.length() - name.length()) > nearest) {
                continue;
            }
            int distance = distance(wanted, 0, fold(candidate), 0, nearest);
            // Ties are broken alphabetically, so that the suggestion does not depend on the order of a hash table.
            if (distance < nearest || (distance == nearest && (best.isEmpty() || candidate.compareTo(best) < 0))) {
                best = candidate;
                nearest = distance;
            }
        }
        return best.isEmpty() ? null : best;
    }

    /** Gives a name in lower case and without accents, so that names which differ only in those compare as equal. */
    public static String fold(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.length() > MAX_NAME || Normalizer.isNormalized(lower, Normalizer.Form.NFD)
                ? lower
                : Normalizer.normalize(lower, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }

    /**
     * The edit distance between the rest of {@code a} and the rest of {@code b}: the fewest insertions, deletions,
     * replacements and swaps of neighbours. A result above the bound only means that the distance is above the bound.
     */
    private static int distance(String a, int fromA, String b, int fromB, int bound) {
        int i = fromA;
        int j = fromB;
        while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
            i++;
            j++;
        }
        if (i == a.length() || j == b.length()) {
            return a.length() - i + b.length() - j;
        }
        if (bound == 0) {
            return 1;
        }
        int rest = Math.min(distance(a, i + 1, b, j, bound - 1), distance(a, i, b, j + 1, bound - 1));
        rest = Math.min(rest, distance(a, i + 1, b, j + 1, bound - 1));
        if (i + 1 < a.length()
                && j + 1 < b.length()
                && a.charAt(i) == b.charAt(j + 1)
                && a.charAt(i + 1) == b.charAt(j)) {
            rest = Math.min(rest, distance(a, i + 2, b, j + 2, bound - 1));
        }
        return 1 + rest;
    }
}
