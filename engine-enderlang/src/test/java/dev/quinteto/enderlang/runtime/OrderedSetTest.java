package dev.quinteto.enderlang.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.core.limits.Meter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OrderedSetTest {
    private final Meter meter = new Meter();
    private final OrderedSet set = new OrderedSet(meter);

    /** A long's hash is the exclusive or of its halves. */
    private static long withHashZero(long number) {
        return number << 32 | number;
    }

    @Test
    void agreesWithAListWhetherOrNotHashesCollide() {
        Random random = new Random(7);
        List<Long> model = new ArrayList<>();
        for (int round = 0; round < 50_000; round++) {
            Long value = random.nextBoolean() ? withHashZero(random.nextInt(80)) : random.nextInt(80) * 8L;
            assertEquals(model.contains(value), set.contains(meter, value));
            if (random.nextInt(10) < (round / 2_000 % 2 == 0 ? 1 : 9)) {
                set.remove(meter, value);
                model.remove(value);
            } else {
                set.add(meter, value);
                if (!model.contains(value)) {
                    model.add(value);
                }
            }
            assertEquals(model.size(), set.size());
            if (round % 50 == 0 && !model.isEmpty()) {
                int index = random.nextInt(model.size());
                assertEquals(model.get(index), set.get(meter, index));
            }
        }
    }

    @Test
    void halfAMillionValuesCanHaveOneHash() {
        for (int i = 0; i < 500_000; i++) {
            set.add(meter, withHashZero(i));
        }
        assertEquals(withHashZero(499_999), set.get(meter, 499_999));
    }
}
