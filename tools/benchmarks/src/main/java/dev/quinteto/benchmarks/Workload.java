package dev.quinteto.benchmarks;

import java.util.List;
import java.util.Locale;

/** What is timed. The scripts are in {@code resources/workloads}; a language that cannot express one has none. */
enum Workload {
    CALLS,
    LOOPS,
    FLOATS,
    ARRAYS,
    NODES,
    TEXT,
    TICK,
    INVOKE,
    EVAL,
    ENGINE;

    /** Those that time programs, rather than the cost of embedding. */
    static final List<Workload> PROGRAMS = List.of(CALLS, LOOPS, FLOATS, ARRAYS, NODES, TEXT, TICK);

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Evaluating new text runs a whole front end, which HotSpot takes longer to compile than one script. */
    int warmUpSeconds() {
        return this == EVAL || this == ENGINE ? 4 : 1;
    }

    /** Does one of the workloads that are a function without parameters. */
    Object inJava() {
        return switch (this) {
            case CALLS -> PlainJava.fib(29);
            case LOOPS -> PlainJava.sumOfDivisors();
            case FLOATS -> PlainJava.mandelbrot();
            case ARRAYS -> PlainJava.sieve(1_000_000);
            case NODES -> PlainJava.countTree(17);
            case TEXT -> PlainJava.plan();
            default -> throw new IllegalStateException(label() + " is driven from Java");
        };
    }
}
