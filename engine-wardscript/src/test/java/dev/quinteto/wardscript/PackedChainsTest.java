package dev.quinteto.wardscript;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.testing.Outcome;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Links that nobody has looked at are kept as bytes, and nothing must show that. */
class PackedChainsTest {
    private static final Scripts SCRIPTS = new Scripts("wardscript");
    private static final String IMPORTS = "str := import(\"string\"), num := import(\"number\");";

    /** {@code look} always takes the same steps, but walks the chains in the variables only if {@code looks} is set. */
    private static final String PRELUDE = IMPORTS + """
            skip := func link, name, n: link:
                loop
                    if !n then exit; end
                    next := getmember(link, name), n := n - 1;
                    if next then link := next; end
                end
            end;
            ring := { $next := nil, $nextbyte := nil }; ring.$next := ring, ring.$nextbyte := ring;
            walk := func text, number: nil:
                i := 0;
                loop
                    if !text then text := ring; end
                    if !number then number := ring; end
                    text := text.$next, number := number.$nextbyte, i := i + 1;
                    if !i then exit; end
                end
            end;
            look := func : nil:
                if looks then
                    walk(s, m); walk(t, n);
                    walk(o.$root, o.len.$number); walk(p.$root, p.len.$number); walk(q.$root, q.len.$number);
                else
                    walk(nil, nil); walk(nil, nil); walk(nil, nil); walk(nil, nil); walk(nil, nil);
                end
            end;
            s := "seed", t := "the quick brown fox jumps over the lazy dog", o := str.String(s), p := str.String(t);
            q := str.String(""), m := num.number(7), n := num.from_string("123456789012345678901234567890");
            """;

    private static final Pattern HOLE = Pattern.compile("@.");
    private static final Map<String, List<String>> CHOICES = Map.of(
            "@s", List.of("s", "t"),
            "@o", List.of("o", "p", "q"),
            "@n", List.of("m", "n"),
            "@b", List.of("0", "1", "2", "5", "31", "32", "33", "65", "200", "255"),
            "@S",
                    List.of(
                            "@s",
                            "\"x\"",
                            "\"é\\000!\"",
                            "#\"shared\"",
                            "\"" + "0123456789".repeat(4) + "\"",
                            "spresent(@b)",
                            "num.to_string(@n)",
                            "skip(@s, \"$next\", @b)",
                            "{ $char := @b, $next := @s }",
                            "{ more := 0, $next := @s, $char := @b }"),
            "@T", List.of("@S", "@S", "@S", "@o", "@o.$root", "@o.$tail", "nil"),
            "@N", List.of("@n", "@n", "@b", "@o.len", "@o.len.$number", "skip(@n, \"$nextbyte\", @b)"),
            "@;",
                    List.of(
                            "@o:concat(@T);",
                            "@o:concat(@S); @o:concat(@S); @o:concat(@S);",
                            "str.concat(@o, @T);",
                            "(@o.concat)(@o, @T);",
                            "@o := str.String(@T);",
                            "@o := str.reverse(@T);",
                            "@o := { len := @o.len, $tail := @o.$tail, $root := @o.$root, concat := str.concat };",
                            "@s := @S;",
                            "if o.$root then @s := o.$root; end",
                            "if p.$tail then @s := p.$tail; end",
                            "(@S).$char := @b;",
                            "(@S).$next := \"new end\";",
                            "skip(@s, \"$next\", @b).$next := nil;",
                            "@o.$root := @S;",
                            "@o.$tail := skip(\"own tail\", \"$next\", @b);",
                            "@o.len := @o.len;",
                            "@o.concat := str.starts; o:concat(\"lost\"); p:concat(#\"lost\"); q:concat(s);",
                            "o.concat := str.concat, p.concat := str.concat, q.concat := str.concat;",
                            "@o.len.$number := @n;",
                            "@o.len:$add(@N);",
                            "@n := @o.len.$number;",
                            "@n := num.add(@N, @N);",
                            "@n := num.mul(@N, @b);",
                            "@n := num.reverse(num.ncopy(@N));",
                            "skip(@n, \"$nextbyte\", @b).$byte := @b;",
                            "present(str.compare(@T, @T), str.ends(@T, @T), str.contains(@T, @T), num.gt(@N, @N));",
                            "present(@o.$tail == skip(@s, \"$next\", 255), @S == @S, @o.len.$number == @n);",
                            "print(@S, 10);"));

    private static String fill(String pattern, Random random) {
        return HOLE.matcher(pattern).replaceAll(hole -> {
            List<String> choices = CHOICES.getOrDefault(hole.group(), List.of());
            return fill(choices.get(random.nextInt(choices.size())), random)
                    .replace("\\", "\\\\")
                    .replace("$", "\\$");
        });
    }

    @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
    void lookingAtLinksChangesNothing(@ForAll Random random) {
        StringBuilder program = new StringBuilder(PRELUDE);
        for (int i = 0; i < 30; i++) {
            program.append(fill("@;", random)).append(" look();\n");
        }
        program.append(
                "[s, t, o.$root, p.$root, q.$root, o.$tail, p.$tail, q.$tail, num.to_string(m), num.to_string(n),"
                        + " o.len:to_string(), p.len:to_string(), q.len:to_string()]");
        String source = program.toString();
        Outcome packed = SCRIPTS.binding("looks", false).run(source, Way.INTERPRET);
        Outcome unpacked = SCRIPTS.binding("looks", true).run(source, Way.INTERPRET);
        assertEquals(List.of(), SCRIPTS.engine().check(source));
        assertEquals(seen(unpacked), seen(packed), source);
    }

