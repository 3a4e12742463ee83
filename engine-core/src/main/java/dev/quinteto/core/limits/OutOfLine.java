package dev.quinteto.core.limits;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;

/**
 * Keeps work out of its callers' machine code, such as the meter's rare part, which would make each step too big to be
 * inlined in turn. Java has no annotation for that, but HotSpot 17 inlines no method of an exception.
 */
public abstract class OutOfLine extends Exception {
    private static final long serialVersionUID = 1L;

    protected OutOfLine() {}

    static void refuel(Meter meter) {
        meter.refuel();
    }

    /** HotSpot would otherwise compile a front end anew into each of the methods that lead to it, for seconds. */
    public static Code compile(Language language, Compilation compilation) {
        return language.compile(compilation);
    }
}
