package dev.quinteto.core.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.limits.Quota;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class TextTest {
    private final Meter meter = new Meter();

    @Provide
    Arbitrary<String> strings() {
        Arbitrary<String> narrow = Arbitraries.of("a", "b", "ñ");
        Arbitrary<String> mixed = Arbitraries.of("a", "a", "ß", "İ", "ﬁ", "𐐷", "😀");
        return Arbitraries.oneOf(narrow.list().ofMaxSize(24), mixed.list().ofMaxSize(24))
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 300)
    void readsAndMapsAsAStringDoes(@ForAll("strings") String string) {
        Text text = new TextBuilder(meter).append(string).toText();
        assertArrayEquals(
                string.codePoints().toArray(),
                IntStream.range(0, text.length()).map(text::codePointAt).toArray());
        assertEquals(Text.of(string), text);
        assertEquals(Text.of(string).hashCode(), text.hashCode());
        assertEquals(string, text.toString(meter));
        assertEquals(string.repeat(5), text.repeat(meter, 5).toString());
        assertEquals(
                new StringBuilder(string).reverse().toString(),
                text.reverse(meter).toString());
        assertEquals(string.toUpperCase(Locale.ROOT), text.toUpperCase(meter).toString());
        assertEquals(string.toLowerCase(Locale.ROOT), text.toLowerCase(meter).toString());
        int middle = text.length() / 2;
        assertEquals(text, text.slice(meter, 0, middle).concat(meter, text.slice(meter, middle, text.length())));
    }

    @Property(seed = "2", tries = 500)
    void comparesAndSearchesAsAStringDoes(@ForAll("strings") String a, @ForAll("strings") String b) {
        Text text = Text.of(a);
        int order = Arrays.compare(a.codePoints().toArray(), b.codePoints().toArray());
        assertEquals(Integer.signum(order), Integer.signum(text.compareTo(meter, Text.of(b))));
        assertEquals(Integer.signum(order), Integer.signum(text.compareTo(Text.of(b))));
        assertEquals(a.equals(b), text.contentEquals(meter, Text.of(b)));

        Text pattern = Text.of(b + "aa").slice(meter, 0, 2);
        String sought = pattern.toString();
        int index = a.indexOf(sought);
        assertEquals(index < 0 ? -1 : a.codePointCount(0, index), text.indexOf(meter, pattern, 0));
        assertEquals(a.endsWith(sought), text.endsWith(meter, pattern));
        assertEquals(a.split(sought, -1).length - 1, text.count(meter, pattern));
        assertEquals(
                a.replace(sought, b), text.replace(meter, pattern, Text.of(b)).toString());
    }

    @Property(seed = "5", tries = 300)
    void aTextOnTheHostsStringActsAsACopyDoes(@ForAll("strings") String a, @ForAll("strings") String b) {
        Text hosts = Text.of(meter, a);
        Text copy = Text.of(a);
        Text longer = Text.of(b).repeat(meter, 3).concat(meter, Text.of(b));

        assertEquals(copy, hosts);
        assertEquals(copy.hashCode(), hosts.hashCode());
        assertEquals(copy.quoted(), hosts.quoted());
        assertEquals(copy.compareTo(longer), hosts.compareTo(longer));
        assertEquals(
                a + b.repeat(4) + a,
                hosts.concat(meter, longer).concat(meter, hosts).toString());
        assertEquals(a.repeat(3), hosts.repeat(meter, 3).toString());
        assertEquals(
                b + a, new TextBuilder(meter).append(b).append(hosts).toText().toString());
        assertEquals(
                copy.slice(meter, copy.length() / 2, copy.length()),
                hosts.slice(meter, copy.length() / 2, copy.length()));
    }

    @Property(seed = "3", tries = 100)
    void noConcatenationChangesAnEarlierText(@ForAll Random random) {
        List<String> strings = new ArrayList<>(List.of("", "x", "piece", "ñ".repeat(20), "😀"));
        List<Text> texts = new ArrayList<>(strings.stream().map(Text::of).toList());
        for (int i = 0; i < 100; i++) {
            int recent = texts.size() - 1 - random.nextInt(2);
            int other = random.nextInt(random.nextInt(30) == 0 ? texts.size() : 4);
            int left = random.nextBoolean() ? recent : other;
            int right = recent + other - left;
            strings.add(strings.get(left) + strings.get(right));
            texts.add(texts.get(left).concat(meter, texts.get(right)));
        }
        assertEquals(strings, texts.stream().map(Text::toString).toList());
    }

    @Property(seed = "4", tries = 200)
    void writesIntegers(@ForAll long value) {
        assertEquals(Long.toString(value), Text.ofInteger(meter, value).toString());
    }

    @Test
    void growingAtEitherEndIsChargedLinearly() {
        Text x = Text.of("x");
        Meter limited = limitedTo(100_000, 10_000_000);
        List<UnaryOperator<Text>> ways = List.of(
                text -> text.concat(limited, x),
                text -> x.concat(limited, text),
                text -> x.concat(limited, text).concat(limited, x));
        Text text = Text.EMPTY;
        for (UnaryOperator<Text> way : ways) {
            for (int i = 0; i < 100_000; i++) {
                text = way.apply(text);
            }
        }
        assertEquals("x".repeat(400_000), text.toString());
    }

    @Test
    void aConstantNeverSharesItsArray() {
        Text constant = Text.of("c".repeat(100));
        assertNotSame(constant.array(), constant.concat(meter, Text.of("x")).array());
        assertNotSame(constant.array(), Text.of("x").concat(meter, constant).array());
    }

    @Test
    void threadsThatExtendOneTextEachGetTheirOwn() {
        for (int round = 0; round < 200; round++) {
            Text dash = Text.of("-");
            Text shared = dash.repeat(meter, 40).concat(meter, dash).concat(meter, dash);
            List<Text> extended = IntStream.range(0, 8)
                    .parallel()
                    .mapToObj(i -> shared.concat(new Meter(), Text.of("#" + i)))
                    .toList();
            for (int i = 0; i < extended.size(); i++) {
                assertEquals("-".repeat(42) + "#" + i, extended.get(i).toString());
            }
        }
    }

    @Test
    void picksAndReplacesCodePoints() {
        Text text = Text.of("abcdefg");
        assertEquals("gda", text.pick(meter, 6, 3, -3).toString());
        assertEquals("ab😀defg", text.withCodePointAt(meter, 2, 0x1F600).toString());
        assertEquals(8, text.count(meter, Text.EMPTY));
    }

    @Test
    void sigmaIsFinalOnlyAtTheEndOfAWord() {
        assertEquals(
                "οδος σ οσο οσ'ο ος.",
                Text.of("ΟΔΟΣ Σ ΟΣΟ ΟΣ'Ο ΟΣ.").toLowerCase(meter).toString());
    }

    @Test
    void caseMappingTakesLinearSteps() {
        Meter limited = limitedTo(1_000_000, Quota.UNLIMITED);
        assertEquals(200_000, Text.of("ß".repeat(100_000)).toUpperCase(limited).length());
        assertTrue(Text.of("Σ".repeat(100_000)).toLowerCase(limited).endsWith(limited, Text.of("σς")));
    }

    @Test
    void hostileWorkIsStopped() {
        Text many = Text.of("a".repeat(200_000));
        Text nearMatch = Text.of("a".repeat(100_000) + "b");
        assertStopped(() -> many.indexOf(limitedTo(100_000, Quota.UNLIMITED), nearMatch, 0));
        assertStopped(() -> many.replace(limitedTo(Quota.UNLIMITED, 1_000_000), Text.of("a"), many));
        assertStopped(() -> many.repeat(meter, Long.MAX_VALUE));
        assertStopped(() -> new TextBuilder(limitedTo(Quota.UNLIMITED, 1_000)).append(many));
    }

    @Test
    void anIndexOutsideTheTextIsTheScriptsError() {
        ScriptError error = assertThrows(ScriptError.class, () -> Texts.codePointAt(Text.of("😀"), 1));
        assertEquals("index 1 is out of range for a text of 1 character", error.getMessage());
    }

    private static void assertStopped(Executable work) {
        assertEquals(Kind.LIMIT, assertThrows(ScriptError.class, work).kind());
    }

    private static Meter limitedTo(long steps, long bytes) {
        return new Meter(new Quota(steps, Quota.UNLIMITED, 1, bytes, Quota.UNLIMITED, Quota.UNLIMITED));
    }

    @Test
    void workOnAHugeTextCanBeStoppedMidway() {
        Text huge = Text.of("a".repeat(6 * Bulk.PIECE));
        Text wide = Text.of("€");
        for (Consumer<Meter> work : List.<Consumer<Meter>>of(
                stopping -> huge.concat(stopping, huge),
                stopping -> huge.concat(stopping, wide),
                stopping -> huge.repeat(stopping, 1),
                stopping -> huge.slice(stopping, 1, huge.length()),
                stopping -> huge.withCodePointAt(stopping, 0, 'b'),
                stopping -> huge.contentEquals(stopping, huge),
                stopping -> new TextBuilder(stopping).append(huge))) {
            Meter stopping = new Meter() {
                private int checks;

                @Override
                public void checkCancellation() {
                    if (++checks == 5) {
                        throw new ScriptError("stopped");
                    }
                }
            };
            assertThrows(ScriptError.class, () -> work.accept(stopping));
        }
    }

    @Test
    void thePiecesOfAHugeTextJoinUp() {
        Meter free = new Meter();
        String string = "abc".repeat(Bulk.PIECE);
        Text joined = Text.of(string).concat(free, Text.of("€"));
        assertTrue(joined.toString().equals(string + "€"));
        assertTrue(joined.contentEquals(free, Text.of(string + "€")));
        assertTrue(joined.compareTo(free, Text.of(string + "a")) > 0);
        assertTrue(joined.compareTo(free, Text.of(string)) > 0);
    }
}
