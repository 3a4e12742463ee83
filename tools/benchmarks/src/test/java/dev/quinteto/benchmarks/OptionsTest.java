package dev.quinteto.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void theQuickFormRunsOneRoundUnlessToldOtherwise() {
        assertEquals(3, Options.parse("--quick=false").rounds());
        assertEquals(1, Options.parse("--quick").rounds());
        assertEquals(2, Options.parse("--rounds=2", "--quick=true").rounds());
    }

    @Test
    void aTrialMustPassBothTheFilterAndTheChoiceOfEntrants() {
        Options options = Options.parse("maze/", "--ours");
        assertTrue(options.selects("maze/hasya/usual", Entrant.HASYA));
        assertFalse(options.selects("life/hasya/usual", Entrant.HASYA));
        assertFalse(options.selects("maze/rhino/usual", Entrant.RHINO));
    }

    @Test
    void aBadOptionIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> Options.parse("--quik"));
        assertThrows(IllegalArgumentException.class, () -> Options.parse("--rounds=0"));
    }
}
