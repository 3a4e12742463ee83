package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.GuardFailure;

/** Reads of a cell for bytecode, which fail a guard rather than convert a value or look in another scope. */
public final class GuardedLoads {
    private GuardedLoads() {}

    /** Unboxes the number in a cell, where the interpreter may have left it boxed, before a loop stores numbers there. */
    public static void unbox(Object cell) {
        Cell own = (Cell) cell;
        if (own.writable && own.content instanceof Long number) {
            own.store(number.longValue());
        } else if (own.writable && own.content instanceof Double number) {
            own.store(number.doubleValue());
        }
    }

    public static long heldLong(Object cell) throws GuardFailure {
        Cell own = (Cell) cell;
        if (own.content == Box.LONG) {
            return own.integer;
        }
        if (own.content instanceof Long number) {
            return number;
        }
        throw GuardFailure.retry();
    }

    public static double heldDouble(Object cell) throws GuardFailure {
        Cell own = (Cell) cell;
        if (own.content == Box.DOUBLE) {
            return own.real;
        }
        if (own.content instanceof Double number) {
            return number;
        }
        throw GuardFailure.retry();
    }

    public static boolean heldBoolean(Object cell) throws GuardFailure {
        if (((Cell) cell).content instanceof Boolean truth) {
            return truth;
        }
        throw GuardFailure.retry();
    }

    public static Object heldReference(Object cell) throws GuardFailure {
        Object value = ((Cell) cell).peekReference();
        if (value == null) {
            throw GuardFailure.retry();
        }
        return value;
    }
}
