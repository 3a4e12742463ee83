package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.Quinteto;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

class HostTest {
    @Test
    void oneDependencyRunsAScript() throws ScriptException {
        // The loop gets hot enough to need the compiler and its dependencies.
        Object sum = Quinteto.builder("hasya").build().eval("""
                suma = 0
                para n en rango(100000): suma += n
                mostrar('the sum is', suma)
                suma
                """);

        assertEquals(4_999_950_000L, sum);
    }

    @Test
    void andBringsOneEngine() {
        assertEquals(
                "[Hasya]",
                new ScriptEngineManager()
                        .getEngineFactories().stream()
                                .map(ScriptEngineFactory::getLanguageName)
                                .toList()
                                .toString());
    }
}
