package dev.quinteto.wardscript.check;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Source;
import dev.quinteto.wardscript.syntax.Expr;
import dev.quinteto.wardscript.syntax.Stmt;
import dev.quinteto.wardscript.syntax.WardScriptParser;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Pins down which variables pay for being shared, since no script's output shows that. */
class ResolverTest {
    /** A variable of the function that the first statement stores. */
    private static Variable variable(String name, String source) {
        Diagnostics diagnostics = new Diagnostics(new Source("test", source), charges -> {}, null);
        List<Stmt> statements = WardScriptParser.parse(diagnostics);
        Expr.Function first = (Expr.Function) ((Stmt.Store) statements.get(0)).value();
        return Resolver.resolve(statements, diagnostics, false).scope(first).get(name);
    }

    @Test
    void namesThatEveryFunctionFindsItselfAreNotExposed() {
        String source = """
                f := func n: r: r := 0; r := g(n); end;
                g := func n: r: loop if n then r := 1; exit; else-if f(n) then r := 2; exit; end end end;
                """;
        assertFalse(variable("n", source).isExposed());
        assertFalse(variable("r", source).isExposed());
    }

    @Test
    void aVariableIsExposedOnlyIfItCanExistDuringACall() {
        String reader = "g := func { : r };";
        assertFalse(variable("r", "f := func n: r: if n then r := 1; else r := g(); end end;" + reader)
                .isExposed());
        assertTrue(variable("r", "f := func n: r: loop g(); r := 1; end end;" + reader)
                .isExposed());
    }

    @Test
    void onlyWhatIsSharedAndChangesIsBoxed() {
        assertFalse(variable("n", "f := func { n : func { : n } };").isBoxed());
        assertTrue(variable("n", "f := func { n : func : nil: nonlocal n := 1; end };")
                .isBoxed());
        assertFalse(variable("n", "f := func { n : g() }; g := func { : n };").isBoxed());
        assertTrue(variable("n", "f := func { n : g() }; g := func : nil: nonlocal n := 1; end;")
                .isBoxed());
    }
}
