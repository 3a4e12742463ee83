package dev.quinteto.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;

/**
 * Measures, and prints the figures; progress goes to the error stream. A regular expression picks trials by names such
 * as {@code beans/hasya/usual}, and the two other parts by the names {@code footprint} and {@code growth}. See
 * {@link Options} for the rest. System properties that start with {@code quinteto.} reach every measured JVM.
 */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Options options;
        try {
            options = Options.parse(arguments);
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage() + "\n" + Options.USAGE);
            System.exit(2);
            return;
        }
        List<String> failures = new ArrayList<>();
        String figures = measurePrograms(options, failures).toString();
        if (!options.quick()) {
            figures += measureWorkloads(options);
        }
        if (figures.isEmpty() && failures.isEmpty()) {
            failures.add("no trial matches " + options.filter());
        }
        System.out.print(figures);
        if (!failures.isEmpty()) {
            failures.forEach(System.err::println);
            System.exit(1);
        }
    }

    /** A trial that fails is skipped, so that the other figures are not lost. Only a failure of our own fails the run. */
    private static ProgramReport measurePrograms(Options options, List<String> failures) throws InterruptedException {
        ProgramReport report = new ProgramReport();
        List<ProgramTrial> trials = ProgramTrial.all().stream()
                .filter(trial -> options.selects(trial.name(), trial.entrant()))
                .toList();
        for (int round = 0; round < options.rounds(); round++) {
            for (ProgramTrial trial : trials) {
                try {
                    ProgramTiming.Times times = ProgramTiming.measure(trial, options.shortestTrial());
                    System.err.print(ProgramReport.line(trial.name(), times));
                    report.add(trial, times);
                } catch (IOException e) {
                    if (Entrant.OURS.contains(trial.entrant())) {
                        failures.add(e.toString());
                    } else {
                        System.err.println(trial.name() + " is left out, since the peer fails on it");
                    }
                }
            }
        }
        return report;
    }

    private static Report measureWorkloads(Options options) throws Exception {
        Report report = new Report();
        List<Trial> trials = Trial.all().stream()
                .filter(trial -> options.selects(trial.name(), trial.entrant()))
                .toList();
        for (int round = 0; round < options.rounds(); round++) {
            for (Trial trial : trials) {
                double nanoseconds = Timing.nanoseconds(trial);
                System.err.print(Report.line(trial, nanoseconds));
                report.nanoseconds.merge(trial, nanoseconds, Math::min);
            }
        }
        if (options.selects("footprint")) {
            measureFootprint(report, options);
        }
        if (options.selects("growth")) {
            for (Growth job : Growth.ALL) {
                report.growth
                        .computeIfAbsent(job.job(), name -> new EnumMap<>(Entrant.class))
                        .put(job.entrant(), job.ratio());
            }
        }
        return report;
    }

    private static void measureFootprint(Report report, Options options) throws Exception {
        List<Entrant> entrants = new ArrayList<>(Entrant.OURS);
        if (!options.oursOnly()) {
            entrants.add(Entrant.LUAJ);
        }
        report.coldNanoseconds.putAll(Footprint.coldNanoseconds(entrants));
        for (Entrant entrant : entrants) {
            report.heapBytes.put(entrant, Footprint.heapBytes(entrant));
        }
    }
}
