package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.FileSystemResource;
import org.springframework.scripting.ScriptCompilationException;
import org.springframework.scripting.support.ResourceScriptSource;
import org.springframework.scripting.support.StandardScriptEvaluator;
import org.springframework.scripting.support.StandardScriptFactory;
import org.springframework.scripting.support.StaticScriptSource;

/** Spring's evaluator, and its scripted beans. */
class SpringTest {
    @EachLanguage
    void theEvaluatorTakesTheCallersOwnMaps(Dialect dialect) {
        StandardScriptEvaluator evaluator =
                new StandardScriptEvaluator(getClass().getClassLoader());
        evaluator.setLanguage(dialect.language());
        evaluator.setGlobalBindings(Map.of("tax", 2));
        StaticScriptSource source = new StaticScriptSource(lines(dialect.declare("total", "price + tax"), "total"));
        assertEquals(dialect.integer(12), evaluator.evaluate(source, Map.of("price", 10)));
        Map<String, Object> arguments = new HashMap<>(Map.of("price", 20));
        evaluator.evaluate(source, arguments);
        assertEquals(Map.of("price", 20, "total", dialect.integer(22)), arguments);
        assertThrows(ScriptCompilationException.class, () -> evaluator.evaluate(new StaticScriptSource("1 + )")));
    }

    @EachLanguage
    void theEvaluatorChoosesByExtension(Dialect dialect, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("rule." + dialect.extension), dialect.declare("x", "3") + "\nx");
        assertNumber(3, new StandardScriptEvaluator().evaluate(new ResourceScriptSource(new FileSystemResource(file))));
    }

    @EachLanguage
    void aScriptedBeanCanBeRefreshed(Dialect dialect) throws IOException {
        StandardScriptFactory factory = new StandardScriptFactory(dialect.language(), "inline", IntUnaryOperator.class);
        for (int step = 1; step <= 2; step++) {
            StaticScriptSource source = new StaticScriptSource(dialect.function("applyAsInt", "n", "n + " + step));
            IntUnaryOperator bean = (IntUnaryOperator) factory.getScriptedObject(source, IntUnaryOperator.class);
            assertEquals(10 + step, bean.applyAsInt(10));
        }
    }
}
