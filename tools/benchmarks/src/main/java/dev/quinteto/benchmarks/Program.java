package dev.quinteto.benchmarks;

import java.util.Locale;
import java.util.Set;

/**
 * A program of the wider benchmark. The scripts are in {@code resources/programs}; a language that cannot express a
 * program has no script for it. They are written as a user would write them, and must never be tuned for an engine.
 *
 * <p>The expected results are model-derived: a model wrote each program in Python too, and took the result from there.
 * A program that WardScript can express gives a byte.
 */
enum Program {
    BEANS(9),
    RULE(34_292),
    RECORDS(3_723_161),
    MIXED(7_902_501),
    DISPATCH(593_955),
    HELPERS(8_588_780),
    SCHEDULER(229),
    PARSER(18_024_000),
    MAZE(1_799_757),
    LIFE(10_719),
    QUEENS(92_856_500),
    WORDS(13_421_142),
    NUMERALS(486_949),
    LANDER(325_547),
    NUMBERS(175_649_305),
    TREE(200),
    MERGESORT(100),
    CHECKSUM(126),
    TRAFFIC(150),
    PATROL(Patrols.TASKS);

    /** The programs that also run as tasks. Each language has at least three of them. */
    static final Set<Program> SLICED = Set.of(BEANS, RECORDS, HELPERS, SCHEDULER, MAZE, TRAFFIC);

    final int expected;

    Program(int expected) {
        this.expected = expected;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