    /** Where a ring is noticed depends on the form, so the steps of a failed run can differ. */
    private static String seen(Outcome outcome) {
        QuintetoException failure = outcome.failure();
        return outcome.output() + (failure != null ? failure.getMessage() : outcome.result() + " " + outcome.steps());
    }

    @Test
    void concatIsChargedAlikeHoweverItIsCalled() {
        String source = IMPORTS + "o := str.String(\"\"), join := o.concat; loop %s#\"wall\"); print(46); end";
        for (Limits limits : List.of(
                Limits.defaults().withMaxAllocatedBytes(5_000_000),
                Limits.defaults().withMaxSteps(250_005))) {
            Scripts scripts = SCRIPTS.with(builder -> builder.limits(limits));
            Outcome aliased = scripts.run(source.replace("%s", "join(o, "));
            for (String call : List.of("o.concat(o, ", "o:concat(")) {
                Outcome direct = scripts.run(source.replace("%s", call));
                assertEquals(aliased.output(), direct.output());
                assertEquals(aliased.steps(), direct.steps());
            }
        }
    }

    @Test
    void theLastConcatOfAScriptCannotPassTheStepLimit() {
        String source = IMPORTS + "o := str.String(\"a\"); o:concat(\"bcdefg\"); 7";
        long steps = SCRIPTS.run(source).steps();
        Scripts enough =
                SCRIPTS.with(builder -> builder.limits(Limits.defaults().withMaxSteps(steps)));
        Scripts tooFew =
                SCRIPTS.with(builder -> builder.limits(Limits.defaults().withMaxSteps(steps - 1)));
        assertEquals(7, enough.result(source));
        assertEquals(QuintetoException.Kind.LIMIT, tooFew.failure(source).kind());
    }

    @Test
    void concatSeesMembersThatWereReplacedSinceTheLastCall() {
        assertEquals(List.of("abcd", "2", "9"), SCRIPTS.result(IMPORTS + """
                o := str.String("a"), first := o.len; o:concat("b");
                o.len := num.Number(5); o:concat("c");
                o.len.$number := num.number(8); o:concat("d");
                o.concat := str.starts; o:concat("e");
                [o.$root, first:to_string(), o.len:to_string()]
                """));
    }

    @Test
    void whoeverHoldsALinkSeesWhatIsAppended() {
        assertEquals(List.of("abcd", "bcd", "cd", 1, 2, "4"), SCRIPTS.result(IMPORTS + """
                o := str.String("ab"), root := o.$root, tail := o.$tail, len := o.len, before := len.$number;
                o:concat("c"); o:concat("d");
                [root, tail, tail.$next, root.$next.$next.$next == o.$tail, before.$byte, len:to_string()]
                """));
    }

    @Test
    void aMethodOfTheScriptsOwnCanBeCalledConcat() {
        assertEquals(List.of(7, "ab"), SCRIPTS.result(IMPORTS + """
                o := str.String("ab"); o.concat := func { self, t : 7 }; [o:concat("c"), o.$root]
                """));
        assertNull(SCRIPTS.result(IMPORTS + "str.String(\"ab\"):concat(\"c\")"));
    }

    @Test
    void aNodesMapShowsWhatIsPacked() throws Exception {
        QuintetoEngine engine = SCRIPTS.engine();
        Map<?, ?> object = (Map<?, ?>) engine.eval(IMPORTS + "o := str.String(\"ab\"); o");
        engine.eval("o:concat(\"cd\");");
        assertEquals("abcd", object.get("$root"));
        assertEquals("d", object.get("$tail"));
        assertEquals(4, ((Map<?, ?>) ((Map<?, ?>) object.get("len")).get("$number")).get("$byte"));
    }

    @Test
    void stringsOfEachShortLengthAreAppendedWhole() {
        StringBuilder source = new StringBuilder(IMPORTS + "o := str.String(\"\");");
        StringBuilder expected = new StringBuilder();
        for (int length = 0; length < 120; length++) {
            String piece = "é~bcdéfghij".substring(0, length % 12);
            source.append("o:concat(\"").append(piece).append("\");");
            expected.append(piece);
        }
        assertEquals(expected.toString(), SCRIPTS.result(source + "o.$root"));
    }

    @Test
    void noCharacterOfALongStringIsCutOnItsWayToJava() {
        String source = IMPORTS + "o := str.String(\"€\");" + "o:concat(o);".repeat(19) + "o.$root";
        assertEquals("€".repeat(1 << 19), SCRIPTS.result(source));
    }

    @Test
    void threadsThatWalkOneStringMeetTheSameLinks() throws Exception {
        QuintetoEngine engine = SCRIPTS.engine();
        engine.eval(IMPORTS + "o := str.String(\"a\");" + "o:concat(o);".repeat(17) + """
                last := func s: s: loop if !s.$next then exit; end s := s.$next; end end;
                endsAtTail := func { : last(o.$root) == o.$tail };
                """);
        Callable<@Nullable Object> walk = () -> engine.invokeFunction("endsAtTail");
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<@Nullable Object> results = new ArrayList<>();
        try {
            for (Future<@Nullable Object> result : threads.invokeAll(Collections.nCopies(4, walk))) {
                results.add(result.get());
            }
        } finally {
            threads.shutdown();
        }
        assertEquals(List.of(1, 1, 1, 1), results);
    }
}
