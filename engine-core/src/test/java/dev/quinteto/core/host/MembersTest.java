package dev.quinteto.core.host;

import static dev.quinteto.core.host.Plain.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.Export;
import dev.quinteto.HostAccess;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.value.Nil;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;

class MembersTest {
    private final Plain plain = new Plain();
    private final Plain exported = new Plain(HostAccess.EXPORTED, Limits.defaults());

    interface Living {
        @Export
        int getHealth();
    }

    public static class Hero implements Living {
        public static final int COUNT = 1;
        public final String id = "h1";
        public String title = "field";

        @Export("gold")
        public long coins = 3;

        private int health = 10;
        private double speed = 1.5;

        @Override
        public int getHealth() {
            return health;
        }

        public Hero setHealth(int health) {
            this.health = health;
            return this;
        }

        public double getSpeed() {
            return speed;
        }

        public void setSpeed(double speed) {
            this.speed = speed;
        }

        public String getTitle() {
            return "getter";
        }

        public boolean isAlive() {
            return health > 0;
        }

        public void fall() throws IOException {
            throw new IOException("no floor");
        }
    }

    private record Point(long x, long y) {}

    @Test
    void aGetterComesBeforeAFieldAndThatBeforeAMethod() throws QuintetoException {
        assertEquals("getter", plain.read(new Hero(), "title"));
        assertEquals(true, plain.read(new Hero(), "alive"));
        assertEquals("h1", plain.read(new Hero(), "id"));
        assertEquals(2L, plain.read(new Point(1, 2), "y"));
        assertEquals(2L, plain.read(List.of(1, 2), "size"));
    }

    @Test
    void settersAndFieldsAreWritten() throws QuintetoException {
        Hero hero = new Hero();
        plain.write(hero, "health", 4L);
        plain.write(hero, "speed", 2L);
        plain.write(hero, "title", "sir");
        assertEquals(List.of(4, 2.0, "sir"), List.of(hero.getHealth(), hero.getSpeed(), hero.title));
        assertFails("'id' of a host object of type Hero is read-only", () -> plain.write(hero, "id", "x"));
    }

    @Test
    void aMapsEntriesHideItsPropertiesButNotItsMethods() throws QuintetoException {
        Map<String, Object> map = new HashMap<>();
        InlineCache size = new InlineCache(plain, "size");
        assertEquals(0L, plain.run(run -> Members.read(run, size, map)));
        plain.write(map, "size", "large");
        assertEquals("large", plain.run(run -> Members.read(run, size, map)));
        assertEquals(1L, plain.method(map, "size"));
        assertFails("a map has no entry 'a'", () -> plain.read(new TreeMap<>(Map.of(1, 2)), "a"));
        assertFails("the host's map is read-only", () -> plain.write(Map.of(), "a", 1L));
    }

    @Test
    void aPropertyThatHoldsAFunctionIsAMethod() throws QuintetoException {
        Map<String, Object> map = Map.of("twice", (LongUnaryOperator) x -> 2 * x, "n", 1);
        assertEquals(8L, plain.method(map, "twice", 4L));
        assertFails("'n' is no method, but 1", () -> plain.method(map, "n"));
    }

    @Test
    void aMissingMemberSuggestsANearOne() {
        assertFails(
                "a host object of type Hero has no property 'helth'; did you mean 'health'?",
                () -> plain.read(new Hero(), "helth"));
        assertFails(
                "a host object of type Hero has no method 'fal'; did you mean 'fall'?",
                () -> plain.method(new Hero(), "fal"));
        assertFails(
                "'fall' of a host object of type Hero is a method, which can only be called",
                () -> plain.read(new Hero(), "fall"));
        assertFails("expected an object with a member 'x', but got no value", () -> plain.read(Nil.VALUE, "x"));
    }

    @Test
    void staticMembersAreClosed() {
        assertFails(
                "'COUNT' of Hero is static, and static members are closed to scripts",
                () -> plain.read(new Hero(), "COUNT"));
        assertFails(
                "'parse' of Duration is static, and static members are closed to scripts",
                () -> plain.method(Duration.ZERO, "parse", "PT1S"));
    }

    @Test
    void theHostsExceptionIsTheCause() {
        QuintetoException failure = assertFails(
                "the host failed: no floor (IOException in 'fall')", () -> plain.method(new Hero(), "fall"));
        assertSame(IOException.class, failure.getCause().getClass());
    }

    @Test
    void exportedAccessSeesOnlyWhatIsMarked() throws QuintetoException {
        assertEquals(10L, exported.read(new Hero(), "health"));
        assertEquals(3L, exported.read(new Hero(), "gold"));
        assertEquals(1L, exported.method(new Point(1, 2), "x"));
        assertFails(
                "scripts cannot use 'speed' of Hero: the host would have to mark it @Export,"
                        + " or set quinteto.hostAccess to HostAccess.PUBLIC",
                () -> exported.read(new Hero(), "speed"));
        assertThrows(QuintetoException.class, () -> exported.read(new Hero(), "coins"));
    }

    @Test
    void aSiteThatPublicAccessHasFilledStaysClosedToExportedAccess() throws QuintetoException {
        InlineCache site = new InlineCache(plain, "speed");
        plain.run(run -> Members.read(run, site, new Hero()));
        assertThrows(QuintetoException.class, () -> exported.run(run -> Members.read(run, site, new Hero())));
    }

    @Test
    void oneSiteServesAnyNumberOfClasses() throws QuintetoException {
        InlineCache site = new InlineCache(plain, "size");
        List<Object> receivers = List.of(
                List.of(1),
                Set.of(1),
                Map.of(1, 1),
                new ArrayList<>(Set.of(1)),
                new HashMap<>(Map.of(1, 1)),
                new TreeMap<>(Map.of(1, 1)),
                new TreeMap<>(Map.of(1, 1)).keySet(),
                new TreeMap<>(Map.of(1, 1)).values(),
                new HashMap<>(Map.of(1, 1)).keySet(),
                List.of(1, 2, 3).subList(0, 1));
        for (Object receiver : receivers) {
            assertEquals(1L, plain.run(run -> Members.call0(run, site, receiver)));
        }
    }

    @Test
    void membersCanBeTestedFor() throws QuintetoException {
        InlineCache fall = new InlineCache(plain, "fall");
        assertEquals(
                List.of(true, false, false, true),
                plain.run(run -> List.of(
                        Members.hasMethod(run, fall, new Hero(), 0),
                        Members.hasMethod(run, fall, new Hero(), 1),
                        Members.hasProperty(run, fall, new Hero()),
                        Members.hasProperty(run, new InlineCache(plain, "alive"), new Hero()))));
    }
}
