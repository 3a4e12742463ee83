package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static javax.script.ScriptContext.ENGINE_SCOPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Limits;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Engines that share Bindings call each other's functions. */
class CrossLanguageTest {
    static Stream<Arguments> pairs() {
        return Stream.of(Dialect.values())
                .flatMap(caller -> Stream.of(Dialect.values()).map(callee -> Arguments.of(caller, callee)));
    }

    private static QuintetoEngine sharing(Quinteto.Builder builder, Bindings shared) {
        QuintetoEngine engine = builder.build();
        engine.setBindings(shared, ENGINE_SCOPE);
        return engine;
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void valuesCrossBothWays(Dialect caller, Dialect callee) throws ScriptException {
        for (Bindings shared : List.of(caller.engine().createBindings(), new SimpleBindings())) {
            StringWriter output = new StringWriter();
            sharing(callee.builder(), shared)
                    .eval(lines(
                            callee.declare("calls", "0"),
                            callee.function(
                                    "add", "a, b", "a + b", callee.increment("calls"), callee.print("\"adding\"")),
                            callee.textFunction("same", "s", "s")));
            QuintetoEngine engine = sharing(caller.builder().output(output), shared);
            assertEquals(caller.integer(6), engine.eval(lines(caller.declare("sum", "add(add(1, 2), 3)"), "sum")));
            assertEquals("año", engine.eval("same(\"año\")"));
            assertNumber(2, engine.eval("calls"));
            assertEquals("adding\nadding\n", output.toString());
        }
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void aCallThereAndBackHasOneStackInEveryMode(Dialect caller, Dialect callee) throws ScriptException {
        for (String mode : List.of("interpret", "compile")) {
            Bindings shared = caller.engine().createBindings();
            shared.put("quinteto.mode", mode);
            QuintetoEngine engine = sharing(caller.builder(), shared);
            shared.put(ScriptEngine.FILENAME, "back");
            engine.eval(caller.function("back", "", caller.failing()));
            shared.put(ScriptEngine.FILENAME, "there");
            sharing(callee.builder(), shared).eval(callee.function("there", "", "back()"));
            shared.put(ScriptEngine.FILENAME, "main");
            QuintetoException failure = assertFails(Kind.RUNTIME, "", () -> engine.eval("there()"));
            assertNull(failure.getCause());
            assertEquals(
                    List.of("back back:2", "there there:2", "<main> main:1"),
                    failure.scriptStack().stream()
                            .map(frame -> frame.function() + " " + frame.file() + ":" + frame.line())
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void theCallersLimitsHoldAndItsTaskPauses(Dialect caller, Dialect callee) throws Exception {
        Bindings shared = caller.engine().createBindings();
        sharing(callee.builder(), shared)
                .eval(lines(
                        callee.declare("n", "0"),
                        callee.function("spin", "", "0", callee.loop("n == 0", callee.declare("m", "n")))));
        QuintetoEngine engine =
                sharing(caller.builder().limits(Limits.defaults().withMaxSteps(500)), shared);
        engine.eval(caller.function("start", "", "spin()"));
        assertFails(Kind.LIMIT, "quinteto.maxSteps", () -> engine.invokeFunction("start"));
        ScriptTask task = engine.start("start");
        assertFalse(task.resume(100));
        shared.put("n", 1);
        assertTrue(task.resume(100));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void bothSidesOfACallSeeOneVariable(Dialect caller, Dialect callee) throws ScriptException {
        for (Bindings shared : List.of(caller.engine().createBindings(), new SimpleBindings())) {
            sharing(callee.builder(), shared)
                    .eval(lines(callee.declare("n", "0"), callee.function("bump", "", "n", callee.increment("n"))));
            sharing(caller.builder(), shared)
                    .eval(lines(caller.statement("bump()"), caller.assign("n", "n + 1"), caller.statement("bump()")));
            assertNumber(3, shared.get("n"));
        }
    }
}
