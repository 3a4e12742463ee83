package dev.quinteto.core.compile;

/** Some code is more than the JVM, or HotSpot's compiler, would take. It stays in the interpreter. */
final class TooBig extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooBig() {
        super(null, null, false, false);
    }
}
