package dev.quinteto.core.jit;

/** Abandons a compilation whose result would be too large for the JVM, or for HotSpot's compiler. */
final class Bailout extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Bailout() {
        super(null, null, false, false);
    }
}
