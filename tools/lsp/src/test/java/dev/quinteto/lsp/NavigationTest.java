package dev.quinteto.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest extends WithEditor {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | data n = 1¶block f(n)¶-> n¦¶end:f¶out -> n | 1:8-9 | 1:8-9 2:3-4
            a.hz   | out -> f¦(1)¶data f = 2¶block f(n) end:f | 2:6-7 | 0:7-8 2:6-7 2:15-16
            a.hz   | loop(1:3:1) as i¶endnow:i¦¶out -> i¶end:i | 0:15-16 | 0:15-16 1:7-8 2:7-8 3:4-5
            a.hsy  | n = 1¶def f():¶    global n¶    n += 1¶def g(n):¶    retorno n¶mostrar(¦n) | 0:0-1 | 0:0-1 2:11-12 3:4-5 6:8-9
            a.hsy  | def f(a¦):¶    def g():¶        retorno a¶f(a=1) | 0:6-7 | 0:6-7 2:16-17 3:2-3
            a.ward | n := 1;¶f := func n: r: r := func {: n¦}; end;¶present(n); | 1:10-11 | 1:10-11 1:29-30
            a.edlg | grindstone f();¶spawn { f¦(); }¶grindstone f() {} | 2:11-12 | 0:11-12 1:8-9 2:11-12
            a.edlg | structure P { emerald a; }¶structure P p;¶p.a¦ = 1;¶painting (p) { a = 2; } | 0:22-23 | 0:22-23 2:2-3 3:15-16
            a.dvx  | P¦ p¶box P { int x }¶int P = 1 | 1:4-5 | 0:0-1 1:4-5
            a.dvx  | box P { int x }¶P p¶int x¶p.x¦ = x | 0:12-13 | 0:12-13 3:2-3
            a.dvx  | int n = 1¶write n +¶}¶write (n¦ | 0:4-5 | 0:4-5 1:6-7 3:7-8
            a.hsy  | n = 1¶si n¦ ==¶mostrar(n) | 0:0-1 | 0:0-1 1:3-4 2:8-9
            """)
    void findsTheDeclarationAndEveryUse(String file, String text, String declaration, String uses) throws Exception {
        assertEquals(words(declaration), type(file, text).definition());
        assertEquals(words(uses), editor.references());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | out -> Log¦(2, 8) | Log(base, number): number | Gives the logarithm in a base, which comes first.
            a.hsy  | def f(a, b=2):¶    pasar¶¦f(1) | f(a, [b]) | A function, declared on line 1.
            a.hsy  | [1].agre¦gar(2) | agregar(item) | Adds an item at the end.
            a.ward | n := import("number");¶n.mul¦(2, 3); | mul(x, y) | Gives the product.
            a.edlg | beacon k = 1.5;¶villager_offer(k¦); | k: gold_nugget | A constant, declared on line 1.
            a.dvx  | int f($int a, float b) { return a }¶int n¶write f¦(n, 1.0) | f($int a, float b): int | A function, declared on line 1.
            """)
    void showsSignaturesAndTypes(String file, String text, String signature, String help) throws Exception {
        assertEquals(signature + "\n\n" + help, type(file, text).hover());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | out -> Log(Abs(2), ¦ | Log(base, <number>): number
            a.hsy  | rango([1, 2, ¦ | rango(<end>): list
            a.hsy  | rango(1, ',', ¦ | rango(start, end, <[step]>): list
            a.hsy  | mostrar(1, 2, ¦) | mostrar(<values...>)
            a.hsy  | largo([1])¦ |
            a.ward | f := func me, k: r: end;¶o := {m := f};¶o:m(¦ | f(me, <k>)
            a.edlg | grindstone f(emerald a, tripwire_hook emerald b) {}¶f(1, ¦ | f(emerald a, <tripwire_hook emerald b>)
            a.dvx  | write inttochar(¦) | inttochar(<int value>): char
            """)
    void showsWhichArgumentIsBeingTyped(String file, String text, String signature) throws Exception {
        assertEquals(signature, type(file, text).signature());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | data a¶block f(p)¶data b¶end:f¶data c¶block g()¶data d | a f[b] c g[d]
            a.hsy  | a = 1¶a = 2¶def f(p):¶    b = 1¶    def g():¶        pasar¶c = 1¶si ( | a f[b g] c
            a.ward | a := 1;¶f := func p: r: r := 1; end;¶g := func : r: d := 1; | a f[r] g[d]
            a.edlg | structure P { emerald x; }¶grindstone f() { emerald b; }¶emerald c;¶grindstone g() { emerald d; | P[x] f[b] c g[d]
            a.dvx  | box P { int x }¶void f() { int b }¶int c¶void g() {¶int d | P[x] f[b] c g[d]
            """)
    void outlinesAScriptThatIsNotFinished(String file, String text, String outline) throws Exception {
        assertEquals(outline, type(file, text).outline());
    }
}
