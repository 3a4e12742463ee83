package dev.quinteto.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest extends WithEditor {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | block f¦(f) -> f end:f¶out -> f(1), "f" | block z(f) -> f end:z¶out -> z(1), "f"
            a.hz   | ?true? as a¦ end:a¶?true? as a end:a | ?true? as z end:z¶?true? as a end:a
            a.hsy  | def f(n¦):¶    retorno n¶n = f(n=1) # n | def f(z):¶    retorno z¶n = f(z=1) # n
            a.hsy  | importar m como u¦¶u.u() | importar m como z¶z.u()
            a.hsy  | def f(lista¦):¶    retorno lista | def f(z):¶    retorno z
            a.ward | n¦ := 1;¶f := func : r: nonlocal n := n + 1; end;¶g := func n: r: f(); end; | z := 1;¶f := func : r: nonlocal z := z + 1; end;¶g := func n: r: f(); end;
            a.edlg | beacon n¦ = 2;¶structure P { bundle[n] emerald a; } | beacon z = 2;¶structure P { bundle[z] emerald a; }
            a.dvx  | box P { int x¦ }¶P p¶p.x = callsTheHost(1) | box P { int z }¶P p¶p.z = callsTheHost(1)
            a.dvx  | a¦: while true { break a } | z: while true { break z }
            """)
    void renamesEveryUseAndNothingElse(String file, String text, String renamed) throws Exception {
        assertEquals(renamed.replace('¶', '\n'), type(file, text).rename("z"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | data trace n¦ = 1¶out -> trace:n | z | can show in the output
            a.hz   | data condition¦ = 1 | z | a meaning of its own
            a.hz   | data f¦ = g()¶f(1) | z | only decided while the script runs
            a.hz   | out -> Abs¦(1) | z | does not declare it
            a.hsy  | z = 1¶def f(n¦):¶    retorno n + z | z | clash with another use
            a.hsy  | n¦ = 1¶mostrar(z) | z | clash with another use
            a.hsy  | n¦ = 1¶capta 2:¶    caso n: pasar | _ | clash with another use
            a.hsy  | def f(n¦):¶    pasar¶g = f¶g(n=1) | z | passed by name
            a.hsy  | largo¦ = largo([1]) | z | the built-in of that name
            a.hsy  | importar m¶m¦.f() | z | an import looks for that name
            a.hsy  | n = [1]¶n.agregar¦(2) | z | only decided while the script runs
            a.hsy  | n¦ = 1¶si n == | z | while the script has errors
            a.hsy  | n¦ = 1 | a b | is not a valid name
            a.hsy  | n¦ = 1 | `` | is not a valid name
            a.hsy  | n¦ = 1 | mientras | already has a meaning
            a.hsy  | n = 1¦ | z | no name here
            a.ward | f := func : r: r := n; end;¶g := func n¦: r: r := f(); end; | z | only decided while the script runs
            a.ward | f := func : r: r := z; end;¶g := func n¦: r: r := f(); end; | z | clash with another use
            a.ward | n¦ := 1;¶f := func : r: n := n + 1; end; | z | only decided while the script runs
            a.ward | o := {n¦ := 1}; | z | only decided while the script runs
            a.ward | $module¦ := 1; | z | a meaning of its own
            a.edlg | structure P { emerald n¦; } | z | can show in the output
            a.edlg | structure Pig¦ { emerald n; }¶painting (Pig) { n = 1; } | z | a meaning of its own
            a.edlg | sign n¦ = "a";¶villager_offer({z, y}); | z | clash with another use
            a.dvx  | void main¦() {} | z | a meaning of its own
            a.dvx  | void f¦() {} | main | clash with another use
            a.dvx  | box P { int n¦ }¶P p¶callsTheHost(p) | z | reach the host
            """)
    void refusesWithAReason(String file, String text, String newName, String reason) throws Exception {
        String answer = type(file, text).rename(newName);
        assertTrue(answer.contains(reason), answer);
    }
}
