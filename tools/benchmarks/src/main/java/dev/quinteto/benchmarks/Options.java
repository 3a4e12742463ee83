package dev.quinteto.benchmarks;

import java.time.Duration;
import java.util.regex.Pattern;

/**
 * The command line of {@link Main}.
 *
 * @param filter picks the trials in whose names it is found
 * @param quick whether to run only the wider benchmark, with a short warm-up
 * @param oursOnly whether to leave out the peers and plain Java
 * @param rounds how often each trial runs; its best round counts
 */
record Options(Pattern filter, boolean quick, boolean oursOnly, int rounds) {
    static final String USAGE = "usage: Main [REGEX] [--quick] [--ours] [--rounds=N]";

    /** A slow spell of a shared machine can outlast a trial, but seldom hits the same trial in each round. */
    private static final int FULL_ROUNDS = 3;

    static Options parse(String... arguments) {
        Pattern filter = Pattern.compile("");
        boolean quick = false;
        boolean oursOnly = false;
        int rounds = 0;
        for (String argument : arguments) {
            // Maven passes the value of -Dquick, as it cannot leave an argument out.
            if (argument.matches("--quick(=true|=false)?")) {
                quick = !argument.endsWith("=false");
            } else if (argument.equals("--ours")) {
                oursOnly = true;
            } else if (argument.matches("--rounds=[1-9][0-9]{0,3}")) {
                rounds = Integer.parseInt(argument.substring("--rounds=".length()));
            } else if (argument.startsWith("--")) {
                throw new IllegalArgumentException("cannot use the option " + argument);
            } else {
                filter = Pattern.compile(argument);
            }
        }
        return new Options(filter, quick, oursOnly, rounds > 0 ? rounds : quick ? 1 : FULL_ROUNDS);
    }

    boolean selects(String name) {
        return filter.matcher(name).find();
    }

    boolean selects(String name, Entrant entrant) {
        return selects(name) && (!oursOnly || Entrant.OURS.contains(entrant));
    }

    /** The least time for which a program makes warm calls. */
    Duration shortestTrial() {
        return Duration.ofMillis(quick ? 600 : 2_000);
    }
}
