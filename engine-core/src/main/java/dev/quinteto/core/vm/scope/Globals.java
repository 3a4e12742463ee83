package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** Operations on top-level names. Each is a test and a field access, unless the host or another language has stored last. */
public final class Globals {
    private Globals() {}

    /** The value in the engine scope or else the outer scopes; null if there is none. */
    @Op(effect = Effect.READS)
    public static @Nullable Object find(Run run, Cell cell) {
        Object value = cell.peek();
        return value != null || cell.isKnownUnbound(run) ? value : cell.load(run);
    }

    @Specialization("find")
    public static @Nullable Object findReference(Run run, Cell cell) {
        Object value = cell.peekReference();
        return value != null || cell.isKnownUnbound(run) ? value : find(run, cell);
    }

    @Specialization("find")
    public static long findLong(Run run, Cell cell) throws GuardFailure {
        return cell.form == Cell.LONG ? cell.integer : Guards.asLong(find(run, cell));
    }

    @Specialization("find")
    public static double findDouble(Run run, Cell cell) throws GuardFailure {
        return cell.form == Cell.DOUBLE ? cell.real : Guards.asDouble(find(run, cell));
    }

    /** The function that a script has defined under a name, or else that the name holds; null if there is none. */
    @Op(effect = Effect.NONE)
    public static @Nullable Object findFunction(Run run, Cell cell) {
        Object defined = cell.variable.definedFunction(cell.language);
        return defined != null || cell.isKnownUnbound(run) ? defined : heldFunction(run, cell);
    }

    private static @Nullable Object heldFunction(Run run, Cell cell) {
        Object value = find(run, cell);
        return value != null && run.runner.host.isFunction(run, value) ? value : null;
    }

    /** As {@link #find}, but a name without a value goes to {@code Language.undefined}. */
    @Op(effect = Effect.READS)
    public static Object read(Run run, Cell cell) {
        Object value = cell.peek();
        return value != null ? value : cell.loadOrUndefined(run);
    }

    @Specialization("read")
    public static Object readReference(Run run, Cell cell) {
        Object value = cell.peekReference();
        return value != null ? value : read(run, cell);
    }

    @Specialization("read")
    public static long speculateLong(Run run, Cell cell) throws GuardFailure {
        return cell.form == Cell.LONG ? cell.integer : Guards.asLong(read(run, cell));
    }

    @Specialization("read")
    public static double speculateDouble(Run run, Cell cell) throws GuardFailure {
        return cell.form == Cell.DOUBLE ? cell.real : Guards.asDouble(read(run, cell));
    }

    /** Reads a variable whose declaration makes it a long. */
    @Op(effect = Effect.READS)
    public static long readLong(Run run, Cell cell) {
        return cell.form == Cell.LONG ? cell.integer : (Long) read(run, cell);
    }

    @Op(effect = Effect.READS)
    public static double readDouble(Run run, Cell cell) {
        return cell.form == Cell.DOUBLE ? cell.real : (Double) read(run, cell);
    }

    @Op(effect = Effect.READS)
    public static boolean readBoolean(Run run, Cell cell) {
        return (Boolean) read(run, cell);
    }

    /** Stores in the engine scope. A declared name stays out of the Bindings until {@link #declare} has run. */
    @Op(effect = Effect.WRITES)
    public static void write(Run run, Cell cell, Object value) {
        if (cell.form == Cell.REFERENCE && cell.formFor(value) == Cell.REFERENCE) {
            cell.reference = value;
        } else {
            writeOtherForm(run, cell, value);
        }
    }

    /** Bytecode may rely on the form of an unboxed number, so a number of the same kind keeps it. */
    private static void writeOtherForm(Run run, Cell cell, Object value) {
        if (cell.form == Cell.LONG && value instanceof Long number) {
            cell.integer = number;
        } else if (cell.form == Cell.DOUBLE && value instanceof Double number) {
            cell.real = number;
        } else {
            cell.store(run, value, cell.form == Cell.REFERENCE ? cell.formFor(value) : Cell.REFERENCE);
        }
    }

    @Specialization
    public static void write(Run run, Cell cell, long value) {
        writeLong(run, cell, value);
    }

    @Specialization
    public static void write(Run run, Cell cell, double value) {
        writeDouble(run, cell, value);
    }

    /** This form makes no call and stores no reference, so HotSpot can hoist a loop's other loads. */
    @Specialization("write")
    public static void rewrite(Cell cell, long value) throws GuardFailure {
        rewriteLong(cell, value);
    }

    @Specialization("write")
    public static void rewrite(Cell cell, double value) throws GuardFailure {
        rewriteDouble(cell, value);
    }

    @Specialization("writeLong")
    public static void rewriteLong(Cell cell, long value) throws GuardFailure {
        Guards.orRetry(cell.form == Cell.LONG);
        cell.integer = value;
    }

    @Specialization("writeDouble")
    public static void rewriteDouble(Cell cell, double value) throws GuardFailure {
        Guards.orRetry(cell.form == Cell.DOUBLE);
        cell.real = value;
    }

    @Op(effect = Effect.WRITES)
    public static void writeLong(Run run, Cell cell, long value) {
        if (cell.form == Cell.LONG) {
            cell.integer = value;
        } else {
            cell.store(run, value, Cell.LONG);
        }
    }

    @Op(effect = Effect.WRITES)
    public static void writeDouble(Run run, Cell cell, double value) {
        if (cell.form == Cell.DOUBLE) {
            cell.real = value;
        } else {
            cell.store(run, value, Cell.DOUBLE);
        }
    }

    /** Goes to {@code Language.undefined} if a name's declaration has never run, and nothing is stored under it. */
    @Op(effect = Effect.NONE)
    public static void requireDeclared(Run run, Cell cell) {
        if (!cell.installed && !cell.replaced && cell.form == Cell.CLOSED) {
            cell.language.undefined(run, cell);
        }
    }

    /** Runs a declaration: stores the value, and makes this cell the one that Bindings and later evals see. */
    @Op
    public static void declare(Run run, Cell cell, Object value) {
        cell.variable.store(run, cell, value, Cell.REFERENCE, true);
    }
}
