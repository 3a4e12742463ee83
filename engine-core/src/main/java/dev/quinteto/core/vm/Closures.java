package dev.quinteto.core.vm;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;

/** The operation that makes a function value. */
public final class Closures {
    private static final int CLOSURE_BYTES = 48;

    private Closures() {}

    @Op
    public static Closure create(Meter meter, Environment environment, Code code, Object[] captures) {
        meter.allocate(CLOSURE_BYTES + 4L * captures.length);
        return new Closure(code, environment, captures);
    }
}
