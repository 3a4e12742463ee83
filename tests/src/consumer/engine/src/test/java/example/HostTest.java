package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import java.io.StringWriter;
import java.util.List;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

class HostTest {
    @Test
    void oneDependencyBringsOneEngineWithItsCompiler() throws ScriptException {
        List<ScriptEngineFactory> factories = new ScriptEngineManager().getEngineFactories();
        assertEquals(1, factories.size());
        ScriptEngineFactory factory = factories.get(0);
        String language = factory.getNames().get(0);
        Screen screen = new Screen();
        QuintetoEngine engine = Quinteto.builder(language).output(screen).build();
        engine.put("quinteto.mode", "compile");

        engine.eval(factory.getProgram(factory.getOutputStatement("greetings from " + language)));

        assertTrue(screen.isWrittenByBytecode);
        System.out.println(screen);
    }

    private static final class Screen extends StringWriter {
        boolean isWrittenByBytecode;

        @Override
        public void write(String text) {
            for (StackTraceElement frame : new Throwable().getStackTrace()) {
                isWrittenByBytecode |= frame.getClassName().startsWith("dev.quinteto.generated.");
            }
            super.write(text);
        }
    }
}
