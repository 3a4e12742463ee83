package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertCollected;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.quinteto.HostAccess;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Objects of a plugin, whose classes have a loader of their own and name a class that is not there. */
class PluginClassesTest {
    /** Kotlin's two types are declared as its library does, and Twice as its compiler writes a {@code ::function}. */
    private static final Map<String, String> SOURCES = Map.of(
            "Absent", "public class Absent {}",
            "Entity",
                    "public class Entity<T> { public T tag; public void ride(Absent a) {} public void mark(T t) { tag = t; } }",
            "Mob", """
                    import java.util.*;
                    public class Mob extends Entity<Integer> {
                        public Absent mount;
                        public int level = 2;
                        public final List<Mob> friends = new ArrayList<>();
                        public final java.util.function.IntUnaryOperator dice = sides -> sides;
                        public void hit(Absent weapon) {}
                        public int hit(int damage) { return damage; }
                        @dev.quinteto.Export public int getHealth() { return 7; }
                        public List<Absent> getLoot() { return new ArrayList<>(); }
                        public Set<? extends Absent> getPets() { return Set.of(); }
                        public void setHealth(int health) { level = health; }
                        public void useMount() { new Absent(); }
                    }""",
            "Unit", "package kotlin; public final class Unit { public static final Unit INSTANCE = new Unit(); }",
            "Function1", "package kotlin.jvm.functions; public interface Function1<P, R> { R invoke(P p); }",
            "Twice", """
                    import kotlin.jvm.functions.Function1;
                    interface FunctionBase { int getArity(); }
                    public class Twice implements FunctionBase, Function1<Integer, Integer> {
                        public final Function1<Object, kotlin.Unit> log = any -> kotlin.Unit.INSTANCE;
                        public int getArity() { return 1; }
                        public String getName() { return "twice"; }
                        public Integer invoke(Integer n) { return 2 * n; }
                        public boolean listen(Function1<Integer, kotlin.Unit> f) { return f.invoke(1) == kotlin.Unit.INSTANCE; }
                    }""");

    @TempDir
    static Path folder;

    @BeforeAll
    static void compileThePlugin() throws IOException {
        String api = HostAccess.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", api, "-d", folder.toString()));
        for (Map.Entry<String, String> source : SOURCES.entrySet()) {
            arguments.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(new String[0])));
        Files.delete(folder.resolve("Absent.class"));
    }

    private static Object create(String name) throws Exception {
        ClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, PluginClassesTest.class.getClassLoader());
        return loader.loadClass(name).getConstructor().newInstance();
    }

    @EachLanguage
    void aMemberThatNamesAnAbsentClassHidesNoOther(Dialect dialect) throws Exception {
        Object mob = create("Mob");
        Scripts scripts = dialect.scripts().binding("mob", mob);
        assertNumber(12, scripts.result("mob.health + mob.level + mob.hit(3) + mob.pets.size()"));
        assertNumber(4, scripts.result(lines(dialect.statement("mob.mark(4)"), "mob.tag")));
        assertNumber(
                7,
                scripts.with(builder -> builder.hostAccess(HostAccess.EXPORTED)).result("mob.health"));
        scripts.assertFails("mob.useMount()", Kind.RUNTIME, 1, "NoClassDefFoundError in 'useMount'");
    }

    @EachLanguage
    void hotCodeTellsApartTwoPluginsClassesOfOneName(Dialect dialect) throws Exception {
        String script = lines(
                dialect.declare("i", "0"),
                dialect.loop("i < 200", dialect.assign("i", "i + one.hit(1) + other.hit(2) + one.level + other.level")),
                dialect.statement("i"));

        assertNumber(
                203,
                dialect.scripts()
                        .binding("one", create("Mob"))
                        .binding("other", create("Mob"))
                        .result(script));
    }

    @Test
    void withoutAClassFileGettersAndSettersAreStillFound() throws Exception {
        ClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader()) {
            @Override
            public InputStream getResourceAsStream(String name) {
                return null;
            }
        };
        Object mob = loader.loadClass("Mob").getConstructor().newInstance();
        Scripts scripts = Dialect.HASYA.scripts().binding("mob", mob);
        assertNumber(7, scripts.result("mob.health = 3\nmob.health"));
        scripts.assertFails("mob.hit(1)", Kind.RUNTIME, 1, "names an absent class");
        scripts.assertFails("mob.getClass()", Kind.RUNTIME, 1, "cannot use");
    }

    @Test
    void neitherAnEngineNorACompiledScriptHoldsAPluginsLoader() throws Exception {
        List<CompiledScript> kept = new ArrayList<>();
        List<Reference<ClassLoader>> loaders = new ArrayList<>();
        for (Dialect dialect : Dialect.values()) {
            QuintetoEngine engine = dialect.engine();
            Way.EAGER.applyTo(engine);
            CompiledScript script = engine.compile(lines(
                    dialect.declare("i", "0"),
                    dialect.loop(
                            "i < 50",
                            dialect.assign("i", "dice(i) + mob.health"),
                            dialect.assign("friends", "mob.friends"))));
            kept.add(script);
            loaders.add(runWithAMob(script));
        }
        try {
            assertCollected(loaders);
        } finally {
            Reference.reachabilityFence(kept);
        }
    }

    private static Reference<ClassLoader> runWithAMob(CompiledScript script) throws Exception {
        Object mob = create("Mob");
        Bindings bindings = script.getEngine().createBindings();
        bindings.put("mob", mob);
        bindings.put("friends", null);
        bindings.put("dice", script.getEngine().eval("mob.dice", bindings));
        script.eval(bindings);
        assertNumber(56, bindings.get("i"));
        return new WeakReference<>(mob.getClass().getClassLoader());
    }

    @EachLanguage
    void kotlinsFunctionsAreFunctionsAndItsUnitIsNoValue(Dialect dialect) throws Exception {
        Scripts scripts = dialect.scripts().binding("twice", create("Twice"));
        assertNumber(6, scripts.result("twice(3)"));
        assertNull(scripts.result("twice.log(1)"));
        if (dialect == Dialect.HASYA) {
            assertEquals(1L, scripts.result("def f(n): pasar\ntwice.listen(f)"));
        }
    }
}
