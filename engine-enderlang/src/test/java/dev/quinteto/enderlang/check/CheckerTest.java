package dev.quinteto.enderlang.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoException;
import dev.quinteto.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    private final Scripts scripts = new Scripts("enderlang");

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            emerald level; levle = 1;                                   # did you mean 'level'
            vilager_offer(1);                                           # did you mean 'villager_offer'
            structure Boat { emerald oars; } structure Baot b;          # did you mean 'Boat'
            structure B { emerald oars; } structure B b; b.oar = 1;     # did you mean 'oars'
            'a'.toUper();                                               # did you mean 'toUpper'
            "a".toCode();                                               # has no method
            barrel.raed("a");                                           # did you mean 'read'
            emerald x = x;                                              # unknown variable
            spawner { emerald x; } exhausted (x == 0)                   # unknown variable
            f(); emerald g; grindstone f() { g = 1; }                   # unknown variable
            grindstone f() { x = 1; } spawn { emerald x; f(); }         # unknown variable
            grindstone f(emerald a) { emerald a; }                      # declared twice
            structure S { } structure S { }                             # declared twice
            grindstone f() { } grindstone f() { }                       # defined twice
            emerald f; grindstone f() { }                               # name of a routine
            grindstone f() { } item_frame g = f;                        # can only be called
            grindstone f() { } villager_offer(f());                     # procedure
            item_frame x = villager_offer();                            # procedure
            grindstone f(emerald a); grindstone f(tripwire_hook emerald a) { }  # differs
            enchantment_table emerald f(); grindstone f() { }           # differs
            grindstone f() { totem_undying(1); }                        # takes no value
            enchantment_table emerald f() { totem_undying(); }          # needs a value
            totem_undying;                                              # inside a routine
            piston;                                                     # inside a loop
            grindstone f() { piston; } repeater (true) { f(); }         # inside a loop
            bedrock { emerald x; }                                      # is a constant
            item_frame x;                                               # has no type
            beacon v = [1]; v[0] = 2;                                   # 'v' is a constant
            beacon s = {1}; s.add(2);                                   # 's' is a constant
            beacon p = armor_stand{x: 1}; painting (p) { x = 2; }       # to change
            banner_pattern s = {1}; s[0] = 2;                           # to change
            egg compass c; c.x = 1;                                     # to change
            emerald n; diamond(n)++;                                    # to change
            book b; b++;                                                # takes an emerald or a gold_nugget
            emerald n; n += 0.5;                                        # expected emerald, but found gold_nugget
            egg pumpkin p = 1e3;                                        # expected egg pumpkin
            egg pumpkin p; p % 2;                                       # '%' cannot be applied
            egg pumpkin p; p == 0;                                      # '==' cannot be applied
            'a' + 1;                                                    # '+' cannot be applied
            true < false;                                               # '<' cannot be applied
            map m; m == "";                                             # '==' cannot be applied
            [1] == [1.0];                                               # '==' cannot be applied
            anvil entero -> booleano; 1 && true;                        # takes a redstone_torch
            -"a";                                                       # takes a number
            [1, "a"];                                                   # like the elements before
            bundle gold_nugget g; bundle e = [1]; g = e;                # expected bundle of gold_nugget
            bundle v; v[0] = v;                                         # contains itself
            structure N { bundle kids; } structure N n; n.kids = [n];   # contains itself
            structure A { bundle structure B b; } structure B { structure A a; }    # contains itself
            bundle v; villager_offer(v[0]); v[0] = "a";                 # expected emerald
            banner_pattern s; s[0]; s.add(1);                           # expected book_and_quill
            grindstone f(bundle v) { } f([1]); f(["a"]);                # expected emerald
            banner_pattern map s;                                       # a banner_pattern holds
            banner_pattern s; s.add((1, 2));                            # a banner_pattern holds
            firework_star{[1]};                                         # a banner_pattern holds
            bundle[diamond(1)] v = {1, 2};                              # a bundle of 1 element
            emerald n = 2; structure S { bundle[n] v; }                 # size of a field
            structure S { bundle[16777217] v; }                         # from 0 to 16777216
            structure S { emerald a; book a; }                          # given twice
            armor_stand{a: 1, a: 2};                                    # given twice
            structure S { emerald a; } structure S s = armor_stand{b: 1};   # has no field 'b'
            structure S = 1;                                            # expected a structure
            structure S { emerald a; } emerald s; painting (S) { }      # expected 's' to be structure S
            anvil número -> carácter;                                   # no conversion from gold_nugget to book
            anvil banner_pattern -> texto;                              # no container
            anvil texto -> entero; anvil booleano -> texto; emerald n = true;   # expected emerald
            bundle v; villager_request(v);                              # cannot read
            campfire([1]);                                              # takes a banner_pattern
            experience_bar(1);                                          # takes a text
            inventory(1);                                               # takes 2 arguments, but got 1
            jukebox (1) { disc "a": ; }                                 # '==' cannot be applied
            """)
    void refuses(String source, String words) {
        scripts.assertFails(source, QuintetoException.Kind.COMPILE, 1, words);
    }

    @Test
    void reportsEveryErrorAndNoEchoes() {
        String source = """
                structure Nope a;
                a.x = a.y + 1;
                item_frame b = missing;
                villager_offer(b[0], 1 + true, -"x");
                painting (b) { field = 1; }
                enchantment_table structure Gone f(structure Gone g) { totem_undying(g); }
                emerald n = f(a);
                nowhere = 'a' * 2;
                """;
        assertEquals(
                List.of(1, 3, 4, 4, 6, 6, 8, 8),
                scripts.engine().check(source).stream().map(Diagnostic::line).toList());
    }

    @Test
    void theFirstErrorIsTheFirstInCheckingOrder() {
        scripts.assertFails(
                "emerald a = 'a';\nbedrock { emerald b = 'b'; }", QuintetoException.Kind.COMPILE, 2, "book");
        scripts.assertFails("grindstone f() { 1 + true; }\n-true;", QuintetoException.Kind.COMPILE, 2, "number");
    }

    @Test
    void aBodyIsCheckedAtItsFirstCallEvenInsideAnother() {
        assertEquals("a\n", scripts.output("""
                enchantment_table bundle inner() { totem_undying(["a"]); }
                grindstone outer() { villager_offer(inner()[0]); }
                outer();
                """));
    }

    @Test
    void tiedOpenTypesAreFixedTogetherAndForEarlierStatements() {
        assertEquals("[0.0, 0.0] {}\n", scripts.output("""
                bundle[2] a; bundle b = a; banner_pattern s;
                villager_offer(a, " ", s);
                b[0] = 1.5; s.add(1);
                """));
    }

    @Test
    void structureTypesAreScopedAndComparedByTheirFields() {
        assertEquals("{v: [0, 0]} {v: [0]} {t: }\n", scripts.output("""
                bedrock { beacon TWO = diamond(2); }
                structure A { bundle[TWO] emerald v; }
                structure B { bundle[1] emerald v; }
                structure A a; structure B b; structure B c = a;
                { structure A { sign t; } structure A inner; villager_offer(c, " ", b, " ", inner); }
                """));
    }
}
