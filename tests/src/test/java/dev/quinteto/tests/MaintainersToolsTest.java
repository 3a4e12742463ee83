package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.harness.PrintIr;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.ILoggerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOP_FallbackServiceProvider;

class MaintainersToolsTest {
    @TempDir
    Path folder;

    @Test
    void theIrListsEachFunctionWithItsLinesAndOperations() throws Exception {
        Path file = Files.writeString(
                folder.resolve("a.hsy"), "def cuenta(n):\n    mientras n > 0:\n        n = n - 1\ncuenta(3)");
        String listing = PrintIr.of(file);
        for (String expected : List.of(
                "function <main>()",
                "function cuenta(v0)",
                "cell(cuenta)",
                "<function cuenta>",
                "line 3",
                "BackEdge -> 0",
                "Invoke")) {
            assertTrue(listing.contains(expected), expected + " is not in\n" + listing);
        }
        assertEquals(listing, PrintIr.of(file));
    }

    @Test
    void theLogTellsOfEachCompilationAndDeoptimization() throws Exception {
        String log = runHotScript("-Dslf4j.provider=" + PrintingProvider.class.getName());
        assertTrue(log.contains("DEBUG Compiled doble (<script>:1)"), log);
        assertTrue(
                log.matches(
                        "(?s).*DEBUG Deoptimized doble \\(<script>:1\\) at instruction \\d+: an integer operation overflowed.*"),
                log);
    }

    @Test
    void withoutAProviderHotCodePrintsNothing() throws Exception {
        assertEquals("", runHotScript("-Dunused="));
    }

    private String runHotScript(String option) throws Exception {
        return Installation.run(
                folder, "java", option, "-cp", System.getProperty("java.class.path"), HotScript.class.getName());
    }

    public static class HotScript {
        public static void main(String[] arguments) throws Exception {
            QuintetoEngine engine = Quinteto.builder("hasya").build();
            engine.eval("def doble(n):\n    retorno n + n");
            for (int i = 0; i < 2_000; i++) {
                engine.invokeFunction("doble", i);
            }
            engine.invokeFunction("doble", Long.MAX_VALUE);
        }
    }

    public static class PrintingProvider extends NOP_FallbackServiceProvider {
        @Override
        public ILoggerFactory getLoggerFactory() {
            return name -> new PrintingLogger();
        }
    }

    private static class PrintingLogger extends LegacyAbstractLogger {
        private static final long serialVersionUID = 1L;

        @Override
        public boolean isTraceEnabled() {
            return true;
        }

        @Override
        public boolean isDebugEnabled() {
            return true;
        }

        @Override
        public boolean isInfoEnabled() {
            return true;
        }

        @Override
        public boolean isWarnEnabled() {
            return true;
        }

        @Override
        public boolean isErrorEnabled() {
            return true;
        }

        @Override
        protected String getFullyQualifiedCallerName() {
            return null;
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level, Marker marker, String pattern, Object[] arguments, Throwable cause) {
            System.out.println(level + " " + MessageFormatter.basicArrayFormat(pattern, arguments));
        }
    }
}
