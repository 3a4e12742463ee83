package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.engine.Engine;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import java.io.Writer;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** An exception under a script says who threw it, and where. */
class HostFailuresTest {
    public static final class Deck {
        public int draw(int number) {
            if (number == 9) {
                throw new NoSuchElementException();
            }
            return 1;
        }
    }

    @EachLanguage
    void theMessageNamesTheMethodAndTheExceptionInEveryMode(Dialect dialect) {
        String source =
                lines(dialect.declare("i", "0"), dialect.loop("i < 20", dialect.assign("i", "i + deck.draw(i)")));
        dialect.scripts()
                .binding("deck", new Deck())
                .assertFails(source, Kind.RUNTIME, 3, "the host failed: NoSuchElementException in 'draw'");
    }

    @EachLanguage
    void theHostsWriterIsTheHosts(Dialect dialect) throws Exception {
        Writer closed = Writer.nullWriter();
        closed.close();
        QuintetoEngine engine = dialect.builder().output(closed).build();
        assertFails(
                Kind.RUNTIME,
                "the host failed: Stream closed (IOException in '",
                () -> engine.eval(dialect.print("\"a\"")));
    }

    @Test
    void aFaultInTheEnginesOwnCodeIsNotBlamedOnTheHost() {
        Job faulty = new Job() {
            @Override
            protected Object perform(Run run) {
                return Text.EMPTY.codePointAt(1);
            }
        };
        assertFails(
                Kind.RUNTIME,
                "Quinteto failed with IndexOutOfBoundsException",
                () -> ((Engine) Dialect.HASYA.engine()).runner().execute(faulty));
    }

    /** The exception is as HotSpot makes it in hot code. */
    @EachLanguage
    void aLambdaWhoseBodyFailsACastWithoutATraceRunsOnce(Dialect dialect) {
        AtomicLong runs = new AtomicLong();
        Function<Object, Object> failing = any -> {
            runs.incrementAndGet();
            ClassCastException withoutTrace = new ClassCastException();
            withoutTrace.setStackTrace(new StackTraceElement[0]);
            throw withoutTrace;
        };
        QuintetoEngine engine = dialect.engine();
        engine.put("f", failing);
        assertFails(Kind.RUNTIME, "the host failed: ClassCastException in 'apply'", () -> engine.eval("f(1)"));
        assertEquals(1, runs.get());
    }
}
