package dev.quinteto.hasya;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import dev.quinteto.testing.Scripts;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest {
    @TempDir
    Path folder;

    private final Scripts scripts = new Scripts("hasya").with(builder -> builder.files(folder));

    private void module(String name, String source) throws IOException {
        Files.writeString(folder.resolve(name + ".hsy"), source);
    }

    @Test
    void aModuleReadsTheBindingsButHasOnlyItsOwnMembers() throws IOException {
        module("m", "doble = base * 2");
        assertEquals(8L, scripts.result("base = 4\nimportar m\nm.doble"));
        scripts.assertFails("base = 4\nimportar m\nm.base", Kind.RUNTIME, 3, "has no member 'base'");
        scripts.assertFails("base = 4\ndesde m importar dobel", Kind.RUNTIME, 2, "did you mean 'doble'?");
    }

    @Test
    void itsFunctionsTakeNamedArgumentsAndMayBeNamedLikeMethods() throws IOException {
        module("m", "def agregar(a, b = 1): retorno a - b\nsalir\nagregar = 0");
        assertEquals(List.of(4L, -3L), scripts.result("importar m\nm.agregar(5), m.agregar(b = 5, a = 2)"));
    }

    @Test
    void failuresToLoadAreErrorsOfTheImport() throws IOException {
        module("roto", "x = (");
        module("uno", "importar dos");
        module("dos", "pasar\nimportar uno");
        scripts.assertFails("pasar\nimportar roto", Kind.RUNTIME, 2, "roto.hsy:1");
        scripts.assertFails("importar uno", Kind.RUNTIME, 2, "still loading");
        assertEquals("dos.hsy", scripts.failure("importar uno").getFileName());
        new Scripts("hasya").assertFails("importar uno", Kind.RUNTIME, 1, "quinteto.files");
    }

    @Test
    void aModuleThatFailedIsForgottenAndMutesNothing() throws Exception {
        module("m", "mostrar('no')\nx = 6 / divisor");
        StringWriter output = new StringWriter();
        QuintetoEngine engine = scripts.with(builder -> builder.output(output)).engine();
        assertThrows(QuintetoException.class, () -> engine.eval("divisor = 0\nimportar m"));
        engine.eval("divisor = 2\nimportar m\nmostrar(m.x)");
        assertEquals("3.0\n", output.toString());
    }

    @Test
    void aModuleCanAskAndCanHaltTheRun() throws IOException {
        module("m", "mostrar(ingresar('¿Sí?'))\nDETENER");
        assertEquals("¿Sí?", scripts.withInput("sí\n").output("importar m\nmostrar('no')"));
    }

    @Test
    void aTaskPausesWhileAModuleLoads() throws Exception {
        module("m", "x = espera()");
        QuintetoEngine engine = scripts.binding("espera", (HostFunction) arguments -> ScriptTask.PAUSE)
                .engine();
        engine.eval("def f():\n  importar m\n  retorno m.x");
        ScriptTask task = engine.start("f");
        assertFalse(task.resume(1_000));
        assertTrue(task.resume(1_000, 7));
        assertEquals(7L, task.result());
    }

    @Test
    void javaInvokesAModulesFunction() throws Exception {
        module("m", "def suma(a, b = 10): retorno a + b");
        QuintetoEngine engine = scripts.engine();
        assertEquals(11L, engine.invokeMethod(engine.eval("importar m\nm"), "suma", 1));
    }
}
