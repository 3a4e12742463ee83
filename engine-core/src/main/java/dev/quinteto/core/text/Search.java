package dev.quinteto.core.text;

import dev.quinteto.core.limits.Meter;

/**
 * Substring search. A pattern that nearly matches everywhere takes quadratic time, so the work is charged as it is
 * done.
 */
final class Search {
    private Search() {}

    static int indexOf(Meter meter, Text text, Text pattern, int from) {
        int last = text.length() - pattern.length();
        if (pattern.isEmpty()) {
            return from <= last ? from : -1;
        }
        int first = pattern.codePointAt(0);
        for (int i = from; i <= last; i++) {
            Text.chargeScanAt(meter, i);
            if (text.codePointAt(i) == first && text.matchLength(meter, i, pattern) == pattern.length()) {
                return i;
            }
        }
        return -1;
    }

    static long count(Meter meter, Text text, Text pattern) {
        if (pattern.isEmpty()) {
            return text.length() + 1L;
        }
        long count = 0;
        int found = indexOf(meter, text, pattern, 0);
        while (found >= 0) {
            meter.step();
            count++;
            found = indexOf(meter, text, pattern, found + pattern.length());
        }
        return count;
    }

    static Text replace(Meter meter, Text text, Text pattern, Text replacement) {
        if (pattern.isEmpty()) {
            throw new IllegalArgumentException("the pattern is empty");
        }
        int found = indexOf(meter, text, pattern, 0);
        if (found < 0) {
            return text;
        }
        TextBuilder replaced = new TextBuilder(meter);
        int copied = 0;
        while (found >= 0) {
            meter.step();
            replaced.append(text, copied, found).append(replacement);
            copied = found + pattern.length();
            found = indexOf(meter, text, pattern, copied);
        }
        return replaced.append(text, copied, text.length()).toText();
    }
}
