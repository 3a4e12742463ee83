package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import java.lang.ref.Reference;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.function.Executable;

/** Assertions that the contract's tests share. */
final class Checks {
    /** HotSpot holds a generated class, and so its constants, for as long as it is compiling it. */
    private static final int MAX_COLLECTIONS = 200;

    private static final long PAUSE_NANOS = 500_000;

    private Checks() {}

    /** Asserts a failure of a kind, with a message of one line that holds some words and no name of Java's. */
    static QuintetoException assertFails(Kind kind, String words, Executable action) {
        QuintetoException failure = assertThrows(QuintetoException.class, action);
        String message = failure.diagnostic().message();
        assertEquals(kind, failure.kind(), message);
        assertTrue(message.contains(words), () -> "'" + words + "' is not in: " + message);
        assertFalse(message.contains("\n") || message.contains("java.") || message.contains("dev.quinteto"), message);
        return failure;
    }

    /** Asserts an integer, of whichever Java type the language gives it. */
    static void assertNumber(long expected, Object actual) {
        assertTrue(actual instanceof Long || actual instanceof Integer, () -> "not an integer: " + actual);
        assertEquals(expected, ((Number) actual).longValue());
    }

    static void assertCollected(List<? extends Reference<?>> references) {
        for (int i = 0; i < MAX_COLLECTIONS && references.stream().anyMatch(each -> !each.refersTo(null)); i++) {
            LockSupport.parkNanos(i * PAUSE_NANOS);
            System.gc();
        }
        for (Reference<?> reference : references) {
            Object kept = reference.get();
            assertTrue(kept == null, () -> "still reachable: " + kept.getClass());
        }
    }
}
