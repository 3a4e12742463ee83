package dev.quinteto.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void tellsTextFromNumbers() {
        assertEquals(
                "[3, \"3\\n\", 1e+22, null, {id: {true}}]",
                Values.show(Arrays.asList(3L, "3\n", 1e22, null, Map.of("id", Set.of(true)))));
    }

    @Test
    void cutsWhatIsEndlessOrHuge() {
        List<Object> itself = new ArrayList<>();
        itself.add(itself);

        assertEquals("[[[[[[[...]]]]]]]", Values.show(itself));
        assertTrue(Values.show(Collections.nCopies(Integer.MAX_VALUE, 0)).endsWith("0, 0, ...]"));
    }
}
