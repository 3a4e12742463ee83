package dev.quinteto.devanix.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Source;
import dev.quinteto.testing.Scripts;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private final Scripts scripts = new Scripts("devanix");

    private List<Integer> errorLines(String source) {
        return scripts.engine().check(source).stream().map(Diagnostic::line).toList();
    }

    private static Stmt only(String source) {
        Diagnostics diagnostics = new Diagnostics(new Source("test", source), charges -> {}, null);
        List<Stmt> statements = DevanixParser.parse(diagnostics);
        diagnostics.stopOnErrors();
        assertEquals(1, statements.size());
        return statements.get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int p, q = 8, 9 | p= q= parallel",
                "int p, q = 8, r | p= q= parallel",
                "int p, q = 8, r, s | p q= r s",
                "int p, q = 8, r = 9, s | p q= r= s",
                "int p, q, r = 9 | p q r=",
                "array a[1], b[] of int = {1}, [2] | a= b= parallel"
            })
    void theCountsDecideTheFormOfADeclaration(String source, String shape) {
        Stmt.Declaration declaration = (Stmt.Declaration) only(source);
        String names = declaration.declarators().stream()
                .map(item -> item.name().text() + (item.initialiser() == null ? "" : "="))
                .collect(Collectors.joining(" "));
        assertEquals(shape, names + (declaration.parallel() ? " parallel" : ""));
    }

    @Test
    void operatorsOfOneLevelMakeOneFlatChain() {
        Expr.Chain sum = (Expr.Chain) ((Stmt.Evaluate) only("1 + 2 * 3 - 4 + 5")).value();
        assertEquals(3, sum.links().size());
    }

    @Test
    void parenthesesHoldTheItemsOnlyIfTheyEndTheStatement() {
        assertEquals("12\n9 4\n\n", scripts.output("writeln(1, 2)\nwriteln (1 + 2) * 3, \" \", (4)\nwriteln()"));
        assertEquals(List.of(1), errorLines("writeln (1, 2), 3"));
    }

    @Test
    void aBodyCanStartOnTheNextLine() {
        assertEquals(
                "2",
                scripts.output("box P\n{ int a }\nint f()\n{ if false\n{ return 1 }\nelse\n{ return 2 } }\nwrite f()"));
    }

    @Test
    void everyBrokenStatementIsReportedOnce() {
        assertEquals(List.of(1, 2, 3, 6, 8, 10), errorLines("""
                int 5
                if true 1 {
                    writeln 1 2
                } else { }
                box B { int a
                    float 2
                }
                int c = @
                f(1
                int d = 2
                writeln d
                """));
    }

    @Test
    void onlyTheLastStatementCanBeABareExpression() {
        assertEquals(3L, scripts.result("1 + 2;\n;"));
        assertEquals(List.of(1), errorLines("1 + 2\nwriteln 3"));
        assertEquals(List.of(1), errorLines("{ 1 + 2 }"));
        assertEquals(List.of(2), errorLines("int f() { return 1 }\n(f())\nwriteln"));
    }

    @Test
    void mistakesFromOtherLanguagesGetAdvice() {
        scripts.assertFails("int a\nif a = 1 { }", QuintetoException.Kind.COMPILE, 2, "write '=='");
        scripts.assertFails("array a[1] of int\na = {1}", QuintetoException.Kind.COMPILE, 2, "only initialise");
    }
}
