package dev.quinteto.tests;

import static dev.quinteto.tests.Dialect.lines;
import static dev.quinteto.tests.LibraryTest.scripts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostAccess;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's lists, maps and sets: in each language, for Java, and under the limits. */
class LibraryContainersTest {
    private static String hold(Dialect dialect, String name, String value) {
        return switch (dialect) {
            case ENDERLANG -> "item_frame " + dialect.assign(name, value);
            case DEVANIX -> "host " + dialect.assign(name, value);
            default -> dialect.declare(name, value);
        };
    }

    private static Scripts limited(Dialect dialect, Limits limits) {
        return scripts(dialect).with(builder -> builder.limits(limits));
    }

    @EachLanguage
    void eachLanguageFillsThemUnderExportedAndJavaSeesPlainOnes(Dialect dialect) throws Exception {
        Object result = scripts(dialect)
                .with(builder -> builder.hostAccess(HostAccess.EXPORTED))
                .result(lines(
                        hold(dialect, "l", "newList(1)"),
                        hold(dialect, "s", "newSet(\"b\", \"a\", \"b\")"),
                        hold(dialect, "m", "newMap()"),
                        dialect.statement("m.put(\"gone\", 1)"),
                        dialect.statement("m.put(\"s\", s)"),
                        dialect.statement("m.put(\"l\", l)"),
                        dialect.statement("m.remove(\"gone\")"),
                        dialect.statement("s.add(\"c\")"),
                        dialect.statement("m.get(\"l\").add(7)"),
                        dialect.statement("l.remove(0)"),
                        dialect.statement("m")));
        Map<String, Object> expected = Map.of("s", Set.of("a", "b", "c"), "l", List.of(dialect.integer(7)));
        assertEquals(expected, result);
        assertEquals(result, expected);
        assertEquals(expected.hashCode(), result.hashCode());
        assertEquals("{s=[b, a, c], l=[7]}", result.toString());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(result);
        }
        assertEquals(expected, new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HASYA     | l = newList(1); l.agregar(2); l[0] = 5; l[0] + largo(l) + (2 en l)                | 8
            ENDERLANG | item_frame l = newList(1, 2); l[0] = 5; emerald n = l[0] + experience_bar(l); n; | 7
            DEVANIX   | host l = newList(1, 2); l[0] = 5; int n = 0; for x in l { n = n + x }; n          | 7
            """)
    void aLanguageUsesItsOwnSyntaxOnAList(Dialect dialect, String source, long result) {
        assertEquals(result, scripts(dialect).result(dialect == Dialect.HASYA ? source.replace("; ", "\n") : source));
    }

    @Test
    void keysAreComparedByValue() {
        assertEquals(
                "[1, a, [1, 2]]",
                String.valueOf(scripts(Dialect.HASYA).result("newSet(1, 1.0, 'a', [1, 2], [1.0, 2], newList(1, 2))")));
    }

    @Test
    void aCycleIsPrintedAndCannotBeHashed() {
        assertEquals("{l=[{...}]}\n", scripts(Dialect.HASYA).output("m = newMap()\nm['l'] = newList(m)\nmostrar(m)"));
        scripts(Dialect.HASYA)
                .assertFails("l = newList()\nl.add(l)\nnewSet(l)", Kind.RUNTIME, 3, "cannot contain itself");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            newList(1).get(1)            | outside a list of 1 element
            newList().iterator().next()  | no next item
            newMap().keySet().add(1)     | cannot be used here
            newSet().toArray()           | has no method 'toArray'
            newList().addAll(None)       | no value
            """)
    void aMisuseIsTheScriptsError(String source, String words) {
        scripts(Dialect.HEZA).assertFails(source, Kind.RUNTIME, 1, words);
        assertNull(scripts(Dialect.HEZA).failure(source).getCause());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "l.add(n)",
                "l.addAll(l)",
                "s.add(n)",
                "m[n] = 1",
                "m.putIfAbsent(n, 1)",
                "m.merge(n, 1, max)",
                "m.computeIfAbsent(n, abs)"
            })
    void growthIsCharged(String growth) {
        limited(Dialect.HASYA, Limits.defaults().withMaxAllocatedBytes(20_000).withMaxSteps(1_000_000))
                .assertFails(
                        "l = newList(1)\ns = newSet()\nm = newMap()\nn = 0\nmientras 1:\n    n += 1\n    " + growth,
                        Kind.LIMIT,
                        7,
                        "maxAllocatedBytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"newSet(l)", "newMap()[l] = 1", "l.toString()", "l.hashCode()"})
    void workOnSharedContentsIsCharged(String work) {
        limited(Dialect.HASYA, Limits.defaults().withMaxSteps(10_000))
                .assertFails(
                        "l = newList()\npara i en rango(60): l = newList(l, l)\n" + work, Kind.LIMIT, 3, "maxSteps");
    }

    @EachLanguage
    void hashingTheContentsOfAnOptionalIsCharged(Dialect dialect) {
        List<Object> shared = List.of();
        for (int level = 0; level < 20; level++) {
            shared = List.of(shared, shared);
        }
        QuintetoEngine engine = dialect.builder()
                .library(true)
                .limits(Limits.defaults().withMaxSteps(10_000))
                .build();
        engine.put("key", Optional.of(shared));
        String source = hold(dialect, "s", "newSet(key)");
        assertEquals(
                Kind.LIMIT,
                assertThrows(QuintetoException.class, () -> engine.eval(source)).kind());
    }

    @Test
    void keysWhoseJavaHashesCollideTakeFewSteps() {
        String source = """
                keys = ['']
                para i en rango(10):
                    longer = []
                    para k en keys: longer += [k + 'Aa', k + 'BB']
                    keys = longer
                s = newSet()
                para k en keys:
                    s.add(k)
                    s.add([k])
                largo(s)""";
        assertEquals(
                2_048L,
                limited(Dialect.HASYA, Limits.defaults().withMaxSteps(150_000)).result(source));
    }

    @EachLanguage
    void contentsCountAsRetainedEvenThroughAnIterator(Dialect dialect) throws ScriptException {
        for (String kept : List.of(
                "newList(text.get())",
                "newSet(text.get())",
                "newList(text.get()).iterator()",
                "newSet(text.get()).iterator()")) {
            QuintetoEngine engine = dialect.builder()
                    .library(true)
                    .limits(Limits.defaults().withMaxRetainedBytes(200_000))
                    .build();
            engine.put("text", (Supplier<String>) () -> "x".repeat(2_000));
            engine.eval(hold(dialect, "all", "newList()"));
            QuintetoException failure = assertThrows(
                    QuintetoException.class,
                    () -> {
                        for (int i = 0; i < 300; i++) {
                            engine.eval(dialect.statement("all.add(" + kept + ")"));
                        }
                    },
                    kept);
            assertTrue(failure.getMessage().contains("maxRetainedBytes"), failure.getMessage());
        }
    }
}
