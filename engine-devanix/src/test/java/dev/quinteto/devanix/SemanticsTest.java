package dev.quinteto.devanix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Outcome;
import dev.quinteto.testing.Scripts;
import java.util.List;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** What the reference says and the conformance cases leave out. The expected values are model-derived. */
class SemanticsTest {
    private final Scripts scripts = new Scripts("devanix");

    @Test
    void everyKindOfLValueCanBePassedByReference() {
        assertEquals("1 1.5 true x|1 1.5 true x|1 1.5 true x|1 1.5 true x|", scripts.output("""
                void set($int i, $float f, $bool b, string s) { i, f, b, s = i + 1, f + 1.5, not b, s + 'x' }
                void show(int i, float f, bool b, $$string s) { write i, " ", f, " ", b, " ", s, "|" }
                box All { int i; float f; bool b; string s }
                int i; float f; bool b; string s; All r
                int array[1] is; float array[1] fs; bool array[1] bs; string array[1] ss
                set(i, f, b, s); show(i, f, b, s)
                set(r.i, r.f, r.b, r.s); show(r.i, r.f, r.b, r.s)
                set(is[0], fs[0], bs[0], ss[0]); show(is[0], fs[0], bs[0], ss[0])
                { int i; float f; bool b; string s; set(i, f, b, s); show(i, f, b, s) }
                """));
    }

    @Test
    void anOperandIsReadBeforeALaterCallChangesIt() {
        assertEquals(
                12L,
                scripts.result(
                        "int bump($int n) { n = n + 9; return 1 }\nint main() { int a = 1; return a + bump(a) + a }"));
    }

    @Test
    void assignmentCopiesIntoTheStorageThatIsThere() {
        assertEquals("7 7", scripts.output("""
                box Row { array cells[2] of int; string name }
                Row a, b
                b.cells[1] = 7
                void watch(int array[] cells, $int cell) { a = b; write cells[1], " ", cell }
                watch(a.cells, a.cells[1])
                """));
    }

    @Test
    void aValueIsCopiedBeforeItsTargetIsFound() {
        assertEquals(1L, scripts.result("""
                int array[] v = {1}
                array m[1][1] of int
                int spoil() { v[0] = 9; return 0 }
                m[spoil()] = v
                m[0][0]
                """));
    }

    @Test
    void aFailedAssignmentLeavesItsTargetUnchanged() throws ScriptException {
        QuintetoEngine engine = scripts.engine();
        assertThrows(
                QuintetoException.class, () -> engine.eval("int array[][] a = {{1}, {2}}, b = {{3}, {4, 5}}\na = b"));
        assertEquals(List.of(List.of(1L), List.of(2L)), engine.get("a"));
    }

    @Test
    void aResultIsACopyOfWhatOutlivesTheCall() {
        assertEquals("111", scripts.output("""
                int array[] kept = {1}
                int array[] global() { return kept }
                int array[] given(int array[] a) { return a }
                void spoil(int array[] a) { a[0] = 9 }
                void outer() {
                    int array[] own = {1}
                    int array[] inner() { return own }
                    spoil(inner())
                    write own[0]
                }
                spoil(global()); write kept[0]
                spoil(given(kept)); write kept[0]
                outer()
                """));
    }

    @Test
    void innerFunctionsUseTheVariablesOfTheRunningCall() {
        assertEquals("11 22 33 ", scripts.output("""
                void visit(int n) {
                    int total = n
                    void middle() {
                        void deep() { add(n * 10) }
                        deep()
                    }
                    void add(int more) { total = total + more }
                    if n > 1 { visit(n - 1) }
                    middle()
                    write total, " "
                }
                visit(3)
                """));
    }

    @Test
    void anInnerFunctionStoresThroughALoopVariable() {
        assertEquals(
                List.of(2L, 4L),
                scripts.result("int array[] a = {1, 2}\nfor v in a { void twice() { v = v * 2 }; twice() }\na"));
    }

    @Test
    void aVariableIsZeroFromEachEntryUntilItsDeclaration() {
        String early =
                "show(); show(); int n = 5; array a[3] of int; show(); void show() { write n, length(a), \" \"; n = n + 1 }";
        assertEquals("00 10 53 ", scripts.output(early));
        assertEquals("00 10 53 00 10 53 ", scripts.output("for i in 1..2 { " + early + " }"));
    }

    @Test
    void sizesAreEvaluatedOnceInTextOrder() {
        assertEquals("3221 23", scripts.output("""
                int say(int n) { write n; return n }
                int array[say(3)] array[say(2)] a, b
                array c[say(2)] of int array[say(1)]
                write " ", length(b), length(b[0])
                """));
    }

    @Test
    void computedSizesAreCheckedAtRunTime() {
        scripts.assertFails("int n\narray a[n] of int", Kind.RUNTIME, 2, "size from 1");
        scripts.assertFails("int n = 1\narray a[][n] of int = {{1}, {2, 3}}", Kind.RUNTIME, 2, "1 element");
    }

    @Test
    void aRangeNeverOverflowsAndKeepsItsBounds() {
        assertEquals("xx yyy 123", scripts.output("""
                int most = 9223372036854775807
                for i in most - 1..most { write "x" }
                write " "
                for i in -most - 1..most step most { write "y" }
                write " "
                { int high = 3, gap = 1; for i in 1..high step gap { high, gap = 0, 9; write i } }
                """));
    }

    @Test
    void aChoiceIsZeroedEachTimeItBecomesActive() {
        String types =
                "box P { int x; string s; array f[1] of float; array b[1] of bool }\nunion U { P p; int n }\nU u\n";
        assertEquals("2||0.0|false", scripts.output(types + """
                u.p.s, u.p.f[0], u.p.b[0] = "a", 1.0, true
                u.n = 1
                u.p.x = 2
                write u.p.x, "|", u.p.s, "|", u.p.f[0], "|", u.p.b[0]
                """));
        scripts.assertFails(types + "void f($int n) { }\nf(u.n)", Kind.RUNTIME, 5, "'n' is not active");
    }

    @Test
    void readAsksAgainOnTheErrorWriter() {
        Outcome outcome = scripts.withInput("99999999999999999999 3\n+4 1e999\n.5\n-2e1 yes\ntrue  \n😀 rest\r\n\n")
                .run("int i; float f; bool b; char c; string s, t\nread i, f, b, c, s, t\nwrite i, f, b, c, s, t, '.'");
        assertEquals("4-20.0true😀rest.", outcome.output());
        assertEquals(
                "Invalid int, try again\nInvalid float, try again\nInvalid float, try again\nInvalid bool, try again\n",
                outcome.errorOutput());
    }

    @Test
    void theValueOfMainIsTheResultAndTheExitCode() {
        Outcome outcome = scripts.run("int main() { return 259 }\n5");
        assertEquals(259L, outcome.result());
        assertEquals(3, outcome.exitCode());
        assertNull(scripts.result("void main() { }\n5"));
        assertNull(scripts.result("void f() { }\nf()"));
    }

    @Test
    void aTaskPausesInsideInnerFunctions() {
        String source =
                "int main() { int sum; void add(int n) { for i in 1..n { sum = sum + i } }; add(10); return sum }";
        assertEquals(55L, scripts.runInSlices(source, 1).result());
    }
}
