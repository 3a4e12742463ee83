package dev.quinteto.heza;

import static dev.quinteto.QuintetoException.Kind.RUNTIME;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.testing.Scripts;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

class SemanticsTest {
    private static final String SPECIALS = "data inf = 10.0^308 * 10, nan = inf - inf ";

    private final Scripts heza = new Scripts("heza");

    @Test
    void booleansAreIntegersWhereANumberIsWanted() {
        assertEquals("2 1 -1 1.0 ab 1", show("true + true, +true, -true, true / 1, \"ab\" * true, Abs(true)"));
        assertEquals("01", heza.output("loop false:true:true as k out->k end:k"));
    }

    @Test
    void numbersCompareByExactValue() {
        assertEquals("false true true", show("2^53 + 1 == 2.0^53, 2^53 + 1 > 2.0^53, 10^400 > 10.0^308"));
        assertEquals("false true false false", show("nan == nan, nan != nan, nan < 1, 1 >= nan"));
        assertEquals("true false false", show("None == None, None == 0, \"1\" == 1"));
    }

    @Test
    void stringsCompareByCodePoint() {
        assertEquals("true true", show("\"ﬁ\" < \"😀\", \"a\" < \"ab\""));
    }

    @Test
    void integersLeaveTheLongRangeAndComeBack() {
        assertEquals(
                "9223372036854775808 9223372036854775808 9223372036854775807",
                show("-(-9223372036854775807 - 1), Abs(-9223372036854775807 - 1), 2^63 - 1"));
        assertEquals(
                "9223372036854775807 9223372036854775808 ", heza.output("loop 2^63 - 1:2^63:1 as k out->k, ESP end:k"));
    }

    @Test
    void impossibleArithmeticFailsAtItsOperator() {
        heza.assertFails("out->1\n%\n0.0", RUNTIME, 2, "divide by zero");
        heza.assertFails("out->10^400\n/ 1", RUNTIME, 2, "too large");
        heza.assertFails("out->10^400\n+ 0.5", RUNTIME, 2, "too large");
        heza.assertFails("out->0\n^-1", RUNTIME, 2, "not a finite decimal");
        heza.assertFails("out->(-8)\n^0.5", RUNTIME, 2, "not a finite decimal");
        heza.assertFails("out->(10.0^200)\n^2", RUNTIME, 2, "not a finite decimal");
        heza.assertFails("out->\"a\"\n* 2.0", RUNTIME, 2, "but found a string and a decimal");
        heza.assertFails("out->None\n< 1", RUNTIME, 2, "for '<', but found None and an integer");
        heza.assertFails("out->\n+\"a\"", RUNTIME, 2, "expected a number after the sign '+'");
        assertEquals("inf nan", show("inf^2, nan^1"));
    }

    @Test
    void andAndOrSkipOnlyTheNextOperand() {
        assertEquals("3 0", show("0 and 1/0 or 3, 1 or 1/0 and 0"));
        assertEquals("yes", heza.output("?0 and 1/0 or \"x\"? as c out->\"yes\" end:c"));
    }

    @Test
    void assignmentEvaluatesAllValuesAndThenStoresInOrder() {
        assertEquals(
                "2 1 a = 1 >> 7 >> 2",
                heza.output("block f(b) data trace a = 1 a, b, a = 7, a, b out->a, ESP, b, ESP, trace:a end:f f(2)"));
    }

    @Test
    void aForLoopKeepsItsLimitAndEvaluatesItsStepAnew() {
        assertEquals("123", heza.output("block f(n) loop 1:n:1 as k n = 0 out->k end:k end:f f(3)"));
        assertEquals("1248", heza.output("loop 1:10:k as k out->k end:k"));
        assertEquals("1 0.5 0.0 ", heza.output("loop 1:0:0.5 as k out->k, ESP end:k"));
        assertEquals("", heza.output(SPECIALS + "loop nan:1:1 as k out->k end:k"));
        assertEquals("1", heza.output("loop 1:2:0 as k out->k endnow:k end:k"));
    }

