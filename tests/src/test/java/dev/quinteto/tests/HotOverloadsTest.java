package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Export;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.testing.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bytecode settles an overload once for a call site, and must still choose as the interpreter does. */
class HotOverloadsTest {
    public static class Item {}

    public static class Sword extends Item {}

    public static class Label implements CharSequence {
        @Override
        public int length() {
            return 1;
        }

        @Override
        public char charAt(int index) {
            return 'x';
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return toString().substring(start, end);
        }

        @Override
        public String toString() {
            return "x";
        }
    }

    public static class Target {
        @Export
        public int hit(int value) {
            return 1;
        }

        @Export
        public int hit(double value) {
            return 2;
        }

        @Export
        public int hit(String value) {
            return 3;
        }

        @Export
        public int hit(Label value) {
            return 4;
        }

        @Export
        public int hit(Item value) {
            return 5;
        }

        @Export
        public int hit(Sword value) {
            return 6;
        }

        @Export
        public int hit(Object value) {
            return 7;
        }

        @Export
        public int hit(Runnable value) {
            return 8;
        }

        @Export
        public int pair(int first, long second) {
            return 9;
        }

        @Export
        public int pair(long first, int second) {
            return 10;
        }

        @Export
        public int pair(Item first, int second) {
            return 11;
        }

        @Export
        public int pair(Item first, String second) {
            return 12;
        }

        @Export
        public int own(Item value) {
            return 13;
        }

        @Export
        public int own(String value) {
            return 14;
        }

        @Export
        public int own(Object value) {
            return 15;
        }
    }

    private static final List<Object> VALUES =
            List.of(7L, 1L << 40, 2.5, 3.0, "text", "x", new Label(), new Item(), new Sword(), true, List.of(1L));

    /** Warms each call site up on one kind of value, and then gives it every other. */
    @ParameterizedTest
    @ValueSource(strings = {"target.hit(x)", "hit(x)", "target.pair(1, x)", "target.pair(item, x)", "target.own(x)"})
    void aSettledCallChoosesAsTheInterpreterDoes(String call) throws Exception {
        List<String> expected = outcomes(call, Way.INTERPRET, VALUES.get(0));
        assertTrue(Set.copyOf(expected).size() > 1, expected::toString);
        for (Object usual : VALUES) {
            assertEquals(expected, outcomes(call, Way.EAGER, usual), "after " + usual);
        }
    }

    private static List<String> outcomes(String call, Way way, Object usual) throws Exception {
        QuintetoEngine engine = Dialect.HASYA.engine();
        way.applyTo(engine);
        engine.put("target", new Target());
        engine.put("item", new Item());
        engine.export(new Target());
        List<String> outcomes = new ArrayList<>();
        for (Object value : VALUES) {
            engine.eval("def f(x):\n    retorno " + call);
            for (int i = 0; i < 5; i++) {
                outcome(engine, usual);
            }
            outcomes.add(outcome(engine, value));
        }
        return outcomes;
    }

    private static String outcome(QuintetoEngine engine, Object value) throws NoSuchMethodException {
        try {
            return String.valueOf(engine.invokeFunction("f", value));
        } catch (QuintetoException refused) {
            return refused.getMessage();
        }
    }
}
