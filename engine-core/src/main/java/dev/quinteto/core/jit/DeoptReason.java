package dev.quinteto.core.jit;

/** Why compiled code was invalidated. */
enum DeoptReason {
    GUARD_FAILED("a guard failed"),
    OVERFLOW("an integer operation overflowed"),
    RESULT_TYPE("a result had another type"),
    ENTRY_TYPE("a value had another type on entry"),
    UNCOMMON_TRAP("it reached an uncommon trap"),

    /** The only reason that is no failed speculation of the code itself. */
    CALLEE_INVALIDATED("a function that it calls was invalidated");

    final String description;

    DeoptReason(String description) {
        this.description = description;
    }
}
