package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** The {@code #!} line by which Unix finds the program that runs a file. */
class InterpreterLineTest {
    @EachLanguage
    void isSkippedWhateverItHolds(Dialect dialect) throws ScriptException {
        for (String line : List.of(
                "#!/usr/bin/env quinteto\n",
                "#! /usr/bin/env -S quinteto --seed 1\r\n",
                "\uFEFF#!./it's \"odd? (/* #/\n")) {
            assertEquals(dialect.integer(3), dialect.engine().eval(line + "1 + 2"), line);
        }
        assertNull(dialect.engine().eval("#!/bin/quinteto"));
    }

    @EachLanguage
    void countsAsALine(Dialect dialect) {
        assertEquals(2, dialect.engine().check("#!/bin/quinteto\n)").get(0).line());
    }

    @Test
    void leavesWardScriptsOperatorsAlone() throws ScriptException {
        assertEquals(1, Dialect.WARDSCRIPT.engine().eval("#!0"));
        assertEquals(0, Dialect.WARDSCRIPT.engine().eval("#! type"));
        assertEquals(1, Dialect.WARDSCRIPT.engine().eval("#!\nnil"));
    }
}
