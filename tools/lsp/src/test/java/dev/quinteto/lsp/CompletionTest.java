package dev.quinteto.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostAccess;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest extends WithEditor {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | data top = 1¶block f(p)¶data own = 2¶out -> Abs(¦¶data later = 3¶end:f¶block g(q) end:g | top p own f g Sqrt loop | later q
            a.hz   | block f(p)¶loop(1:3:1) as i¶out -> ¦ | p i f |
            a.hsy  | top = 1¶def f(p):¶    own = largo(¦¶def g(q):¶    pasar | top p f g mostrar mientras | q
            a.hsy  | def f(p):¶    own = 1¶    ¦¶x = 1 | p own x |
            a.hsy  | def f(p):¶    own = 1¶¦¶x = 1 | f x | p own
            a.ward | top := 1;¶f := func p: r:¶own := 1;¶if (¦¶end;¶g := func q: r: end; | top f p own present | q
            a.ward | f := func p: r:¶own := 1;¶r := ¦ | p own f nil loop |
            a.edlg | emerald top = 1;¶grindstone f(emerald p) {¶{ emerald gone = 1; }¶emerald own = 2;¶villager_offer(¦ | top p own f diamond | gone
            a.edlg | structure P { emerald age; }¶structure P p;¶painting (p) { ¦ } | age p P |
            a.dvx  | int top¶void f(int p) {¶for i in 1..3 {¶write ¦¶}¶int later¶}¶void g(int q) {} | top p i f g length while newMap | later q
            """)
    void offersTheNamesInScopeThoughTheLineIsUnfinished(String file, String text, String offered, String hidden)
            throws Exception {

        List<String> labels = type(file, text).completions();
        assertTrue(labels.containsAll(words(offered)), labels.toString());
        assertTrue(Collections.disjoint(labels, words(hidden)), labels.toString());
        assertTrue(labels.stream().noneMatch(label -> label.contains("Cursor")), labels.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | data t = "a"¶out -> t.¦ | Equals Reverse
            a.ward | n := {b := 1, c := {d := 2}};¶m := n.c;¶present(m.¦ | d
            a.ward | f := import("file").open("a", 1);¶f:¦ | close filename get gets openmode put puts
            a.edlg | structure P { emerald a; egg compass c; }¶bundle[2] structure P ps;¶target (ps[0].¦ | a c
            a.edlg | structure P { egg compass c; }¶structure P p;¶p.c.l¦ | lat lon x y
            a.edlg | barrel.¦ | append exists lines read write
            a.edlg | banner_pattern emerald s;¶s.¦ | add contains remove
            a.dvx  | box P { int x, y }¶P make() { P p; return p }¶int main() {¶return make().¦ | x y
            a.dvx  | int n¶write n.¦ |
            """)
    void offersJustTheMembersOfAValue(String file, String text, String members) throws Exception {
        assertEquals(words(members), type(file, text).completions());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.hz   | @ a¦
            a.hsy  | x = 'a¦b'
            a.hsy  | #/ a¶¦ /#
            a.hsy  | x = 1.¦
            a.ward | ? a¦ ?
            a.edlg | // a¦
            a.dvx  | int x = 12¦
            """)
    void offersNothingInCommentsStringsAndNumbers(String file, String text) throws Exception {
        assertEquals(List.of(), type(file, text).completions());
    }

    @Test
    void hasyasListsAndStringsHaveTheirOwnMethods() throws Exception {
        List<String> ofList = type("a.hsy", "l = 'a b'.separar()¶l.¦").completions();
        assertTrue(ofList.contains("agregar") && !ofList.contains("mayuscula"), ofList.toString());
        assertTrue(type("a.hsy", "def f(x):¶    si x.¦").completions().containsAll(words("agregar mayuscula")));
    }

    @Test
    void anItemReplacesTheWholeWordSoFar() throws Exception {
        CompletionItem item =
                type("a.ward", "$it's := 1;¶present($it'¦);").items().get(0);
        assertEquals("$it's", item.getLabel());
        assertEquals("1:8-12", Editor.show(item.getTextEdit().getLeft().getRange()));
    }

    @Test
    void aCycleOfVariablesEnds() throws Exception {
        assertTrue(type("a.hsy", "a = b.x¶b = a.y¶a.¦").completions().contains("agregar"));
    }

    @Test
    void membersSortAsDataThenMethodsThenThoseOfEveryObject() throws Exception {
        Game.engine(HostAccess.PUBLIC).describeHost(folder.resolve("game"));

        List<String> shown = type("game/a.hsy", "player.¦").items().stream()
                .sorted(Comparator.comparing(CompletionItem::getSortText))
                .map(CompletionItem::getLabel)
                .filter(List.of("cheat", "equals", "getName", "position")::contains)
                .toList();

        assertEquals(List.of("position", "cheat", "getName", "equals"), shown);
    }
}
