package dev.quinteto.wardscript.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Source;
import dev.quinteto.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    private static final Scripts SCRIPTS = new Scripts("wardscript");

    private static List<Stmt> parse(String text) {
        Diagnostics diagnostics = new Diagnostics(new Source("test", text), charges -> {}, null);
        List<Stmt> statements = WardScriptParser.parse(diagnostics);
        assertFalse(diagnostics.hasErrors());
        return statements;
    }

    private static List<Integer> errorLines(String source) {
        return SCRIPTS.engine().check(source).stream().map(Diagnostic::line).toList();
    }

    @Test
    void chainsAreFlat() {
        Expr sum = ((Stmt.Evaluate) parse("1 + 2 << 3 - 4 < 5").get(0)).expression();
        assertEquals(4, ((Expr.Binary) sum).terms().size());
        Stmt chain =
                parse("if a then else-if b then else - if c then else - exit;").get(0);
        assertEquals(3, ((Stmt.If) chain).arms().size());
        assertInstanceOf(Stmt.Exit.class, ((Stmt.If) chain).otherwise().get(0));
    }

    @Test
    void nonlocalCoversEveryPairButNoMemberStore() {
        assertTrue(
                ((Stmt.Store) parse("nonlocal a := 1, b := 2;").get(1)).target().isNonlocal());
        assertFalse(((Stmt.Store) parse("nonlocal n.m := 1, b := 2;").get(1))
                .target()
                .isNonlocal());
    }

    @Test
    void aLineCommentStandsInForAMissingSemicolonOnly() {
        assertEquals(2, parse("a := 1\n; note\nb := 2\n;").size());
        assertEquals(1, parse("a := f\n; note\n(2);").size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a) := 1;",
                "(a.b) := 1;",
                "f() := 1;",
                "a + b.c := 1;",
                "a := 1, f();",
                "a := 1, nonlocal b := 2;",
                "nonlocal a := 1, n.m := 2;",
                "a := 1",
                "exit",
                "x := { a := 1, };",
                "x := {};",
                "f(,);",
                "o:m;",
                "x := -1;",
                "if a then else - b",
                "if a then else -",
                "loop a end",
                "f := func a: end;",
                "end",
                "n.end;",
                "a = 1;",
                "a != b;",
                "a * b;",
                "a @ b;",
                "f(256);",
                "f(\"a);",
                "f(\"\\q\");",
                "f(\"\\256\");",
                "f(\"\\x4\");",
                "f(? a);",
                "if a then else else end",
                "f(“a”);",
                "x := { end := 1 };"
            })
    void oneMistakeIsOneError(String source) {
        assertEquals(source.contains("“") ? List.of(1, 1) : List.of(1), errorLines(source));
    }

    @Test
    void everyStatementIsChecked() {
        assertEquals(List.of(1, 2, 6, 8, 10, 12), errorLines("""
                a := ;
                if + then
                    loop exit; end
                end
                f := func x: r:
                    r := (x;
                    g := func { y : y };
                    r := 300;
                end;
                b := 1
                c := 2;
                g(1 2, func : r: r := 1; end);
                """));
    }

    @Test
    void errorsSayWhatWasExpected() {
        SCRIPTS.assertFails("\nloop\n a;\n\n", Kind.COMPILE, 3, "'end' to close the 'loop' on line 2");
        SCRIPTS.assertFails("a != b;", Kind.COMPILE, 1, "write '/='");
        SCRIPTS.assertFails("a \"é\";", Kind.COMPILE, 1, "é");
    }
}
