package dev.quinteto.tests;

import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.testing.Way;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Bytecode converts arguments and results by instructions of its own, which must do just what the interpreter does. */
class HotConversionsTest {
    /** Each method notes the class and the value that it has got. */
    public static class Recorder {
        final List<String> log = new ArrayList<>();

        public Object slot = false;

        private int note(Object value) {
            log.add(
                    value instanceof Number || value instanceof Boolean || value instanceof CharSequence
                            ? value.getClass().getSimpleName() + " " + value
                            : String.valueOf(value != null));
            return 1;
        }

        public int truth(boolean value) {
            return note(value);
        }

        public int boxedTruth(Boolean value) {
            return note(value);
        }

        public int small(short value) {
            return note(value);
        }

        public int boxedInt(Integer value) {
            return note(value);
        }

        public int boxedLong(Long value) {
            return note(value);
        }

        public int boxedFloat(Float value) {
            return note(value);
        }

        public int chars(CharSequence value) {
            return note(value);
        }

        public int any(Object value) {
            return note(value);
        }

        public int anyAndInt(Object first, int second) {
            return note(first) + note(second);
        }

        public int textAndTruth(String first, boolean second) {
            return note(first) + note(second);
        }

        public int truthAndText(boolean first, String second) {
            return note(first) + note(second);
        }

        public int anyAndTruth(Object first, boolean second) {
            return note(first) + note(second);
        }

        /** An integer reaches the second overload without coercion, and so never the first. */
        public int either(boolean value) {
            return note(value);
        }

        public int either(long... values) {
            return note(values.length);
        }

        public boolean isOdd(int value) {
            return value % 2 == 1;
        }

        public char letter(int value) {
            return (char) ('a' + value % 26);
        }

        public short narrow(int value) {
            return (short) value;
        }

        public String nameOf(int value) {
            return value == 0 ? null : "ñ😀".substring(0, value == 1 ? 1 : 3);
        }

        public void nothing(int value) {
            note(value);
        }
    }

    private static final List<Object> VALUES = List.of(1, 0, 200, 70_000, 2.5, "text", true, new Object(), List.of(1));

    private static final List<String> CALLS = List.of(
            "truth(x)",
            "boxedTruth(x)",
            "small(x)",
            "boxedInt(x)",
            "boxedLong(x)",
            "boxedFloat(x)",
            "chars(x)",
            "any(x)",
            "anyAndInt(\"a\", x)",
            "textAndTruth(\"abc\", x)",
            "anyAndTruth(\"abc\", x)",
            "truthAndText(x, \"abc\")",
            "either(x)",
            "isOdd(x)",
            "letter(x)",
            "narrow(x)",
            "nameOf(x)",
            "nothing(x)");

    /** Warms a call up on each kind of value that it takes, and then gives it all the others. */
    @EachLanguage
    void aHotCallConvertsAsTheInterpreterDoes(Dialect dialect) throws Exception {
        for (String call : CALLS) {
            String statement = dialect.statement("recorder.any(recorder." + call + ")");
            assertAgree(dialect, statement, 1);
            if (call.matches("(any|chars)\\(.*")) {
                assertAgree(dialect, statement, "text");
            } else if (call.matches(".*([Tt]ruth|Float).*")) {
                assertAgree(dialect, statement, call.contains("Float") ? 2.5 : true);
            }
        }
    }

    @EachLanguage
    void aHotStoreKeepsABooleanInAFieldOfAnyType(Dialect dialect) throws Exception {
        assertAgree(
                dialect,
                lines(dialect.assign("recorder.slot", "x"), dialect.statement("recorder.any(recorder.slot)")),
                1);
    }

    private static void assertAgree(Dialect dialect, String statement, Object usual) throws Exception {
        List<String> expected = outcomes(dialect, Way.INTERPRET, statement, usual);
        assertEquals(expected, outcomes(dialect, Way.EAGER, statement, usual), statement + " after " + usual);
    }

    private static List<String> outcomes(Dialect dialect, Way way, String statement, Object usual) throws Exception {
        QuintetoEngine engine = dialect.engine();
        var steps = way.applyTo(engine);
        Recorder recorder = new Recorder();
        engine.put("recorder", recorder);
        engine.put("x", usual);
        engine.eval(dialect.function("f", "", "1", statement));
        List<Object> values = new ArrayList<>(Collections.nCopies(4, usual));
        values.addAll(VALUES);
        for (Object value : values) {
            engine.put("x", value);
            try {
                engine.invokeFunction("f");
            } catch (QuintetoException refused) {
                recorder.log.add("refused: " + refused.getMessage());
            }
            recorder.log.add(steps.steps() + " steps");
        }
        return recorder.log;
    }
}
