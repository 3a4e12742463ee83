package dev.quinteto.heza.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.number.NumeralReader;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.vm.run.Run;

/** How {@code in} turns lines into values. */
public final class Inputs {
    /** What may stand round a number. */
    static final String BLANKS = " \t";

    private Inputs() {}

    /** Reads the next line that is not empty: as a number if it spells one, and else as it is. */
    @Op
    public static Object read(Run run, String variable) {
        String line;
        do {
            line = line(run, variable);
        } while (line.isEmpty());
        Text text = Text.of(line);
        Number number = NumeralReader.integer(run, text, BLANKS);
        if (number == null) {
            number = NumeralReader.plainFloat(run, text, BLANKS);
        }
        return number != null ? number : Text.of(run, line);
    }

    /** @param reader the variable or built-in that wants the line */
    static String line(Run run, String reader) {
        String line = run.input().readLine();
        if (line == null) {
            throw new ScriptError("expected a line for {0}, but the input has ended", Messages.quote(reader));
        }
        return line;
    }
}
