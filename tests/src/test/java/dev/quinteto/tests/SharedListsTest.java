package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.testing.Scripts;
import java.math.BigDecimal;
import java.util.List;
import java.util.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SharedListsTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = "WARDSCRIPT") // It copies lists, and so has none of their methods.
    @SuppressWarnings("JdkObsolete") // Only a Vector has setSize.
    void makingRoomInAHandedListIsChargedFirst(Dialect dialect) {
        Vector<Object> items = new Vector<>();
        Scripts scripts = dialect.scripts().binding("items", items);
        for (String call : List.of("items.setSize(100000000)", "items.ensureCapacity(100000000)")) {
            scripts.assertFails(dialect.statement(call), QuintetoException.Kind.LIMIT, 1, "quinteto.maxAllocatedBytes");
        }
        assertTrue(items.capacity() < 100);
    }

    @Test
    void aMalformedSettingDoesNotFailTheHostsStoreInALiveList() throws Exception {
        QuintetoEngine engine = Dialect.HASYA.engine();
        @SuppressWarnings("unchecked")
        List<Object> live = (List<Object>) engine.eval("[1]");
        engine.put("quinteto.maxSteps", "many");
        live.set(0, new BigDecimal("1.5"));
        assertEquals(List.of(1.5), live);
    }
}
