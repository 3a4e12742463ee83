package dev.quinteto.benchmarks;

import java.util.stream.DoubleStream;

/** Summaries of figures. A figure that was not measured is NaN and is left out; the summary of none is NaN. */
final class Ratios {
    private Ratios() {}

    static double worst(DoubleStream figures) {
        return figures.filter(Double::isFinite).max().orElse(Double.NaN);
    }

    static double geometricMean(DoubleStream figures) {
        return Math.exp(
                figures.filter(Double::isFinite).map(Math::log).average().orElse(Double.NaN));
    }
}
