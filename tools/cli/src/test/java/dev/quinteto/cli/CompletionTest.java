package dev.quinteto.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Export;
import dev.quinteto.HostAccess;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    public static final class Player {
        public int level;

        @Export
        public int getHealth() {
            throw new AssertionError("a getter ran");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            heza       | data x = "a"                                  | out->x.  | Equals Reverse
            hasya      | x = 1                                         | x.       | ``
            hasya      | x = [1]                                       | f().x.   | ``
            hasya      | x = [1]                                       | absent.  | ``
            hasya      | x = [1]                                       | 1.       | ``
            wardscript | x := {b := {c := 1}, a := 2};                 | f(x.     | a b
            wardscript | x := {b := {c := 1}, a := 2};                 | x.b.     | c
            wardscript | x := {m := type};                             | x:       | m
            wardscript | x := "text";                                  | x.$next. | $char $next
            enderlang  | structure P { egg pumpkin w; } structure P x; | x.       | w
            enderlang  | structure P { egg pumpkin w; } structure P x; | x.w.     | uncertainty value
            enderlang  | banner_pattern x = {1};                       | x.       | add contains remove
            enderlang  | ;                                             | barrel.  | append exists lines read write
            devanix    | union U { int i; float f }; box B { U u }; B x | x.u.    | f i
            devanix    | box B { int n }; B x                          | 1..x.    | n
            """)
    void listsTheMembersOfAScriptsValue(String language, String script, String typed, String members) throws Exception {
        QuintetoEngine engine = Quinteto.builder(language).build();
        engine.eval(script);

        assertEquals(members, String.join(" ", complete(engine, typed)));
    }

    @Test
    void listsAModulesVariablesAndTheirMethods(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("m.hsy"), "l = [1]\nt = 'a'\ndef f(): mostrar(absent)");
        QuintetoEngine engine = Quinteto.builder("hasya").files(folder).build();
        engine.eval("importar m");

        assertEquals(Set.of("f", "l", "t"), complete(engine, "m."));
        assertTrue(complete(engine, "m.l.").contains("agregar"));
        assertFalse(complete(engine, "m.t.").contains("agregar"));
        assertTrue(complete(engine, "m.t.").contains("mayuscula"));
    }

    @Test
    void takesTwoDotsForARange() {
        assertTrue(complete(Quinteto.builder("devanix").build(), "for k in 0..").contains("length"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"heza", "hasya", "enderlang", "wardscript", "devanix"})
    void listsWhatTheHostAllows(String language) {
        QuintetoEngine open = Quinteto.builder(language).build();
        QuintetoEngine strict =
                Quinteto.builder(language).hostAccess(HostAccess.EXPORTED).build();
        open.put("x", new Player());
        open.put("doc", Map.of("title", 1, "no name", 2));
        strict.put("x", new Player());

        assertTrue(complete(open, "x.").containsAll(List.of("health", "level")));
        assertTrue(Collections.disjoint(complete(open, "x."), List.of("class", "getClass", "wait")));
        assertTrue(complete(open, "doc.").contains("title"));
        assertFalse(complete(open, "doc.").contains("no name"));
        assertTrue(complete(strict, "x.").contains("health"));
        assertFalse(complete(strict, "x.").contains("level"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"heza", "hasya", "enderlang", "wardscript", "devanix"})
    void runsNoCodeOfTheHosts(String language) {
        QuintetoEngine engine = Quinteto.builder(language).build();
        engine.put("x", new Player());
        engine.put("map", Collections.unmodifiableMap(new AbstractMap<String, Object>() {
            @Override
            public Set<Entry<String, Object>> entrySet() {
                throw new AssertionError("the map was read");
            }
        }));
        engine.put("list", new AbstractList<Object>() {
            @Override
            public Object get(int index) {
                throw new AssertionError("the list was read");
            }

            @Override
            public int size() {
                throw new AssertionError("the list was measured");
            }
        });

        assertEquals(Set.of(), complete(engine, "x.health."));
        assertTrue(complete(engine, "map.").contains("size"));
        assertTrue(complete(engine, "list.").contains(language.equals("wardscript") ? "$root" : "size"));
    }

    private static Set<String> complete(QuintetoEngine engine, String typed) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        return new Repl(engine, new Streams(InputStream.nullInputStream(), nowhere, nowhere)).completions(typed);
    }
}
