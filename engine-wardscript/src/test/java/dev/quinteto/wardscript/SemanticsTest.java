package dev.quinteto.wardscript;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.io.ByteArrayOutputStream;
import java.util.Random;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of the language that the conformance cases leave out. */
class SemanticsTest {
    private static final Scripts SCRIPTS = new Scripts("wardscript");
    private static final int[] TELLING_BYTES = {
        0x41, 0x80, 0x9F, 0xA0, 0xBF, 0xC0, 0xC3, 0xE0, 0xE2, 0xED, 0xF0, 0xF4, 0xF5, 0xFF
    };

    @Test
    void eachReadDecidesAnewWhereANameIs() {
        assertEquals("9 \n1 \n", SCRIPTS.output("""
                x := 9;
                f := func : nil: loop present(x); if x == 1 then exit; end x := 1; end end;
                f();
                """));
        assertEquals("1 2 3 \n", SCRIPTS.output("""
                x := 1;
                f := func : nil:
                    g := func own: x: if own then x := 3; end end;
                    a := g(0), x := 2;
                    present(a, g(0), g(1));
                end;
                f();
                """));
    }

    @Test
    void callersWithoutTheVariableArePassedOver() {
        assertEquals("5 5 \n", SCRIPTS.output("""
                read := func { : v };
                late := func : r: r := read(); v := 1; read(); end;
                outer := func v: nil: present(late(), read()); end;
                outer(5);
                """));
    }

    @Test
    void nonlocalSkipsTheOwnCallButNotAnEarlierOne() {
        assertEquals("2 \n1 \n12 \n", SCRIPTS.output("""
                f := func n: nil:
                    if n == 2 then f(1); else present(nonlocal n); nonlocal n := 12; end
                    present(n);
                end;
                f(2);
                """));
    }

    @Test
    void theScopesAroundACallerAreNotSearched() {
        SCRIPTS.assertFails("""
                read := func { : v };
                make := func { v : func { : v + read() } };
                make(1)();
                """, Kind.RUNTIME, 1, "unknown name 'v'");
    }

    @Test
    void functionsOfAnEarlierEvalAreAnotherSource() throws Exception {
        QuintetoEngine engine = SCRIPTS.engine();
        engine.eval("read := func { : v };");
        assertThrows(QuintetoException.class, () -> engine.eval("also := func { : v }; (func { v : read() })(1)"));
    }

    @Test
    void callersAreFoundOnceTheHostHasRemovedATopLevelName() throws Exception {
        QuintetoEngine engine = SCRIPTS.engine();
        engine.eval("v := 1; read := func { : v }; f := func { v : read() };");
        assertEquals(1, engine.invokeFunction("f", 2));
        engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("v");
        assertEquals(2, engine.invokeFunction("f", 2));
    }

    @Test
    void laterDuplicatesWin() {
        assertEquals(2, SCRIPTS.result("(func { a, a : a })(1, 2)"));
        assertEquals("1 \n2 \n", SCRIPTS.output("present({ a := present(1), b := 0, a := 2 }.a);"));
    }

    @Test
    void aRecursiveOnceIsOverwritten() {
        assertEquals("3 3 \n", SCRIPTS.output("""
                f := func { n : #g(n) };
                g := func n: r: r := 1; if n then r := f(n - 1) + 1; end end;
                present(f(2), f(0));
                """));
    }

    @Test
    void onceBelongsToASourceAndItsBindings() throws Exception {
        QuintetoEngine engine = SCRIPTS.engine();
        String source = "c := #{ n := 0 }; c.n := c.n + 1; c.n";
        CompiledScript script = engine.compile(source);
        assertEquals(1, script.eval());
        assertEquals(2, script.eval());
        assertEquals(1, script.eval(engine.createBindings()));
        assertEquals(1, engine.eval(source));
        assertEquals(3, script.eval());
    }

    @Test
    void aFailedOnceStoresNothing() throws Exception {
        QuintetoEngine engine = SCRIPTS.engine();
        engine.eval("f := func { v : #(v + 1) };");
        assertThrows(QuintetoException.class, () -> engine.eval("f(nil)"));
        assertEquals(5, engine.eval("f(4)"));
    }

