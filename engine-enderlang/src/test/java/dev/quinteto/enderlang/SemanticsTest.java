package dev.quinteto.enderlang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoException;
import dev.quinteto.testing.Outcome;
import dev.quinteto.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SemanticsTest {
    private final Scripts scripts = new Scripts("enderlang");

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            emerald x = 1; { emerald y = 1; y += y++ + y; x = y; } print(x);                # 4
            { emerald i = 0; bundle[2] v; v[i] = ++i; print(v, i + i--, i); }               # [1, 0]20
            print(-7 / 2, " ", -7 % 2, " ", -7.5 % 2);                                      # -3 -1 -1.5
            print(cauldron(-(7 / 2)), " ", cauldron(diamond(7 / 2)));                       # -3.5 3.0
            emerald s = 7; gold_nugget m = dispenser(s) / 2; print(m);                      # 3.5
            emerald n = 1; n += dispenser(2.9); n *= smithing_table(2.5); print(n);         # 9
            sign t = smithing_table(1) + smithing_table(2); print(t);                       # 12
            sign t = smithing_table(3) - 1 + smithing_table(2); print(t);                   # 22
            print(diamond(smithing_table(0.49999999999999994)), diamond(smithing_table(-2.5)));  # 0-3
            print(lectern(smithing_table(0.0 / 0)), splash_potion(smithing_table(true)));   # true1.0
            egg compass c = smithing_table(" ( 1 ,2e1 )\\n"); print(c);                     # (1.0, 20.0)
            egg pumpkin p = smithing_table("-7.030"); print(p, " ", -p * 2);                # -7 ± 30 14 ± 60
            egg pumpkin p = -0.5; print(p, " ", pumpkin(6, -1) / pumpkin(2, 1));            # 0 ± 5 3 ± 2
            anvil número -> texto; sign t = 1.5; print(Rollercoaster(120), t);              # 0211.5
            anvil entero -> booleano; target (2) { print("yes"); }                          # yes
            egg compass d = coords((0, 0), (3, 4)); print(d, coords(d, (5, 1)));            # (5.0, 0.0)1.0
            print(inventory(-9223372036854775807, 9223372036854775807), inventory(2, 1));   # 00
            print("ß😀a".toUpper(), "😀a"[1], experience_bar("😀"), 'a' + 'b');              # ß😀Aa1ab
            print("\\uFFFF" < "😀", 'a' < "ab", 'a' == "a");                                 # truetruetrue
            print([0.0 / 0] == [0.0 / 0], [0.0] == [-0.0], {1, 2} == {2, 1});               # falsetruetrue
            print({-0.0, 0.0, 0.0 / 0, 0.0 / 0}, {'a', "b"}, [1, 2.5]);                     # {-0.0, nan}{a, b}[1.0, 2.5]
            item_frame s = {1, 2, 3, 4}; s.remove(2); s.add(2); s.remove(1); print(s[1], s);  # 4{3, 4, 2}
            emerald a = 1; sign b = "x"; print({a}, {a, b, c});                             # {1}{a, x, c}
            bundle[2] v; v[0] = [1]; print(v);                                              # [[1], []]
            bundle[][2] v = [[1, 2]]; bundle[2][] w; print(v, w);                           # [[1, 2]][[], []]
            note_block (emerald i; i < 2; i++) { bundle[1] v; v[0]++; target (i == 1) { print(v); } }  # [1]
            item_frame v = ["ab"]; item_frame w = v; v[0][1] = 'ñ'; print(v, w);            # [añ][ab]
            jukebox (3) { disc 1, 2: print(1); disc 3: disc 4: print(2); disc 3: print(3); }  # 2
            jukebox (-1) { disc 0, 1, 2, 3: print(1); default: print(2); }                  # 2
            jukebox ('b') { disc 'a': ; disc "b": default: print(2); }                      # 2
            emerald n; spawner { n++; jukebox (n) { disc 1: slime_block; disc 2: piston; } print(n); } exhausted (n == 2)  # 2
            structure Door { emerald n; } painting (Door) { n = 2; } painting (Door) { n++; } print(door);  # {n: 3}
            item_frame p = armor_stand{x: 1}; painting (p) { p = armor_stand{x: 5}; x++; print(x, p); }  # 2{x: 5}
            structure Kit = armor_stand{a: 1, v: [2]}; structure Kit other; print(Kit, other);  # {a: 1, v: [2]}{a: 0, v: []}
            structure barrel = armor_stand{read: 1}; print(barrel.read);                    # 1
            chest { print(1); the_end } print(2);                                           # 1
            """)
    void prints(String source, String line) {
        assertEquals(line + "\n", scripts.output(source.replace("print(", "villager_offer(")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            -9223372036854775808 / -1;                          # overflow
            emerald n = -9223372036854775808; -n;               # overflow
            inventory(0, 9223372036854775807);                  # overflow
            bundle[-1] v;                                       # bundle size
            bundle[16777217] v;                                 # bundle size
            bundle[1 + 1] v = [1];                              # a bundle of 2 elements
            bundle[1][2] v = [[1]];                             # a bundle of 2 elements
            bundle[1] v; v[1] = 1 / 0;                          # out of range
            sign t; t[0] = "a"[1 / 0];                          # out of range
            firework_star{1}[1];                                # out of range
            grindstone f(tripwire_hook book b) { } sign t; f(t[0]);     # out of range
            egg spidereye p = 1; p += 0.5;                      # from 0 to 1
            egg spidereye p = 0.0 / 0;                          # from 0 to 1
            emerald n = dispenser(1e19);                        # 64-bit
            book b = smithing_table(55296);                     # no character
            book b = dispenser("ab");                           # reads as book
            emerald n = smithing_table("9223372036854775808");  # reads as emerald
            gold_nugget g = smithing_table("1.");               # reads as gold_nugget
            gold_nugget g = smithing_table("NaN");              # reads as gold_nugget
            egg compass c = smithing_table("(1, 2");            # reads as egg compass
            barrel.write("a.txt", 1);                           # granted no directory
            """)
    void fails(String source, String words) {
        scripts.assertFails(source, QuintetoException.Kind.RUNTIME, 1, words);
    }

    @Test
    void aFunctionThatEndsWithoutAValueFailsAtItsClosingBrace() {
        scripts.assertFails("enchantment_table book f() {\n\n}\nf();", QuintetoException.Kind.RUNTIME, 3, "'f' ended");
    }

    @Test
    void argumentsArePrintedAsTheyAreEvaluatedAndWrittenTogether() {
        Outcome outcome = scripts.run("""
                bundle[1] v;
                enchantment_table emerald bump() { totem_undying(++v[0]); }
                villager_offer(v, bump(), v);
                villager_offer("lost", 1 / 0);
                """);
        assertEquals("[0]1[1]\n", outcome.output());
    }

    @Test
    void aHookIsItsLValueButAPartStaysWithTheOldContainer() {
        assertEquals("7 [1]\nxb x\n3.0 true\n", scripts.output("""
                bundle v = [5];
                grindstone part(tripwire_hook emerald n) { v = [1]; n += 2; villager_offer(n, " ", v); }
                grindstone letter(tripwire_hook book b, tripwire_hook sign t) { b = 'x'; villager_offer(t, " ", b); }
                grindstone set(tripwire_hook gold_nugget g, tripwire_hook redstone_torch r) { g += 1; r = !r; }
                grindstone relay(gold_nugget g, redstone_torch r) { set(g, r); villager_offer(g, " ", r); }
                spawn { part(v[0]); sign t = "ab"; letter(t[0], t); relay(2, false); }
                """));
    }

    @Test
    void aReturnedParameterIsACopy() {
        assertEquals("[1] [2]\n", scripts.output("""
                enchantment_table bundle same(bundle v) { totem_undying(v); }
                bundle a = [1]; bundle b = same(a); b[0] = 2;
                villager_offer(a, " ", b);
                """));
    }

    @Test
    void filesAreReadInAnyEncodingAndSplitAtAnyLineEnd(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("old.txt"), new byte[] {'a', '\r', (byte) 0xF1, '\r', '\n', '\n'});
        assertEquals(
                "[a, ñ, ] [1]2 false\n",
                scripts.with(builder -> builder.files(folder)).output("""
                barrel.write("new.txt", [1]); barrel.append("new.txt", 2);
                villager_offer(barrel.lines("old.txt"), " ", barrel.read("new.txt"), " ", barrel.exists("../x"));
                """));
    }
}
