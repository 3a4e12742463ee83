package dev.quinteto.shrinker;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each method of the sample gives the same from the plain jar and from the shrunk one. */
class ShrinkerTest {
    private static final String SAMPLE = """
            package sample.inner;

            import java.util.*;
            import java.util.concurrent.TimeUnit;
            import java.util.function.Supplier;

            public class Sample {
                record Leaf(int size, double weight) { static int count; }
                record Twin(int size, double weight) {}
                record Pair(Object left, Object right) {}
                record Empty() {}
                record Loose(String text) {
                    @Override public boolean equals(Object other) { return other instanceof Loose; }
                }

                public static Object records() {
                    Record either = Leaf.count++ > 0 ? new Leaf(1, 2) : new Twin(1, 2);
                    return List.of(
                            new Leaf(1, Double.NaN).equals(new Leaf(1, Double.NaN)),
                            new Leaf(1, 0.0).equals(new Leaf(1, -0.0)),
                            new Leaf(1, 2).equals(either),
                            new Empty().equals(null),
                            new Loose("a").equals(new Loose("b")),
                            new HashSet<>(List.of(new Pair(null, either), new Pair(null, new Twin(1, 2)))).size());
                }

                public static Object switches() {
                    return Arrays.stream(Suit.values()).map(Switches::describe).toList() + Foreign.of(TimeUnit.DAYS);
                }

                static class Owner { private String secret() { return "secret"; } }
                static class Reader { Supplier<String> read() { return new Owner()::secret; } }
                static class Loner { private String own() { return "own"; } Supplier<String> read() { return () -> own(); } }

                static class Base { private int hidden = 1; int shown = 2; int inherited = 3; }
                static class Derived extends Base { private int shown = 4; int own = 5; }
                static class Pile extends ArrayList<String> { int height = 6; int changes() { return modCount + height; } }

                public static Object fields() {
                    Derived derived = new Derived();
                    Base base = derived;
                    return List.of(base.hidden, base.shown, derived.inherited, derived.shown, derived.own, new Pile().changes());
                }

                static class Stored implements java.io.Serializable { private static final long serialVersionUID = 7; private int kept; }

                public static Object serialForm() {
                    var form = java.io.ObjectStreamClass.lookup(Stored.class);
                    return form.getFields()[0].getName() + form.getSerialVersionUID();
                }

                static class Made { private Made() {} }

                public static Object calledMethods() {
                    Supplier<Made> maker = Made::new;
                    return maker.get() != null && Suit.valueOf("CUPS") == Suit.CUPS;
                }

                public static Object nests() {
                    return new Reader().read().get() + new Loner().read().get();
                }
            }

            enum Suit { CLUBS, CUPS { }, COINS, SWORDS, STARS, MOONS }

            class Switches {
                static String describe(Suit suit) {
                    String text = switch (suit.ordinal() > 4 ? Suit.CLUBS : switch (suit) {
                        case MOONS, CLUBS -> Suit.STARS;
                        default -> suit;
                    }) {
                        case SWORDS -> "s";
                        case CUPS, COINS -> "c";
                        case STARS -> "*";
                        default -> "?";
                    };
                    int[] own = {1, 1, 2, 2, 1, 1};
                    switch (own[suit.ordinal()]) {
                        case 1: return text + 1;
                        default: return text;
                    }
                }
            }

            class Foreign {
                static String of(TimeUnit unit) { return switch (unit) { case DAYS -> "d"; default -> "?"; }; }
            }
            """;
    private static final String API = """
            package sample;

            class Hidden { public java.util.List<Long> inherited() { return null; } }
            public class Api extends Hidden {
                public static final int ANSWER = 42;
                public record Item<T>(T value) {}
                public static java.util.Map.Entry<String, Item<Long>> entry() throws java.io.IOException { return null; }
            }
            """;

    @TempDir
    static Path folder;

    private static Path plain;
    private static Path shrunk;

    @BeforeAll
    static void buildAndShrink() throws IOException {
        plain = folder.resolve("plain.jar");
        Path classes = folder.resolve("classes");
        run(
                "javac",
                "-d",
                classes,
                write("module-info.java", "module sample { exports sample; }"),
                write("Api.java", API),
                write("Sample.java", SAMPLE));
        run("jar", "--create", "--file", plain, "-C", classes, ".");
        shrunk = Files.copy(plain, folder.resolve("shrunk.jar"));
        Shrinker.main(new String[] {shrunk.toString()});
    }

    @Test
    void recordsShareABaseAndCompareAsBefore() throws Exception {
        assertTrue(entries(shrunk).contains("sample/inner/RecordBase.class"));
        assertEquals(List.of(true, false, false, false, true, 1), call(shrunk, "records"));
    }

    @Test
    void switchesNeedATableOnlyForAnEnumOfAnotherJar() throws Exception {
        assertEquals(call(plain, "switches"), call(shrunk, "switches"));
        assertFalse(entries(shrunk).contains("sample/inner/Switches$1.class"));
        assertTrue(entries(shrunk).contains("sample/inner/Foreign$1.class"));
    }

    @Test
    void nestedClassesReachPrivateMembersAsBefore() throws Exception {
        assertEquals(call(plain, "nests"), call(shrunk, "nests"));
    }

    @Test
    void renamedFieldsAreInheritedAndHiddenAsBefore() throws Exception {
        assertEquals(List.of(1, 2, 3, 4, 5, 6), call(shrunk, "fields"));
    }

    @Test
    void aSerialFormStaysAsItIs() throws Exception {
        assertEquals("kept7", call(shrunk, "serialForm"));
    }

    @Test
    void aPrivateConstructorAndValueOfStayIfTheyAreCalled() throws Exception {
        assertEquals(true, call(shrunk, "calledMethods"));
    }

    @Test
    void anotherModuleCompilesAgainstWhatIsExported() throws IOException {
        Path user = write("User.java", """
                class User {
                    long use() {
                        try {
                            return sample.Api.entry().getValue().value() + sample.Api.ANSWER + new sample.Api().inherited().get(0);
                        } catch (java.io.IOException e) {
                            return 0;
                        }
                    }
                }
                """);
        run("javac", "-Xlint:all", "-Werror", "-p", shrunk, "--add-modules", "sample", user);
    }

    @Test
    void aShrunkJarStaysAsItIs() throws IOException {
        Path again = Files.copy(shrunk, folder.resolve("again.jar"));
        Shrinker.main(new String[] {again.toString()});

        assertArrayEquals(Files.readAllBytes(shrunk), Files.readAllBytes(again));
    }

    private static Object call(Path jar, String method) throws Exception {
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            return loader.loadClass("sample.inner.Sample").getMethod(method).invoke(null);
        }
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static Path write(String name, String source) throws IOException {
        return Files.writeString(folder.resolve(name), source);
    }

    private static void run(String tool, Object... arguments) {
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words), tool);
    }
}