    @Test
    void oneSiteServesManyShapes() {
        assertEquals("1 2 3 1 \n", SCRIPTS.output("""
                m := func { n : n.m };
                a := { m := 1 };
                present(m(a), m({ x := 0, m := 2 }), m({ p := 0, q := 0, r := 0, s := 0, m := 3 }), m(a));
                """));
    }

    @Test
    void aScriptsValueHidesABuiltInEvenInACall() {
        SCRIPTS.assertFails(
                "type := 5;\ntype(1);", Kind.RUNTIME, 2, "expected a function to call, but found the byte 5");
        assertEquals(7, SCRIPTS.result("bool := func { v : 7 }; bool(0)"));
        assertEquals(4, SCRIPTS.result("f := func : nil: nonlocal NIL := 4; end; f(); NIL"));
    }

    @Test
    void errorsAreOnTheLinesThatTheReferenceNames() {
        SCRIPTS.assertFails("1\n+\nnil;", Kind.RUNTIME, 2, "bytes on both sides of '+', but found nil");
        SCRIPTS.assertFails("{ left := 1 }\n:\nlfet\n();", Kind.RUNTIME, 3, "did you mean 'left'?");
        SCRIPTS.assertFails("{ a := 1 }\n.a\n(\n);", Kind.RUNTIME, 3, "the byte 1");
        SCRIPTS.assertFails("nil.\na :=\n1;", Kind.RUNTIME, 2, "expected a node with the member 'a'");
        SCRIPTS.assertFails("(func :\nresult:\nresutl := 1; end)();", Kind.RUNTIME, 2, "did you mean 'resutl'?");
        SCRIPTS.assertFails("nonlocal\nx :=\n1;", Kind.RUNTIME, 2, "unknown name 'x'");
        SCRIPTS.assertFails("finish\n(1, 2);", Kind.RUNTIME, 2, "at most 1 argument");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s := \"abc\"; s.$next.$next.$next := s.$next; print(s);",
                "print({ $char := 1 });",
                "print({ $char := nil, $next := nil });",
                "hasmember(1, \"a\");",
                "getmember({ a := 1 }, 97);"
            })
    void builtInsRefuseMalformedArguments(String source) {
        SCRIPTS.assertFails(source, Kind.RUNTIME, 1, "as argument");
    }

    @Test
    void aLiteralOfAnySizeCanCallForItsMembers() {
        String source = """
                say := func c: c: print(c); end;
                one := { a := say(49) };
                two := { a := 0, b := say(50), a := say(51) };
                three := { a := say(52), b := 53, c := say(54) };
                four := { a := 0, b := 0, c := 0, d := say(55) };
                print(32, one.a, two.a, two.b, three.a, three.b, three.c, four.d);""";
        assertEquals("123467 1324567", SCRIPTS.output(source));
    }

    @Test
    void aChainEndsAtWhateverIsNoNode() {
        assertEquals("Ab", SCRIPTS.output("print({ $next := { $char := 98, $next := 7 }, x := 0, $char := 65 });"));
    }

    @Property(tries = 150, seed = "1")
    void outputIsDecodedAsOneStream(@ForAll Random random) {
        byte[] bytes = new byte[random.nextInt(12)];
        StringBuilder source = new StringBuilder();
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
            source.append("print(").append(bytes[i] & 0xFF).append(");");
        }
        assertEquals(
                new String(bytes, UTF_8),
                SCRIPTS.run(source + "nil + 1;", Way.AUTO).output());
    }

    @Property(tries = 20, seed = "1")
    void aLongStringIsDecodedAsAWhole(@ForAll Random random) {
        StringBuilder literal = new StringBuilder();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int i = 0; i < 140_000; i++) {
            int next = TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
            literal.append("\\x").append(Integer.toHexString(next));
            bytes.write(next);
        }
        assertEquals(
                bytes.toString(UTF_8),
                SCRIPTS.run("\"" + literal + "\"", Way.AUTO).result());
    }

    @Test
    void inputKeepsALoneCarriageReturnAndTheRestOfACharacter() throws Exception {
        assertEquals("a\rb", SCRIPTS.withInput("a\rb\r\nc").result("input()"));
        QuintetoEngine engine = SCRIPTS.withInput("é").engine();
        assertEquals(0xC3, engine.eval("import(\"file\").stdin:get()"));
        assertEquals(0xA9, engine.eval("input().$char"));
    }
}
