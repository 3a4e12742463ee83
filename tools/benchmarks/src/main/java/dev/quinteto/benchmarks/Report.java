package dev.quinteto.benchmarks;

import static dev.quinteto.benchmarks.Ratios.geometricMean;
import static dev.quinteto.benchmarks.Ratios.worst;

import dev.quinteto.benchmarks.Trial.Manner;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The figures of the small workloads and of embedding in one run, and the tables of ratios that are made of them. */
final class Report {
    final Map<Trial, Double> nanoseconds = new LinkedHashMap<>();
    final Map<Entrant, Double> heapBytes = new EnumMap<>(Entrant.class);
    final Map<Entrant, Double> coldNanoseconds = new EnumMap<>(Entrant.class);
    final Map<String, Map<Entrant, Double>> growth = new LinkedHashMap<>();

    @Override
    public String toString() {
        StringBuilder times = new StringBuilder(nanoseconds.isEmpty() ? "" : "\n");
        nanoseconds.forEach((trial, time) -> times.append(line(trial, time)));
        return times + Table.join(summary(), againstJava(), embedding(), byWorkload(), growthTable());
    }

    static String line(Trial trial, double nanoseconds) {
        return String.format(Locale.ROOT, "%-38s %,15.1f ns\n", trial.name(), nanoseconds);
    }

    private Table summary() {
        Table table = new Table("Small workloads", Entrant.OURS);
        table.row(
                "Mean against the fastest peer", ours -> geometricMean(each(workload -> againstBest(workload, ours))));
        table.row("Worst workload against its fastest peer", ours -> worst(each(w -> againstBest(w, ours))));
        table.row("Top level against a function, worst", ours -> worst(each(w -> cost(w, ours, Manner.TOP_LEVEL))));
        table.row("Limits on against off, mean", ours -> geometricMean(each(w -> cost(w, ours, Manner.LIMITED))));
        table.row("Limits on against off, worst", ours -> worst(each(w -> cost(w, ours, Manner.LIMITED))));
        table.row("Interpreter against LuaJ's, mean", ours -> geometricMean(each(w -> interpreted(w, ours))));
        table.row("Interpreter against LuaJ's, worst", ours -> worst(each(w -> interpreted(w, ours))));
        table.row("`invokeFunction` against Nashorn's", ours -> against(Workload.INVOKE, ours, Entrant.NASHORN));
        table.row("One-line `eval` against LuaJ's", ours -> against(Workload.EVAL, ours, Entrant.LUAJ));
        table.row("New engine and `eval` against LuaJ", ours -> against(Workload.ENGINE, ours, Entrant.LUAJ));
        table.row("Its heap against LuaJ's", ours -> of(heapBytes, ours) / of(heapBytes, Entrant.LUAJ));
        table.row(
                "New JVM to first result against LuaJ",
                ours -> of(coldNanoseconds, ours) / of(coldNanoseconds, Entrant.LUAJ));
        return table;
    }

    private Table againstJava() {
        Table table = new Table("Time against Java", allEngines());
        for (Workload workload : Workload.PROGRAMS) {
            table.row(workload.label(), entrant -> against(workload, entrant, Entrant.JAVA));
        }
        return table;
    }

    private Table embedding() {
        Table table = new Table("Embedding", allEngines());
        table.row("invoke, ns", entrant -> time(Workload.INVOKE, entrant, Manner.USUAL));
        table.row("eval, us", entrant -> time(Workload.EVAL, entrant, Manner.USUAL) / 1e3);
        table.row("engine, us", entrant -> time(Workload.ENGINE, entrant, Manner.USUAL) / 1e3);
        table.row("heap, kB", entrant -> of(heapBytes, entrant) / 1e3);
        table.row("cold, ms", entrant -> of(coldNanoseconds, entrant) / 1e6);
        return table;
    }

    private Table byWorkload() {
        Table table = new Table("Each workload", Entrant.OURS);
        Workload.PROGRAMS.forEach(
                w -> table.row(w.label() + ": against the fastest peer", ours -> againstBest(w, ours)));
        Workload.PROGRAMS.forEach(w -> table.row(w.label() + ": top level", ours -> cost(w, ours, Manner.TOP_LEVEL)));
        Workload.PROGRAMS.forEach(w -> table.row(w.label() + ": limits on", ours -> cost(w, ours, Manner.LIMITED)));
        Workload.PROGRAMS.forEach(
                w -> table.row(w.label() + ": interpreter against LuaJ", ours -> interpreted(w, ours)));
        return table;
    }

    private Table growthTable() {
        Table table = new Table("Time for ten times the job", Entrant.OURS);
        growth.forEach((job, ratios) -> table.row(job, ours -> of(ratios, ours)));
        return table;
    }

    private static List<Entrant> allEngines() {
        List<Entrant> engines = new ArrayList<>(Entrant.PEERS);
        engines.addAll(Entrant.OURS);
        return engines;
    }

    private double time(Workload workload, Entrant entrant, Manner manner) {
        return nanoseconds.getOrDefault(new Trial(workload, entrant, manner), Double.NaN);
    }

    private double against(Workload workload, Entrant entrant, Entrant other) {
        return time(workload, entrant, Manner.USUAL) / time(workload, other, Manner.USUAL);
    }

    private double againstBest(Workload workload, Entrant ours) {
        return worst(Entrant.PEERS.stream().mapToDouble(peer -> against(workload, ours, peer)));
    }

    private double cost(Workload workload, Entrant ours, Manner manner) {
        return time(workload, ours, manner) / time(workload, ours, Manner.USUAL);
    }

    private double interpreted(Workload workload, Entrant ours) {
        return time(workload, ours, Manner.INTERPRETED) / time(workload, Entrant.LUAJ, Manner.USUAL);
    }

    private static double of(Map<Entrant, Double> figures, Entrant entrant) {
        return figures.getOrDefault(entrant, Double.NaN);
    }

    private static DoubleStream each(ToDoubleFunction<Workload> ratio) {
        return Workload.PROGRAMS.stream().mapToDouble(ratio);
    }
}
