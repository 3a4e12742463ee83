package dev.quinteto.tests.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Quinteto;
import dev.quinteto.tests.Installation;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Enumeration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the builder finds a language, and what it says when it cannot. */
class EngineFinderTest {
    @ParameterizedTest
    @CsvSource({
        "a.hz,heza",
        "A.HZ,heza",
        "x.dvx/b.Hsy,hasya",
        "c.edlg,enderlang",
        "d.hsy.ward,wardscript",
        "e.dvx,devanix"
    })
    void anExtensionChoosesTheLanguage(Path file, String language) {
        assertEquals(
                language,
                Quinteto.builderFor(file).build().getFactory().getNames().get(0));
    }

    @Test
    void anUnknownExtensionListsTheKnownOnes() {
        assertEquals(
                "no language for the extension of 'reward' is installed; found devanix (.dvx), enderlang (.edlg),"
                        + " hasya (.hsy), heza (.hz), wardscript (.ward)",
                assertThrows(IllegalArgumentException.class, () -> Quinteto.builderFor(Path.of("reward")))
                        .getMessage());
    }

    @Test
    void theClassPathIsScannedOnce() throws Throwable {
        try (PluginLoader plugin = new PluginLoader("nothing")) {
            plugin.builder("hasya");
            plugin.builder("hasya");
            plugin.builder("devanix");

            assertEquals(1, plugin.scans);
        }
    }

    @Test
    void aProvidersOwnErrorIsShown() throws Throwable {
        try (PluginLoader plugin = new PluginLoader("EngineFactory")) {
            Throwable error = assertThrows(IllegalArgumentException.class, () -> plugin.builder("hasya"));

            assertTrue(error.getMessage().contains("dev/quinteto/core/engine/EngineFactory"), error::getMessage);
            assertNotNull(error.getCause());
        }
    }

    @Test
    void aBrokenProviderHidesNoOther() throws Throwable {
        try (PluginLoader plugin = new PluginLoader("HezaEngineFactory")) {
            assertNotNull(plugin.builder("devanix"));
        }
    }

    @Test
    void aMissingClassIsNoLinkageErrorForTheHost() throws Throwable {
        try (PluginLoader plugin = new PluginLoader("Engine")) {
            Object builder = plugin.builder("hasya");

            Throwable error = assertThrows(
                            InvocationTargetException.class,
                            () -> builder.getClass().getMethod("build").invoke(builder))
                    .getCause();

            assertInstanceOf(IllegalStateException.class, error);
            assertTrue(error.getMessage().contains("dev/quinteto/core/engine/Engine"), error::getMessage);
        }
    }

    /** Has the libraries but for one class, as a jar that was minimized too far. */
    private static final class PluginLoader extends URLClassLoader {
        private final String missingClass;
        private int scans;

        PluginLoader(String missingClass) throws IOException {
            super(new URL[0], ClassLoader.getPlatformClassLoader());
            this.missingClass = missingClass;
            for (Path library : Installation.libraries()) {
                addURL(library.toUri().toURL());
            }
        }

        Object builder(String language) throws Throwable {
            try {
                return loadClass(Quinteto.class.getName())
                        .getMethod("builder", String.class)
                        .invoke(null, language);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.endsWith("." + missingClass)) {
                throw new ClassNotFoundException(name);
            }
            return super.findClass(name);
        }

        @Override
        public Enumeration<URL> findResources(String name) throws IOException {
            scans += name.endsWith("ScriptEngineFactory") ? 1 : 0;
            return super.findResources(name);
        }
    }
}
