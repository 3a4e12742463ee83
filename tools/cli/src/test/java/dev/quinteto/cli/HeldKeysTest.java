package dev.quinteto.cli;

import static dev.quinteto.cli.HeldKeys.HOLD_NANOS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HeldKeysTest {
    private final HeldKeys keys = new HeldKeys();

    @Test
    void aKeyIsDownUntilItStopsRepeating() {
        keys.add("a", 0);
        keys.add("a", HOLD_NANOS - 1);

        assertTrue(keys.has("a", HOLD_NANOS));
        assertFalse(keys.has("a", 2 * HOLD_NANOS));
    }

    @Test
    void keysGoByTheirCharacterOrTheirNameInAnyCase() {
        keys.add("Ñ \n\t\u007F\u001B[A\u001BOD\u001B", 0);

        List<String> names = List.of("ñ", "Ñ", " ", "space", "Enter", "tab", "backspace", "up", "left", "escape");
        assertEquals(names, down(names.stream()));
    }

    @Test
    void thePartsOfAnEscapeSequenceAreNoKeys() {
        keys.add("\u001B[B\u001B[15~x", 0);

        assertEquals(List.of("down", "x"), down(Stream.of("esc", "[", "b", "5", "~", "", "down", "x")));
    }

    private List<String> down(Stream<String> names) {
        return names.filter(name -> keys.has(name, 0)).toList();
    }
}
