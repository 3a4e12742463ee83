package dev.quinteto.benchmarks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Measures, and prints the tables as Markdown. The argument is a regular expression that picks trials by names such as
 * {@code calls/hasya/usual}, and the two other parts by the names {@code footprint} and {@code growth}.
 */
public final class Main {
    /** A slow spell of a shared machine can outlast a trial, but seldom hits the same one in each round. */
    private static final int ROUNDS = 3;

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Predicate<String> wanted =
                Pattern.compile(arguments.length == 0 ? "" : arguments[0]).asPredicate();
        Report report = new Report();
        List<Trial> trials =
                Trial.all().stream().filter(trial -> wanted.test(trial.name())).toList();
        for (int round = 0; round < ROUNDS; round++) {
            for (Trial trial : trials) {
                double nanoseconds = Timing.nanoseconds(trial);
                System.err.printf(Locale.ROOT, "%-34s %,15.0f ns\n", trial.name(), nanoseconds);
                report.nanoseconds.merge(trial, nanoseconds, Math::min);
            }
        }
        if (wanted.test("footprint")) {
            measureFootprint(report);
        }
        if (wanted.test("growth")) {
            for (Growth job : Growth.ALL) {
                report.growth
                        .computeIfAbsent(job.job(), name -> new EnumMap<>(Entrant.class))
                        .put(job.entrant(), job.ratio());
            }
        }
        System.out.print("\n" + report);
    }

    private static void measureFootprint(Report report) throws Exception {
        List<Entrant> entrants = new ArrayList<>(Entrant.OURS);
        entrants.add(Entrant.LUAJ);
        report.coldNanoseconds.putAll(Footprint.coldNanoseconds(entrants));
        for (Entrant entrant : entrants) {
            report.heapBytes.put(entrant, Footprint.heapBytes(entrant));
            report.jarBytes.put(entrant, Footprint.jarBytes(entrant));
        }
    }
}
