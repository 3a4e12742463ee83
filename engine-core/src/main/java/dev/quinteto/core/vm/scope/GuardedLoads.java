package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.GuardFailure;

/** Reads of a cell for bytecode, which fail a guard rather than convert a value or look in another scope. */
public final class GuardedLoads {
    private GuardedLoads() {}

    /** Unboxes the number in a cell, where the interpreter may have left it boxed, before a loop stores numbers there. */
    public static void unbox(Object cell) {
        Cell own = (Cell) cell;
        if (own.form == Cell.REFERENCE && (own.reference instanceof Long || own.reference instanceof Double)) {
            own.variable.unbox(own);
        }
    }

    public static long heldLong(Object cell) throws GuardFailure {
        Cell own = (Cell) cell;
        if (own.form == Cell.LONG) {
            return own.integer;
        }
        if (own.peekReference() instanceof Long number) {
            return number;
        }
        throw GuardFailure.retry();
    }

    public static double heldDouble(Object cell) throws GuardFailure {
        Cell own = (Cell) cell;
        if (own.form == Cell.DOUBLE) {
            return own.real;
        }
        if (own.peekReference() instanceof Double number) {
            return number;
        }
        throw GuardFailure.retry();
    }

    public static boolean heldBoolean(Object cell) throws GuardFailure {
        if (((Cell) cell).peekReference() instanceof Boolean truth) {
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
