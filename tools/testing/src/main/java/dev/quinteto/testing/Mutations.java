package dev.quinteto.testing;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a source as a careless author might: mostly by whole words, so that many mutants get past the parser. */
public final class Mutations {
    private static final Pattern PIECE = Pattern.compile("\\w+|\\W");
    private static final List<String> ODD = List.of(
            "0", "-1", "255", "9223372036854775807", "1e308", "0.5", "\"\"", "\n", "\t", "\0", "“", "\uD83D", "😀");

    private Mutations() {}

    public static String mutate(String source, Random random) {
        String text = source;
        for (int edits = 1 + random.nextInt(2); edits > 0 && !text.isEmpty(); edits--) {
            List<MatchResult> pieces = PIECE.matcher(text).results().toList();
            MatchResult piece = pieces.get(random.nextInt(pieces.size()));
            String replacement = switch (random.nextInt(6)) {
                case 0 -> "";
                case 1 -> piece.group() + piece.group();
                case 2 -> ODD.get(random.nextInt(ODD.size()));
                case 3 -> pieces.get(random.nextInt(pieces.size())).group();
                default -> ofTheSameSort(piece.group(), pieces, random);
            };
            text = text.substring(0, piece.start()) + replacement + text.substring(piece.end());
        }
        return text;
    }

    private static String ofTheSameSort(String piece, List<MatchResult> pieces, Random random) {
        List<String> alike = pieces.stream()
                .map(MatchResult::group)
                .filter(other -> Character.getType(other.charAt(0)) == Character.getType(piece.charAt(0)))
                .toList();
        return alike.get(random.nextInt(alike.size()));
    }
}
