package dev.quinteto.devanix.runtime;

import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.number.Decimals;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.HostValues;
import dev.quinteto.core.vm.run.Run;
import java.math.BigDecimal;

/** What {@code write} prints. */
public final class Printer {
    private Printer() {}

    @Op
    public static void writeInt(Run run, long value) {
        run.output().print(Long.toString(value));
    }

    @Op
    public static void writeFloat(Run run, double value) {
        run.output().print(FloatFormat.format(value));
    }

    @Op
    public static void writeChar(Run run, int codePoint) {
        run.output().print(Character.toString(codePoint));
    }

    @Op
    public static void writeBool(Run run, boolean value) {
        run.output().print(Boolean.toString(value));
    }

    @Op
    public static void writeString(Run run, Text text) {
        run.output().print(text.toString());
    }

    @Op
    public static void writeHost(Run run, Object value) {
        if (value instanceof BigDecimal decimal) {
            run.output().print(Decimals.format(run, decimal));
        } else if (Operators.suggestedType(value) == Types.FLOAT) {
            writeFloat(run, HostValues.toDouble(run, Types.FLOAT, value));
        } else {
            run.output().print(HostObjects.text(run, HostValues.toJava(value)));
        }
    }

    @Op
    public static void endLine(Run run) {
        run.output().print("\n");
    }
}
