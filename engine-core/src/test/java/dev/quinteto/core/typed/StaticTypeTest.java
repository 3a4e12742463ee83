package dev.quinteto.core.typed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.typed.RecordType.Field;
import dev.quinteto.core.typed.ScalarType.Kind;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class StaticTypeTest {
    private static final ScalarType INTEGER = new ScalarType(Kind.INTEGER, "integer");
    private static final ScalarType FLOAT = new ScalarType(Kind.FLOAT, "float");
    private static final ScalarType CHARACTER = new ScalarType(Kind.CHARACTER, "character");
    private static final ScalarType TEXT = new ScalarType(Kind.TEXT, "text");
    private static final RecordType PLAYER = RecordType.nominal(
            "Player",
            List.of(
                    new Field("name", TEXT),
                    new Field("speed", FLOAT),
                    new Field("scores", arrayOf(INTEGER), new Lengths(2, null), RecordType.NO_CHOICE)));

    private final Meter meter = new Meter();

    private static ArrayType arrayOf(StaticType element) {
        return new ArrayType(element, "array", false);
    }

    @Test
    void aZeroHasTheLengthsOfItsFields() {
        assertEquals(
                Map.of("name", "", "speed", 0.0, "scores", List.of(0L, 0L)), PLAYER.toJava(meter, PLAYER.zero(meter)));
    }

    @Test
    void aCopySharesNothing() {
        Object original = PLAYER.fromJava(meter, Map.of("name", 'A', "speed", 2, "scores", new int[] {5}));
        Object copy = PLAYER.copy(meter, original);
        PLAYER.set(original, 1, 9.0);
        ((long[]) PLAYER.get(original, 2))[0] = 9;
        assertEquals(Map.of("name", "A", "speed", 2.0, "scores", List.of(5L)), PLAYER.toJava(meter, copy));
    }

    @Test
    void whatDoesNotFitIsRefused() {
        assertEquals(7L, INTEGER.fromJava(meter, BigInteger.valueOf(7)));
        assertEquals(0x1F600L, CHARACTER.fromJava(meter, "😀"));
        assertThrows(ScriptError.class, () -> INTEGER.fromJava(meter, BigInteger.ONE.shiftLeft(63)));
        assertThrows(ScriptError.class, () -> CHARACTER.fromJava(meter, "ab"));
        assertThrows(ScriptError.class, () -> PLAYER.fromJava(meter, Map.of("name", "A")));
        assertThrows(ScriptError.class, () -> arrayOf(INTEGER).fromJava(meter, Set.of(1)));
        assertEquals(
                "expected integer from the host, but found 1.5",
                assertThrows(ScriptError.class, () -> INTEGER.fromJava(meter, 1.5))
                        .getMessage());
    }

    @Test
    void onlyTheActiveChoiceCrosses() {
        RecordType shape = RecordType.nominal(
                "Shape", List.of(new Field("side", INTEGER, Lengths.NONE, 1), new Field("tag", TEXT, Lengths.NONE, 2)));
        assertEquals(Map.of(), shape.toJava(meter, shape.zero(meter)));
        assertEquals(Map.of("tag", "x"), shape.toJava(meter, shape.fromJava(meter, Map.of("tag", "x", "other", 1))));
        assertThrows(ScriptError.class, () -> shape.fromJava(meter, Map.of("tag", "x", "side", 1)));
    }

    @Test
    void deepValuesTakeNoDeepRecursion() {
        StaticType type = INTEGER;
        for (int level = 0; level < 50_000; level++) {
            type = RecordType.nominal("Link", List.of(new Field("next", type)));
        }
        Object value = type.copy(meter, type.fromJava(meter, type.toJava(meter, type.zero(meter))));
        int depth = 0;
        for (Object link = type.toJava(meter, value); link instanceof Map<?, ?> map; link = map.get("next")) {
            depth++;
        }
        assertEquals(50_000, depth);
    }

    @Test
    void structuralTypesAreEqualHoweverOftenTheyDouble() {
        assertEquals(doubled(INTEGER), doubled(INTEGER));
        assertNotEquals(doubled(INTEGER), doubled(FLOAT));
        assertNotEquals(PLAYER, RecordType.nominal("Player", PLAYER.fields));
    }

    private static StaticType doubled(StaticType leaf) {
        StaticType type = leaf;
        for (int level = 0; level < 60; level++) {
            type = RecordType.structural("Pair", List.of(new Field("left", type), new Field("right", arrayOf(type))));
        }
        return type;
    }

    @Test
    void anAbsurdLengthIsRefusedBeforeItIsMade() {
        assertThrows(ScriptError.class, () -> Allocator.longs(meter, Long.MAX_VALUE));
    }
}
