package dev.quinteto.wardscript;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.testing.Outcome;
import dev.quinteto.testing.Scripts;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random programs must behave alike in every mode, and as a model that looks up each name by the book. */
class GeneratedProgramsTest {
    private static final Scripts SCRIPTS = new Scripts("wardscript");

    @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
    void allModesAgreeWithTheModel(@ForAll Random random) {
        String source = new ProgramGenerator(random).program();
        Outcome outcome = SCRIPTS.runUncutAndInSlices(source);
        assertEquals(Model.run(source), outcome.output() + (outcome.failure() == null ? "" : Model.FAILED), source);
    }
}
