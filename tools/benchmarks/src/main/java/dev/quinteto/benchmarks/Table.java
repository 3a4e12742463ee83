package dev.quinteto.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table with a column for each entrant. A figure that was not measured is NaN, and is left blank. */
final class Table {
    private final List<Entrant> columns;
    private final StringBuilder text = new StringBuilder();
    private boolean hasRows;

    Table(String title, List<Entrant> columns) {
        this.columns = columns;
        text.append("| ").append(title).append(" |");
        columns.forEach(entrant -> text.append(' ').append(entrant.label).append(" |"));
        text.append("\n|---|").append("--:|".repeat(columns.size())).append('\n');
    }

    /** The tables that have rows, each after a blank line. */
    static String join(Table... tables) {
        return Stream.of(tables)
                .filter(table -> table.hasRows)
                .map(table -> "\n" + table)
                .collect(Collectors.joining());
    }

    void row(String label, ToDoubleFunction<Entrant> figure) {
        if (columns.stream().mapToDouble(figure).allMatch(Double::isNaN)) {
            return;
        }
        hasRows = true;
        text.append("| ").append(label).append(" |");
        columns.forEach(entrant ->
                text.append(' ').append(format(figure.applyAsDouble(entrant))).append(" |"));
        text.append('\n');
    }

    private static String format(double figure) {
        if (Double.isNaN(figure)) {
            return "";
        }
        return new BigDecimal(figure).round(new MathContext(figure < 1 ? 2 : 3)).toPlainString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
