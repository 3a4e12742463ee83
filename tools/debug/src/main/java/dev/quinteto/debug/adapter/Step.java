package dev.quinteto.debug.adapter;

/** How far a resumed script goes before it stops again. */
enum Step {
    NONE,
    IN,
    OVER,
    OUT;

    /** @param deeper how many calls deeper the script is than where the step began; negative once that call has returned */
    boolean endsAtLine(int deeper) {
        return switch (this) {
            case NONE -> false;
            case IN -> true;
            case OVER -> deeper <= 0;
            case OUT -> deeper < 0;
        };
    }

    /** Within a statement, a step ends only where a call has returned to a caller of the frame that the step began in. */
    boolean endsWithinLine(int deeper) {
        return this != NONE && deeper < 0;
    }
}
