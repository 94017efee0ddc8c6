package org.heliotrope.report.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotrope.document.Column;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Row;
import org.heliotrope.document.Table;
import org.heliotrope.solver.Progress;

/** The widths of a table's columns. Figures never wrap; text wraps, and if that is not enough the type gets smaller. */
final class TableColumns {
    private static final double SIZE = 8;
    private static final double LEAST_GAP = 7;
    private static final double WIDEST_GAP = 22;
    private static final double NARROWEST_TEXT = 62;
    static final double PADDING = 3;

    final double size;
    final double[] lefts;
    final double[] widths;

    /** The width of a numeric column from the decimal sign on. */
    final double[] fractions;

    final double total;

    TableColumns(Table table, double room, Progress progress) {
        int count = table.columns().size();
        widths = new double[count];
        fractions = new double[count];
        lefts = new double[count];
        measure(table, progress);
        double available = room - 2 * PADDING - LEAST_GAP * (count - 1);
        double cap = Arrays.stream(widths).max().orElse(0);
        while (cap > NARROWEST_TEXT && sum(table, cap) > available) {
            cap = Math.max(NARROWEST_TEXT, 0.99 * cap);
        }
        double scale = Math.min(1, available / sum(table, cap));
        double gap = Math.min(WIDEST_GAP, LEAST_GAP + (available - scale * sum(table, cap)) / Math.max(1, count - 1));
        double x = PADDING;
        for (int c = 0; c < count; c++) {
            widths[c] = scale * capped(table, c, cap) + 1e-6;
            fractions[c] *= scale;
            // An untitled column after a figure holds its unit or its flag, and stays close to it.
            boolean isSuffix = c > 0
                    && table.columns().get(c).title().isEmpty()
                    && table.columns().get(c - 1).numeric();
            lefts[c] = isSuffix ? x - gap + PADDING : x;
            x = lefts[c] + widths[c] + gap;
        }
        size = SIZE * scale;
        total = x - gap + PADDING;
    }

    private void measure(Table table, Progress progress) {
        Lettering plain = new Lettering(SIZE, 0, false);
        Lettering bold = new Lettering(SIZE, 0, true);
        for (Row row : table.rows()) {
            progress.checkCancelled();
            Lettering lettering = row.kind() == Row.Kind.PLAIN ? plain : bold;
            for (int c = 0; c < widths.length && row.kind() != Row.Kind.HEADING; c++) {
                String cell = row.cells().get(c);
                double whole = Typeface.width(cell, lettering);
                double integer = table.columns().get(c).numeric()
                        ? Typeface.width(cell.substring(0, Column.decimalSignAt(cell)), lettering)
                        : whole;
                widths[c] = Math.max(widths[c], integer);
                fractions[c] = Math.max(fractions[c], whole - integer);
            }
        }
        for (int c = 0; c < widths.length; c++) {
            Column column = table.columns().get(c);
            String[] unbroken =
                    column.title().length() > 10 ? column.title().split(" ") : new String[] {column.title()};
            double head = Stream.of(unbroken)
                    .mapToDouble(word -> Typeface.width(word, bold))
                    .max()
                    .orElse(0);
            widths[c] = Math.max(widths[c] + fractions[c], Math.max(head, Typeface.width(column.unit(), plain)));
        }
    }

    private double sum(Table table, double cap) {
        return IntStream.range(0, widths.length)
                .mapToDouble(c -> capped(table, c, cap))
                .sum();
    }

    private double capped(Table table, int column, double cap) {
        return table.columns().get(column).numeric() ? widths[column] : Math.min(cap, widths[column]);
    }
}
