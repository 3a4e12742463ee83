package dev.quinteto.hasya.syntax;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.syntax.Parser;
import java.util.Arrays;

/**
 * The brackets that are open at some point of a text. A line end inside one is only a blank, so a bracket that is never
 * closed would swallow the rest of the file and be blamed on some later line. {@link #leftOpenIn} finds those first.
 */
final class Brackets {
    /** The parser refuses deeper nesting, so deeper brackets are only counted. */
    private static final int MAX_KNOWN = Parser.MAX_NESTING + 1;

    private static final int PASSES_PER_CHECKPOINT = 1 << 14;

    private int[] positions = new int[4];
    private int depth;

    static Brackets leftOpenIn(Diagnostics diagnostics) {
        String text = diagnostics.source().text();
        Brackets open = new Brackets();
        for (int at = 0, passes = 1; at < text.length(); at++, passes++) {
            if (passes % PASSES_PER_CHECKPOINT == 0) {
                diagnostics.pollSafepoint();
            }
            switch (text.charAt(at)) {
                case '(', '[' -> open.open(at);
                case ')', ']' -> open.close();
                case '\'', '"' -> {
                    int start = at;
                    at = endOfString(text, start);
                    if (at == text.length() || text.charAt(at) == '\n') {
                        open.abandonLineOf(text, start);
                    }
                }
                case '#' -> {
                    boolean block = text.startsWith("#/", at);
                    int end = block ? text.indexOf("/#", at + 2) : text.indexOf('\n', at);
                    if (end < 0) {
                        // An unclosed comment may well hide the closers.
                        return block ? new Brackets() : open;
                    }
                    at = block ? end + 1 : end;
                }
                default -> {}
            }
        }
        return open;
    }

    /** Where the quote is that closes a string; failing that, where its line ends. */
    private static int endOfString(String text, int start) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != text.charAt(start) && text.charAt(at) != '\n') {
            boolean escapes = text.charAt(at) == '\\' && at + 1 < text.length() && text.charAt(at + 1) != '\n';
            at += escapes ? 2 : 1;
        }
        return at;
    }

    void open(int position) {
        if (depth < MAX_KNOWN) {
            if (depth == positions.length) {
                positions = Arrays.copyOf(positions, depth * 2);
            }
            positions[depth] = position;
        }
        depth++;
    }

    void close() {
        depth = Math.max(0, depth - 1);
    }

    void closeAll() {
        depth = 0;
    }

    /** Forgets the brackets of a line, whose closers an unclosed string has probably swallowed. */
    void abandonLineOf(String text, int position) {
        int lineStart = text.lastIndexOf('\n', position);
        while (isAnyOpen() && innermost() > lineStart) {
            depth--;
        }
    }

    boolean isAnyOpen() {
        return depth > 0;
    }

    int innermost() {
        return positions[Math.min(depth, MAX_KNOWN) - 1];
    }

    boolean contains(int position) {
        return Arrays.binarySearch(positions, 0, Math.min(depth, MAX_KNOWN), position) >= 0;
    }
}
