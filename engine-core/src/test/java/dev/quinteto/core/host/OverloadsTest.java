package dev.quinteto.core.host;

import static dev.quinteto.core.host.Plain.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.HostAccess;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.value.Nil;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import org.junit.jupiter.api.Test;

class OverloadsTest {
    private final Plain plain = new Plain();

    public static final class Choices {
        public String kind(int value) {
            return "int";
        }

        public String kind(long value) {
            return "long";
        }

        public String kind(double value) {
            return "double";
        }

        public String kind(char value) {
            return "char";
        }

        public String kind(String value) {
            return "String";
        }

        public String kind(Object value) {
            return "Object";
        }

        public String log(String format, Object value) {
            return "fixed";
        }

        public String log(String format, Object... values) {
            return Arrays.toString(values);
        }

        public String tie(long first, Object second) {
            return "first";
        }

        public String tie(Object first, long second) {
            return "second";
        }

        public String flag(boolean value) {
            return "flag " + value;
        }

        public String flag(byte value) {
            return "byte";
        }

        public int sum(int... values) {
            return Arrays.stream(values).sum();
        }

        public String narrow(short a, float b, char c, DayOfWeek d) {
            return a + " " + b + " " + c + " " + d;
        }

        public long whole(long value) {
            return value;
        }

        public double real(double value) {
            return value;
        }

        public Object nested(Map<String, List<Integer>> value) {
            return value;
        }

        public Object days(Set<? extends DayOfWeek> value) {
            return value;
        }

        public String grid(long[][] value) {
            return Arrays.deepToString(value);
        }
    }

    private Object call(String name, Object... arguments) throws QuintetoException {
        return plain.method(new Choices(), name, arguments);
    }

    @Test
    void theNearestParameterWins() throws QuintetoException {
        assertEquals("long", call("kind", 1L));
        assertEquals("int", call("kind", 1));
        assertEquals("double", call("kind", 1.0));
        assertEquals("String", call("kind", "a"));
        assertEquals("String", call("kind", Nil.VALUE));
        assertEquals("Object", call("kind", true));
        assertEquals("Object", call("kind", BigInteger.TEN.pow(30)));
        assertEquals("b", plain.method(new ArrayList<>(List.of("a", "b")), "remove", 1L));
    }

    @Test
    void fixedArityComesBeforeVarargs() throws QuintetoException {
        assertEquals("fixed", call("log", "x", 1L));
        assertEquals("[]", call("log", "x"));
        assertEquals("[1, null]", call("log", "x", 1L, Nil.VALUE));
    }

    @Test
    void varargsTakeSingleValuesAnArrayOrAList() throws QuintetoException {
        assertEquals(3L, call("sum", 1L, 2L));
        assertEquals(3L, call("sum", (Object) new int[] {1, 2}));
        assertEquals(3L, call("sum", List.of(1L, 2L)));
    }

    @Test
    void aTrueTieListsTheCandidates() {
        assertFails(
                "the call of 'tie' is ambiguous: (1, 2) fits (Object, long) and (long, Object) equally well",
                () -> call("tie", 1L, 2L));
    }

    @Test
    void coercionIsTheLastResort() throws QuintetoException {
        assertEquals("byte", call("flag", 1L));
        assertEquals("flag true", call("flag", 300L));
    }

    @Test
    void anArgumentFitsAnyTypeThatHoldsIt() throws QuintetoException {
        assertEquals("3 0.1 x MONDAY", call("narrow", 3.0, 0.1, "x", "MONDAY"));
        assertEquals(0x1p70, call("real", BigInteger.TWO.pow(70)));
    }

    @Test
    void noNumberIsCut() {
        assertFails(
                "argument 1 of 'narrow' takes a whole number from -32768 to 32767, but got 32768",
                () -> call("narrow", 32_768L, 0.1, "x", "MONDAY"));
        assertThrows(QuintetoException.class, () -> call("narrow", 1.5, 0.1, "x", "MONDAY"));
        assertThrows(QuintetoException.class, () -> call("narrow", 1L, 1e300, "x", "MONDAY"));
        assertThrows(QuintetoException.class, () -> call("narrow", 1L, 0.1, "xy", "MONDAY"));
        assertThrows(QuintetoException.class, () -> call("real", (1L << 53) + 1));
        assertThrows(QuintetoException.class, () -> call("real", Long.MAX_VALUE));
    }

    @Test
    void aHostsOwnKindOfNumberKeepsEveryDigit() throws QuintetoException {
        for (long value :
                new long[] {7, (1L << 53) + 1, -(1L << 53) - 1, Long.MAX_VALUE - 1, Long.MAX_VALUE, Long.MIN_VALUE}) {
            assertEquals(value, call("whole", new AtomicLong(value)));
        }
        DoubleAdder pastLongs = new DoubleAdder();
        pastLongs.add(0x1p63);
        assertThrows(QuintetoException.class, () -> call("whole", pastLongs));
    }

    @Test
    void aCallThatFitsNothingSaysWhatWould() {
        assertFails("'real' takes 1 argument, but got 2", () -> call("real", 1L, 2L));
        assertFails("'flag' takes (boolean) or (byte), but got (the text 'x')", () -> call("flag", "x"));
    }

    @Test
    void elementsAreConvertedAtEveryDepth() throws QuintetoException {
        assertEquals(Map.of("a", List.of(1)), call("nested", Map.of("a", List.of(1L))));
        assertEquals(Set.of(DayOfWeek.FRIDAY), call("days", List.of("FRIDAY")));
        assertEquals("[[1], [2]]", call("grid", List.of(List.of(1L), new int[] {2})));
    }

    @Test
    void aCollectionThatFitsIsNotCopied() throws QuintetoException {
        Map<String, List<Integer>> map = Map.of("a", List.of(1));
        assertSame(map, call("nested", map));
    }

    @Test
    void aListThatContainsItselfIsRefused() {
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        assertEquals(
                QuintetoException.Kind.RUNTIME,
                assertThrows(QuintetoException.class, () -> call("grid", cycle)).kind());
    }

    @Test
    void sharedRowsAreChargedEachTime() {
        Plain limited = new Plain(HostAccess.PUBLIC, Limits.defaults().withMaxAllocatedBytes(1 << 20));
        List<List<Long>> rows = Collections.nCopies(10_000, Collections.nCopies(10_000, 1L));
        assertEquals(
                QuintetoException.Kind.LIMIT,
                assertThrows(QuintetoException.class, () -> limited.method(new Choices(), "grid", rows))
                        .kind());
    }
}
