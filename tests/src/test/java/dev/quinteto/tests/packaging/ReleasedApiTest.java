package dev.quinteto.tests.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.quinteto.Quinteto;
import dev.quinteto.junit.ScriptTester;
import dev.quinteto.tests.Installation;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import javax.script.ScriptEngineManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was released stays: in {@code dev.quinteto}, in the JUnit kit, and of the factories. */
class ReleasedApiTest {
    private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");
    private static final Path CURRENT = Path.of("target/current-api.txt");

    @TempDir
    Path folder;

    @Test
    void nothingReleasedHasGoneOrChanged() throws Exception {
        List<Class<?>> types = new ArrayList<>(typesBeside(Quinteto.class));
        types.addAll(typesBeside(ScriptTester.class));
        new ScriptEngineManager()
                .getEngineFactories().stream()
                        .filter(factory -> factory.getClass().getName().startsWith("dev.quinteto."))
                        .forEach(factory -> types.add(factory.getClass()));
        Set<String> current = ApiSignature.of(types);
        Files.createDirectories(CURRENT.getParent());
        Files.write(CURRENT, current);
        List<String> released = Files.readAllLines(RELEASED);

        List<String> broken = missing(released, current);

        assertFalse(released.isEmpty());
        assertTrue(
                broken.isEmpty(),
                () -> "Hosts rely on these lines of %s, which no longer hold (see %s):\n%s"
                        .formatted(RELEASED, CURRENT, String.join("\n", broken)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A { public void f() {} }             | class A { void f() {} }
            class A { public void f(int x) {} }        | class A { public void f(long x) {} }
            class A { public void f() {} }             | class A { public static void f() {} }
            class A { public void f() {} }             | class A { public void f() throws Exception {} }
            class A { public void f(int... x) {} }     | class A { public void f(int[] x) {} }
            class A { public Comparable<Long> x; }     | class A { public Comparable<Byte> x; }
            class A {}                                 | class A { public A(int x) {} }
            class A {}                                 | final class A {}
            class A implements Cloneable {}            | class A {}
            class A { public enum B { X, Y } }         | class A { public enum B { X } }
            record A(int x) {}                         | record A(int x, int y) { public A(int x) { this(x, 0); } }
            record A(int x, int y) {}                  | record A(int y, int x) {}
            interface A { int f(); }                   | interface A { long f(); }
            interface A { void f(); }                  | interface A { void f(); void g(); }
            interface A { void f(); }                  | interface A extends Runnable { void f(); }
            interface A { default void f() {} }        | interface A { void f(); }
            @interface A {}                            | @interface A { int x(); }
            """)
    void aBreakingChangeFails(String released, String changed) throws Exception {
        assertNotEquals(List.of(), missing(signatureOf(released), signatureOf(changed)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A { private int x; }                 | class A implements Cloneable { public void f() {} }
            enum A { X }                               | enum A { X, Y }
            record A(int x) {}                         | record A(int x) { public A() { this(0); } }
            interface A { void f(); }                  | interface A { void f(); default void g() {} }
            @interface A {}                            | @interface A { int x() default 0; }
            """)
    void anAdditionPasses(String released, String changed) throws Exception {
        assertEquals(List.of(), missing(signatureOf(released), signatureOf(changed)));
    }

    private static List<String> missing(Collection<String> released, Set<String> current) {
        return released.stream().filter(line -> !current.contains(line)).toList();
    }

    private static List<Class<?>> typesBeside(Class<?> member) {
        return new ClassFileImporter()
                .importUrl(member.getProtectionDomain().getCodeSource().getLocation()).stream()
                        .filter(type -> type.getPackageName().equals(member.getPackageName()))
                        .filter(JavaClass::isTopLevelClass)
                        .<Class<?>>map(JavaClass::reflect)
                        .toList();
    }

    private Set<String> signatureOf(String declaration) throws Exception {
        Path version = Files.createTempDirectory(folder, "version");
        Path source = Files.writeString(version.resolve("A.java"), "public " + declaration);
        Installation.compile(List.of("-proc:none", "-cp", version.toString(), source.toString()));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {version.toUri().toURL()})) {
            return ApiSignature.of(List.of(loader.loadClass("A")));
        }
    }
}
