package dev.quinteto.benchmarks;

import static dev.quinteto.benchmarks.Ratios.geometricMean;
import static dev.quinteto.benchmarks.Ratios.worst;

import dev.quinteto.benchmarks.ProgramTiming.Times;
import dev.quinteto.benchmarks.ProgramTrial.Manner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The figures of the wider benchmark in one run: the absolute times, and the tables of ratios that are made of them. */
final class ProgramReport {
    private static final Times UNMEASURED = new Times(Double.NaN, Double.NaN);
    private static final List<Manner> UNCUT = List.of(Manner.USUAL, Manner.BINDINGS);
    private static final List<Manner> WITH_TASKS = List.of(Manner.USUAL, Manner.BINDINGS, Manner.TASK10K);

    private final Map<ProgramTrial, Times> times = new LinkedHashMap<>();

    /** Of several rounds of a trial, the best counts. */
    void add(ProgramTrial trial, Times measured) {
        times.merge(trial, measured, Times::best);
    }

    @Override
    public String toString() {
        if (times.isEmpty()) {
            return "";
        }
        return absoluteTimes()
                + Table.join(
                        summary(),
                        againstPeers("Warm, against the fastest peer", WITH_TASKS, Times::warm),
                        againstPeers("First call, against the fastest peer", UNCUT, Times::first),
                        tasks());
    }

    /** A line for each trial, in a fixed order, so that two runs can be compared with diff. */
    private String absoluteTimes() {
        StringBuilder text = new StringBuilder("%-38s %10s %10s\n".formatted("trial", "warm ms", "first ms"));
        times.forEach((trial, measured) -> text.append(line(trial.name(), measured)));
        for (Entrant entrant : Entrant.values()) {
            String name = "geomean/" + entrant.name().toLowerCase(Locale.ROOT);
            text.append(meanLine(name, trial -> trial.entrant() == entrant && UNCUT.contains(trial.manner())));
        }
        text.append(meanLine(
                "geomean/ours/uncut",
                trial -> Entrant.OURS.contains(trial.entrant()) && UNCUT.contains(trial.manner())));
        for (Manner manner : List.of(Manner.TASK10K, Manner.TASK1K, Manner.TICK)) {
            String name = "geomean/ours/" + manner.name().toLowerCase(Locale.ROOT);
            text.append(meanLine(name, trial -> trial.manner() == manner));
        }
        return text.toString();
    }

    private String meanLine(String name, Predicate<ProgramTrial> included) {
        List<Times> members =
                times.keySet().stream().filter(included).map(this::timesOf).toList();
        Times mean = new Times(
                geometricMean(members.stream().mapToDouble(Times::first)),
                geometricMean(members.stream().mapToDouble(Times::warm)));
        return members.isEmpty() ? "" : line(name, mean);
    }

    static String line(String name, Times measured) {
        return String.format(Locale.ROOT, "%-38s %10.3f %10.1f\n", name, measured.warm() / 1e6, measured.first() / 1e6);
    }

    private Table summary() {
        Table table = new Table("Programs", Entrant.OURS);
        summarize(
                table, "Warm, against the fastest peer, tasks included", WITH_TASKS, t -> againstPeer(t, Times::warm));
        summarize(table, "Warm, against the fastest peer, uncut only", UNCUT, t -> againstPeer(t, Times::warm));
        summarize(table, "First call, against the fastest peer", UNCUT, t -> againstPeer(t, Times::first));
        summarize(table, "Slices of 10,000 steps, against the uncut call", List.of(Manner.TASK10K), this::againstUncut);
        summarize(table, "Slices of 1,000 steps, against the uncut call", List.of(Manner.TASK1K), this::againstUncut);
        table.row(
                "A tick of 10,000 tasks, ms",
                ours -> timesOf(new ProgramTrial(Program.PATROL, ours, Manner.TICK))
                                .warm()
                        / 1e6);
        return table;
    }

    private void summarize(Table table, String label, List<Manner> manners, ToDoubleFunction<ProgramTrial> ratio) {
        table.row(label + ": mean", ours -> geometricMean(ratios(ours, manners, ratio)));
        table.row(label + ": worst", ours -> worst(ratios(ours, manners, ratio)));
    }

    private DoubleStream ratios(Entrant ours, List<Manner> manners, ToDoubleFunction<ProgramTrial> ratio) {
        return times.keySet().stream()
                .filter(trial -> trial.entrant() == ours && manners.contains(trial.manner()))
                .mapToDouble(ratio);
    }

    private Table againstPeers(String title, List<Manner> manners, ToDoubleFunction<Times> figure) {
        List<Entrant> columns = new ArrayList<>(ProgramTrial.PEERS);
        columns.addAll(Entrant.OURS);
        return byProgram(new Table(title, columns), manners, trial -> againstPeer(trial, figure));
    }

    private Table tasks() {
        Table table = new Table("A task against the uncut call", Entrant.OURS);
        return byProgram(table, List.of(Manner.TASK10K, Manner.TASK1K), this::againstUncut);
    }

    private static Table byProgram(Table table, List<Manner> manners, ToDoubleFunction<ProgramTrial> ratio) {
        for (Manner manner : manners) {
            String suffix = manner == Manner.USUAL ? "" : ", " + manner.name().toLowerCase(Locale.ROOT);
            Stream.of(Program.values())
                    .forEach(program -> table.row(
                            program.label() + suffix,
                            entrant -> ratio.applyAsDouble(new ProgramTrial(program, entrant, manner))));
        }
        return table;
    }

    /** The peers have no tasks, so every manner is held against their usual call. */
    private double againstPeer(ProgramTrial trial, ToDoubleFunction<Times> figure) {
        double own = figure.applyAsDouble(timesOf(trial));
        return worst(ProgramTrial.PEERS.stream()
                .map(peer -> timesOf(new ProgramTrial(trial.program(), peer, Manner.USUAL)))
                .mapToDouble(peer -> own / figure.applyAsDouble(peer)));
    }

    private double againstUncut(ProgramTrial trial) {
        return timesOf(trial).warm()
                / timesOf(new ProgramTrial(trial.program(), trial.entrant(), Manner.USUAL))
                        .warm();
    }

    private Times timesOf(ProgramTrial trial) {
        return times.getOrDefault(trial, UNMEASURED);
    }
}
