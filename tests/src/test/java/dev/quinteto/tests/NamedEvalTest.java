package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertNumber;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.function.Executable;

/** {@code eval} of a text with a name. */
class NamedEvalTest {
    @EachLanguage
    void errorsCarryTheNameOfTheTextThatHoldsTheCode(Dialect dialect) throws Exception {
        assertNamesTexts(dialect, dialect.engine());
    }

    @EachLanguage
    void aHostsWrapperInheritsTheMethod(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        InvocationHandler wrapper = (proxy, method, arguments) -> {
            try {
                return method.isDefault()
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : method.invoke(engine, arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        };

        assertNamesTexts(dialect, (QuintetoEngine)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {QuintetoEngine.class}, wrapper));
    }

    private static void assertNamesTexts(Dialect dialect, QuintetoEngine engine) throws Exception {
        StringWriter output = new StringWriter();
        engine.getContext().setWriter(output);
        engine.eval(dialect.declare("n", "7"), "setup");
        engine.eval(dialect.function("broken", "", dialect.failing()), "library");
        engine.eval(dialect.print("\"hi\""), "greeting");

        assertNumber(7, engine.get("n"));
        assertEquals("hi\n", output.toString());
        assertNull(engine.get(ScriptEngine.FILENAME));
        engine.put(ScriptEngine.FILENAME, "usual");
        assertEquals("rule 17", fileOfError(() -> engine.eval(")", "rule 17")));
        assertEquals("library", fileOfError(() -> engine.eval("broken()", "rule 18")));
        assertEquals("usual", fileOfError(() -> engine.eval(")")));
        assertThrows(NullPointerException.class, () -> engine.eval("1", (String) null));
    }

    private static String fileOfError(Executable eval) {
        return assertThrows(QuintetoException.class, eval).getFileName();
    }
}
