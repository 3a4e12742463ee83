package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertCollected;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static javax.script.ScriptContext.ENGINE_SCOPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.Quinteto;
import java.io.File;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntSupplier;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engines under a plugin's class loader, and on the module path. */
class DeploymentTest {
    private static String hotScript(Dialect dialect) {
        return lines(
                dialect.declare("n", "0"),
                dialect.function("bump", "", "n", dialect.increment("n")),
                dialect.loop("n < 9", dialect.assign("player.health", "add(bump(), 1)")),
                "player.health");
    }

    @Test
    void aPluginsLoaderWorksUnderAnUnrelatedContextLoaderAndIsThenCollected() throws Exception {
        assertCollected(List.of(runAsPlugin()));
    }

    @Test
    void aManagerLoadsNoLanguageAndAPlainScriptNoReflection() throws Exception {
        try (PluginLoader plugin = new PluginLoader()) {
            ScriptEngineManager manager = new ScriptEngineManager(plugin);
            assertEquals(5, manager.getEngineFactories().size());
            assertEquals(List.of(), plugin.loadedUnder("dev.quinteto.*\\.(syntax|lower|runtime|host)"));
            for (Dialect dialect : Dialect.values()) {
                assertNumber(
                        1,
                        manager.getEngineByName(dialect.language())
                                .eval(lines(dialect.function("f", "", dialect.callOfBuiltIn()), "f()")));
            }
            assertNotEquals(List.of(), plugin.loadedUnder("dev.quinteto.core.vm.run"));
            assertEquals(
                    List.of(),
                    plugin.loadedUnder("dev.quinteto.core.host|org.objectweb.asm|dev.quinteto.shaded|org.slf4j"));
        }
    }

    /** Sees the libraries and the JDK, and nothing of the tests. */
    private static final class PluginLoader extends URLClassLoader {
        private final List<String> loaded = new ArrayList<>();

        PluginLoader() throws IOException {
            super(new URL[0], ClassLoader.getPlatformClassLoader());
            for (Path library : Installation.libraries()) {
                addURL(library.toUri().toURL());
            }
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
        }

        List<String> loadedUnder(String packages) {
            return loaded.stream()
                    .filter(name -> name.matches("(" + packages + ")\\..*"))
                    .toList();
        }
    }

    private static Reference<ClassLoader> runAsPlugin() throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (PluginLoader plugin = new PluginLoader()) {
            thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
            for (Dialect dialect : Dialect.values()) {
                Object builder = plugin.loadClass(Quinteto.class.getName())
                        .getMethod("builder", String.class)
                        .invoke(null, dialect.language());
                ScriptEngine engine =
                        (ScriptEngine) builder.getClass().getMethod("build").invoke(builder);
                assertSame(plugin, engine.getClass().getClassLoader());
                engine.getBindings(ENGINE_SCOPE)
                        .putAll(Map.of("quinteto.mode", "compile", "player", new Player(), "add", (IntBinaryOperator)
                                Integer::sum));
                // The second time, declarations are compared with those that were kept.
                assertNumber(10, engine.eval(hotScript(dialect)));
                assertNumber(10, engine.eval(hotScript(dialect)));
                engine.eval(dialect.function("getAsInt", "", "n"));
                assertEquals(
                        9, ((Invocable) engine).getInterface(IntSupplier.class).getAsInt());
                assertThrows(ScriptException.class, () -> engine.eval(dialect.failing()));
            }
            return new WeakReference<>(plugin);
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    @Test
    void aHostModuleUsesTheEnginesOnTheModulePath(@TempDir Path folder) throws Exception {
        Path descriptor = Files.writeString(folder.resolve("module-info.java"), """
            module game {
                requires dev.quinteto.hasya;
                exports game;
            }
            """);
        Path main = Files.writeString(folder.resolve("Main.java"), """
            package game;

            import dev.quinteto.Quinteto;
            import dev.quinteto.QuintetoEngine;
            import dev.quinteto.hasya.HasyaEngineFactory;
            import java.util.function.IntBinaryOperator;
            import javax.script.ScriptEngineManager;

            public class Main {
                public interface Counter {
                    int bump();

                    default int bumpTwice() {
                        return bump() + bump();
                    }
                }

                public static class Player {
                    public int health;
                }

                public static void main(String[] sources) throws Exception {
                    HasyaEngineFactory factory = new HasyaEngineFactory();
                    System.out.println(factory.getLanguageName() + " " + factory.getScriptEngine().eval("1 + 1"));
                    System.out.println(new ScriptEngineManager().getEngineFactories().size());
                    for (int i = 0; i < sources.length; i += 2) {
                        for (String mode : new String[] {"interpret", "compile"}) {
                            QuintetoEngine engine = Quinteto.builder(sources[i]).build();
                            engine.put("quinteto.mode", mode);
                            engine.put("player", new Player());
                            engine.put("add", (IntBinaryOperator) Integer::sum);
                            Object health = engine.eval(sources[i + 1]);
                            System.out.println(health + " " + engine.getInterface(Counter.class).bumpTwice());
                        }
                    }
                }
            }
            """);
        Path classes = folder.resolve("classes");
        Installation.compile(List.of(
                "-Xlint:all,-missing-explicit-ctor",
                "-Werror",
                "-cp",
                folder.toString(),
                "-p",
                Installation.searchPath(),
                "-d",
                classes.toString(),
                descriptor.toString(),
                main.toString()));
        List<String> arguments = new ArrayList<>(
                List.of("-p", classes + File.pathSeparator + Installation.searchPath(), "-m", "game/game.Main"));
        if (Installation.needsAsm()) {
            arguments.add(0, "--add-modules=org.objectweb.asm");
        }
        for (Dialect dialect : Dialect.values()) {
            arguments.addAll(List.of(dialect.language(), hotScript(dialect)));
        }
        assertEquals(
                "Hasya 2\n5\n" + "10 21\n".repeat(10),
                Installation.run(folder, "java", arguments.toArray(new String[0])));
    }
}
