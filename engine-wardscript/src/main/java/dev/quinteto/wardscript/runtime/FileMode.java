package dev.quinteto.wardscript.runtime;

import org.jspecify.annotations.Nullable;

/** The modes of {@code open}, in the order of their numbers, which start at 1. */
enum FileMode {
    READ,
    WRITE,
    APPEND,
    READ_PLUS,
    WRITE_PLUS,
    APPEND_PLUS;

    static @Nullable FileMode of(int number) {
        return number >= 1 && number <= values().length ? values()[number - 1] : null;
    }

    boolean reads() {
        return this != WRITE && this != APPEND;
    }

    boolean writes() {
        return this != READ;
    }

    boolean empties() {
        return this == WRITE || this == WRITE_PLUS;
    }

    boolean appends() {
        return this == APPEND || this == APPEND_PLUS;
    }
}
