package dev.quinteto.debug;

import dev.quinteto.Quinteto;
import java.util.Locale;

/**
 * One program in each language, with the same statements on the same lines. {@code total(n)} adds up {@code twice(i)} for i
 * from 1 to n, and calls the host's {@code tick} in each pass.
 */
enum Sample {
    HEZA("hz", "base + 0 == 100 and i == 3", "sum = 200", """
            data base = 100
            block twice(x)
                data doubled = x * 2
                -> doubled
            end:twice
            block total(n)
                data sum = 0
                loop(1:n:1) as i
                    sum = sum + twice(i)
                    tick()
                end:i
                -> sum
            end:total
            """),
    HASYA("hsy", "base == 100 y i == 3", "sum = 200", """
            base = 100
            def twice(x):
                doubled = x * 2
                retorno doubled

            def total(n):
                sum = 0
                para i en rango(1, n + 1):
                    sum = sum + twice(i)
                    tick()

                retorno sum
            """),
    ENDERLANG("edlg", "base == 100 && i == 3", "sum = 200;", """
            emerald base = 100; redstone_circuit {
            enchantment_table emerald twice(emerald x) {
                emerald doubled = x * 2;
                totem_undying(doubled);
            }
            enchantment_table emerald total(emerald n) {
                emerald sum = 0;
                note_block (emerald i = 1; i <= n; i++) {
                    sum = sum + twice(i);
                    tick();
                }
                totem_undying(sum);
            } }
            """),
    WARDSCRIPT("ward", "base == 100 && i == 3", "sum := 200;", """
            base := 100;
            twice := func x: result:
                doubled := x + x;
                result := doubled;
            end;
            total := func n: result:
                sum := 0, i := 0;
                loop i := i + 1; if i > n then exit; end
                    sum := sum + twice(i);
                    tick();
                end
                result := sum;
            end;
            """),
    DEVANIX("dvx", "base == 100 and i == 3", "sum = 200", """
            int base = 100
            int twice(int x) {
                int doubled = x * 2
                return doubled
            }
            int total(int n) {
                int sum = 0
                for i in 1..n {
                    sum = sum + twice(i)
                    tick()
                }
                return sum
            }
            """);

    static final int DOUBLING = 3;
    static final int ADDING = 9;
    static final int TICKING = 10;

    final String extension;
    final String inThirdPass;
    final String assignment;
    final String text;

    Sample(String extension, String inThirdPass, String assignment, String text) {
        this.extension = extension;
        this.inThirdPass = inThirdPass;
        this.assignment = assignment;
        this.text = text;
    }

    /** An n for which {@code total} does not end. WardScript's bytes wrap round, so its count never passes 255. */
    int endless() {
        return this == WARDSCRIPT ? 255 : 2_000_000_000;
    }

    Quinteto.Builder builder() {
        return Quinteto.builder(name().toLowerCase(Locale.ROOT));
    }
}
