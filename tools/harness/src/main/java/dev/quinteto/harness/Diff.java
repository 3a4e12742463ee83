package dev.quinteto.harness;

import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Translator;
import java.util.ArrayList;
import java.util.List;

/** Shows how two texts differ, line by line, with the characters that a terminal hides made visible. */
public final class Diff {
    private static final int CONTEXT = 2;
    private static final int MAX_SHOWN = 60;

    /** Aligning takes the product of the two lengths, so only so many lines after the first difference are aligned. */
    private static final int MAX_ALIGNED = 1_000;

    private Diff() {}

    /** Gives the lines that are only expected after "-", and those that are only actual after "+", joined by LF. */
    public static String between(String expected, String actual) {
        return between(expected, actual, Translator.ENGLISH);
    }

    static String between(String expected, String actual, Translator translator) {
        List<String> wanted = lines(expected);
        List<String> found = lines(actual);
        int same = 0;
        while (same < Math.min(wanted.size(), found.size()) && wanted.get(same).equals(found.get(same))) {
            same++;
        }
        int start = Math.max(0, same - CONTEXT);
        List<String> shown = new ArrayList<>(List.of(
                translator.render("--- expected"),
                translator.render("+++ actual"),
                translator.render("@@ line {0} @@", start + 1)));
        shown.addAll(withoutFarContext(align(window(wanted, start), window(found, start), translator)));
        return String.join("\n", shown);
    }

    /** Each line keeps its LF, so that a missing last one is a difference. */
    private static List<String> lines(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)"));
    }

    private static List<String> window(List<String> lines, int start) {
        return lines.subList(start, Math.min(lines.size(), start + MAX_ALIGNED));
    }

    private static List<String> align(List<String> wanted, List<String> found, Translator translator) {
        // The length of the longest common subsequence of what follows i and j.
        int[][] common = new int[wanted.size() + 1][found.size() + 1];
        for (int i = wanted.size() - 1; i >= 0; i--) {
            for (int j = found.size() - 1; j >= 0; j--) {
                common[i][j] = wanted.get(i).equals(found.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        List<String> edits = new ArrayList<>();
        for (int i = 0, j = 0; i < wanted.size() || j < found.size(); ) {
            if (i < wanted.size() && j < found.size() && wanted.get(i).equals(found.get(j))) {
                edits.add(" " + visible(wanted.get(i++), translator));
                j++;
            } else if (j == found.size() || (i < wanted.size() && common[i + 1][j] >= common[i][j + 1])) {
                edits.add("-" + visible(wanted.get(i++), translator));
            } else {
                edits.add("+" + visible(found.get(j++), translator));
            }
        }
        return edits;
    }

    private static List<String> withoutFarContext(List<String> edits) {
        List<String> shown = new ArrayList<>();
        boolean skipped = false;
        for (int i = 0; i < edits.size(); i++) {
            List<String> near = edits.subList(Math.max(0, i - CONTEXT), Math.min(edits.size(), i + CONTEXT + 1));
            if (near.stream().allMatch(edit -> edit.startsWith(" "))) {
                skipped = true;
                continue;
            }
            if (shown.size() >= MAX_SHOWN) {
                shown.add("...");
                break;
            }
            if (skipped) {
                shown.add("...");
            }
            shown.add(edits.get(i));
            skipped = false;
        }
        return shown;
    }

    private static String visible(String line, Translator translator) {
        boolean ended = line.endsWith("\n");
        String text = withVisibleControls(ended ? line.substring(0, line.length() - 1) : line);
        String trimmed = text.stripTrailing();
        String shown = trimmed + "·".repeat(text.length() - trimmed.length());
        return ended ? shown : translator.render("{0}  (no line end)", shown);
    }

    /** Spells out the characters that would steer a terminal, pass for a space, or not show at all. */
    static String withVisibleControls(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean hidden = Character.isISOControl(c)
                    || (Character.isSpaceChar(c) && c != ' ')
                    || Character.getType(c) == Character.FORMAT;
            switch (c) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default -> shown.append(hidden ? "<" + Messages.codePoint(c) + ">" : String.valueOf(c));
            }
        }
        return shown.toString();
    }
}
