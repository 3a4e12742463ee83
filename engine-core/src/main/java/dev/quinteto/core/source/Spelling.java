package dev.quinteto.core.source;

import java.util.Locale;

/** Suggests the name that a script's author probably meant. */
public final class Spelling {
    // Bounds that keep a script full of unknown names from taking quadratic time.
    private static final int MAX_NAME = 40;
    private static final int MAX_CANDIDATES = 2_000;

    private Spelling() {}

    /** Gives {@code "; did you mean 'x'?"}, to be appended to a message, or "" if no candidate is near. */
    public static String suggest(String name, Iterable<String> candidates) {
        if (name.length() > MAX_NAME) {
            return "";
        }
        String wanted = name.toLowerCase(Locale.ROOT);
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
            int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
            // Ties go by the alphabet, so that the order of a hash table never shows.
            if (distance < nearest || (distance == nearest && (best.isEmpty() || candidate.compareTo(best) < 0))) {
                best = candidate;
                nearest = distance;
            }
        }
        return best.isEmpty() ? "" : "; did you mean '" + best + "'?";
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
