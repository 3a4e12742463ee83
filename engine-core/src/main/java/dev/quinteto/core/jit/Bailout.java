package dev.quinteto.core.jit;

/** Some code is more than the JVM, or HotSpot's compiler, would take. It stays in the interpreter. */
public final class Bailout extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Bailout() {
        super(null, null, false, false);
    }
}