    @Test
    void aForLoopFailsAtItsKeyword() {
        heza.assertFails("loop\n\"1\":2:1 as k end:k", RUNTIME, 1, "for the start of the loop");
        heza.assertFails("loop\n1:None:1 as k end:k", RUNTIME, 1, "for the limit of the loop");
        heza.assertFails("loop\n1:2:ESP as k end:k", RUNTIME, 1, "for the step of the loop");
        heza.assertFails("loop\n1:2:-0.0 as k end:k", RUNTIME, 1, "other than zero");
        heza.assertFails("loop 1:2:1 as k\nk = \"x\" end:k", RUNTIME, 1, "in the counter of the loop");
    }

    @Test
    void onlyTheLatestDeclarationDecidesOnAHistory() {
        heza.assertFails("data trace a data a a = 1\nout->trace:a", RUNTIME, 2, "'a' has no history");
        heza.assertFails("block f(a) a = 1 data b =\ntrace:a data trace a end:f f(0)", RUNTIME, 2, "no history");
        heza.assertFails("loop 1:2:1 as k\nout->trace:k end:k", RUNTIME, 2, "no history");
        heza.assertFails("out->trace:nothing", RUNTIME, 1, "unknown variable");
        assertEquals(
                "a = 1 >> 2",
                heza.result("block f() data a loop 1:2:1 as k a = k ?k == 1? as c data trace a = a end:c end:k"
                        + " -> trace:a end:f f()"));
    }

    @Test
    void theFlagKeepsWhateverIsAssignedToIt() {
        assertEquals(
                "1|none|true",
                heza.output("condition = 1 out->condition, \"|\" condition = 0"
                        + " default? as d out->\"none|\" end:d out->condition"));
        assertEquals("condition = false >> 5", heza.withInput("5").result("in->condition trace:condition"));
    }

    @Test
    void theFlagOutlastsTheCodeThatSetItUntilTheBindingsAreCleared() throws ScriptException {
        QuintetoEngine engine = heza.engine();
        for (int round = 0; round < 2; round++) {
            assertEquals(false, engine.eval("condition"));
            engine.eval("?1? as c end:c");
            System.gc();
            assertEquals(true, engine.eval("condition"));
            engine.getBindings(ScriptContext.ENGINE_SCOPE).clear();
        }
    }

    @Test
    void onlySourcesThatTraceTheFlagRecordTheirConditionals() throws ScriptException {
        QuintetoEngine engine = heza.engine();
        engine.eval("block f() ?1? as c end:c end:f condition = \"x\"");
        assertEquals("condition = false >> x >> false", engine.eval("f() ?0? as c end:c trace:condition"));
    }

    @Test
    void argumentsAreEvaluatedBeforeTheFunctionIsFound() {
        assertEquals(1L, heza.result("block define() block late(x) -> 1 end:late end:define late(define())"));
        assertEquals(
                "x", heza.run("block say() out->\"x\" end:say Sqrt(say(), 1)").output());
    }

    @Test
    void aFunctionCanBeRedefinedWhileItsCallerIsHot() {
        assertEquals(30_000L, heza.result("""
                block f() -> 1 end:f
                data sum = 0
                loop 1:20000:1 as k
                    sum = sum + f()
                    ?k == 10000? as half block f() -> 2 end:f end:half
                end:k
                sum"""));
    }

    @Test
    void aVariableAndAFunctionCanShareAName() {
        assertEquals(5L, heza.result("data size = 2, Abs = 3 block size(x) -> x end:size size(size) + Abs(Abs)"));
        heza.assertFails("data f = 1 f()", RUNTIME, 1, "unknown function 'f'");
        heza.assertFails("block f() end:f out->f", RUNTIME, 1, "unknown variable 'f'");
    }

    @Test
    void inputChecksItsVariableBeforeItReads() {
        heza.assertFails("in->\nghost", RUNTIME, 2, "unknown variable");
        assertEquals("0|-0.0| 1 2 ", heza.withInput("\n\t-0 \n-0.0\n 1 2 ").output("""
                data a, b, c in->a, b, c out->a, "|", b, "|", c"""));
    }

    private String show(String expressions) {
        return heza.output(SPECIALS + "out->" + expressions.replace(", ", ", ESP, "));
    }
}
