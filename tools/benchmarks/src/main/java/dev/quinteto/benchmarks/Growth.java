package dev.quinteto.benchmarks;

import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptException;

/**
 * A job whose cost must grow no faster than its size.
 *
 * @param script with {@code SIZE} where the size goes
 * @param repeated a line to be added to the script as often as the size says
 */
record Growth(String job, Entrant entrant, String script, String repeated) {
    private static final int SMALL = 20_000;
    private static final int ROUNDS = 8;

    static final List<Growth> ALL = List.of(
            new Growth("parsing", Entrant.HEZA, "data x = 0\n", "x = (x + 1) % 7\n"),
            new Growth("parsing", Entrant.HASYA, "x = 0\n", "x = (x + 1) % 7\n"),
            new Growth("parsing", Entrant.WARDSCRIPT, "x := 0;\n", "x := (x + 1) >> 1;\n"),
            new Growth("parsing", Entrant.DEVANIX, "int x\n", "x = (x + 1) % 7\n"),
            new Growth("parsing", Entrant.ENDERLANG, "emerald x;\n", "x = (x + 1) % 7;\n"),
            loop("`s = s + x`", Entrant.HEZA, "data s = \"\" loop(1:SIZE:1) as i s = s + \"ab\" end:i"),
            loop("`s = s + x`", Entrant.HASYA, "s = ''\npara i en rango(SIZE): s = s + 'ab'"),
            loop("`s = s + x`", Entrant.DEVANIX, "string s; for i in 1..SIZE { s = s + \"ab\" }"),
            loop("`s = s + x`", Entrant.ENDERLANG, "sign s; note_block (emerald i; i < SIZE; i++) { s = s + \"ab\"; }"),
            loop("indexing a text", Entrant.HASYA, "s = '😀' * SIZE\npara i en rango(SIZE): c = s[i]"),
            loop("indexing a text", Entrant.DEVANIX, "string s; char c; for i in 0..SIZE { s = s + \"😀\"; c = s[i] }"),
            loop(
                    "indexing a text",
                    Entrant.ENDERLANG,
                    "sign s; book c; note_block (emerald i; i < SIZE; i++) { s += \"😀\"; c = s[i]; }"),
            loop("appending", Entrant.HASYA, "l = []\npara i en rango(SIZE): l.agregar(i)"),
            loop(
                    "appending",
                    Entrant.ENDERLANG,
                    "banner_pattern emerald s; note_block (emerald i; i < SIZE; i++) { s.add(i); }"),
            loop("a trace history", Entrant.HEZA, "data trace t = 0 loop(1:SIZE:1) as i t = i end:i Size(trace:t)"));

    private static Growth loop(String job, Entrant entrant, String script) {
        return new Growth(job, entrant, script, "");
    }

    /** How many times as long ten times the job takes, at best. */
    double ratio() throws ScriptException {
        long small = Long.MAX_VALUE;
        long large = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            large = Math.min(large, nanoseconds(SMALL * 10));
            small = Math.min(small, nanoseconds(SMALL));
        }
        return large / (double) small;
    }

    private long nanoseconds(int size) throws ScriptException {
        String source = script.replace("SIZE", Integer.toString(size)) + repeated.repeat(size);
        ScriptEngine engine = entrant.factory().getScriptEngine();
        // Compiling to bytecode takes a fixed time, which would flatter the ratio.
        engine.put("quinteto.mode", "interpret");
        System.gc();
        long start = System.nanoTime();
        engine.eval(source);
        return System.nanoTime() - start;
    }
}
