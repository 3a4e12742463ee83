package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static javax.script.ScriptContext.ENGINE_SCOPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Diagnostic;
import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Frame;
import dev.quinteto.QuintetoException.Kind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.io.TempDir;

class ErrorsTest {
    @EachLanguage
    void anErrorHasItsPlaceAndStackInEveryMode(Dialect dialect) {
        String source = lines(
                dialect.function("inner", "", dialect.failing()), dialect.function("outer", "", "inner()"), "outer()");
        QuintetoException failure =
                dialect.scripts().binding(ScriptEngine.FILENAME, "quest").failure(source);
        assertEquals(Kind.RUNTIME, failure.kind());
        assertNull(failure.getCause());
        assertEquals(2, failure.getLineNumber());
        assertTrue(failure.getColumnNumber() > 4);
        assertEquals(
                List.of("inner", "outer", "<main>"),
                failure.scriptStack().stream().map(Frame::function).toList());
        assertEquals(source.lines().count(), failure.scriptStack().get(2).line());
        assertEquals(
                failure.diagnostic().message() + " in quest at line number 2 at column number "
                        + failure.getColumnNumber(),
                failure.getMessage());
    }

    @EachLanguage
    void anErrorIsRenderedWithACaret(Dialect dialect) {
        QuintetoException failure =
                assertFails(Kind.COMPILE, "", () -> dialect.engine().eval("1 + ) + 2"));
        assertEquals(
                lines("<script>:1:5: " + failure.diagnostic().message(), "  1 + ) + 2", "      ^"), failure.render());
    }

    @EachLanguage
    void anUnknownNameSuggestsANearOne(Dialect dialect) {
        QuintetoEngine engine = dialect.engine();
        engine.put("player", new Player());
        Kind kind = dialect.isTyped() ? Kind.COMPILE : Kind.RUNTIME;
        assertFails(kind, "did you mean 'total'?", () -> engine.eval(lines(dialect.declare("total", "1"), "totl")));
        assertFails(kind, "did you mean 'player'?", () -> engine.eval("playre"));
        assertFails(Kind.RUNTIME, "did you mean 'health'?", () -> engine.eval("player.helth"));
    }

    @EachLanguage
    void theHostsExceptionIsTheDirectCause(Dialect dialect) throws ScriptException {
        IOException thrown = new IOException("disk full");
        QuintetoEngine engine = dialect.engine();
        engine.put("save", (Callable<Object>) () -> {
            throw thrown;
        });
        engine.put("store", (HostFunction) arguments -> {
            throw thrown;
        });
        for (String call : List.of("save()", "store(1)", "save.call()")) {
            QuintetoException failure = assertFails(Kind.RUNTIME, "disk full", () -> engine.eval("\n" + call));
            assertSame(thrown, failure.getCause());
            assertEquals(2, failure.getLineNumber());
        }
        assertNumber(1, engine.eval("1"));
    }

    @EachLanguage
    void checkReturnsEveryErrorAndRunsNothing(Dialect dialect) {
        QuintetoEngine engine = dialect.engine();
        String good = dialect.declare("b", "1");
        assertEquals(List.of(), engine.check(good));
        assertEquals(Map.of(), engine.getBindings(ENGINE_SCOPE));
        List<Diagnostic> errors =
                engine.check(lines(dialect.declare("a", "1 + ,"), good, dialect.declare("c", "2 + ,")));
        assertEquals(List.of(1, 3), errors.stream().map(Diagnostic::line).toList(), errors::toString);
    }

    @EachLanguage
    void anErrorCanBeSerialised(Dialect dialect) throws IOException, ClassNotFoundException {
        QuintetoException failure =
                dialect.scripts().failure(lines(dialect.function("f", "", dialect.failing()), "f()"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(failure);
        }
        Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertEquals(failure.render(), ((QuintetoException) copy).render());
    }

    @EachLanguage
    void aFileThatCannotBeReadHasNoLine(Dialect dialect, @TempDir Path folder) {
        Path missing = folder.resolve("missing");
        QuintetoException failure =
                assertFails(Kind.COMPILE, "no such file", () -> dialect.engine().eval(missing));
        assertEquals(
                List.of(missing.toString(), -1, -1),
                List.of(failure.getFileName(), failure.getLineNumber(), failure.getColumnNumber()));
    }
}
