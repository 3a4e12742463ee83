package dev.quinteto.cli;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A terminal tells when a key goes down or repeats, but not when it comes up. So a key counts as down for a while. */
final class HeldKeys {
    /** About as long as a tap, and longer than the time between two repeats. */
    static final long HOLD_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Map<String, Long> lastSeen = new HashMap<>();

    /** Notes the keys in what a terminal has sent. Times are those of {@link System#nanoTime}. */
    void add(String sent, long now) {
        if (!sent.isEmpty()) {
            Matcher keys = Pattern.compile("(?s)\\e[\\[O][0-9;]*[@-~]|.").matcher(sent);
            while (keys.find()) {
                lastSeen.put(nameOf(keys.group()), now);
            }
        }
    }

    boolean has(String name, long now) {
        Long seen = lastSeen.get(nameOf(name));
        return seen != null && now - seen < HOLD_NANOS;
    }

    /** The one name of a key, from what it sends or from any of its names. */
    private static String nameOf(String key) {
        String lower = key.toLowerCase(Locale.ROOT);
        return switch (lower) {
            case " " -> "space";
            case "\n", "\r", "return" -> "enter";
            case "\t" -> "tab";
            case "\b", "\u007F" -> "backspace";
            case "\u001B", "escape" -> "esc";
            case "\u001B[a", "\u001Boa" -> "up";
            case "\u001B[b", "\u001Bob" -> "down";
            case "\u001B[c", "\u001Boc" -> "right";
            case "\u001B[d", "\u001Bod" -> "left";
            default -> lower;
        };
    }
}
