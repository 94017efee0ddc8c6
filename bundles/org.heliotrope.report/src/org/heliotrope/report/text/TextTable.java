package org.heliotrope.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.heliotrope.document.Column;
import org.heliotrope.document.Row;
import org.heliotrope.document.Table;
import org.heliotrope.solver.Progress;

/** Lays a table out in columns of fixed width, with figures aligned on the decimal sign. */
final class TextTable {
    private static final String GAP = "  ";
    private static final int NARROWEST_WRAPPED = 24;

    private final Table table;
    private final Progress progress;
    private final int[] widths;
    /** For a numeric column, the most characters from the decimal sign on. */
    private final int[] fractions;

    TextTable(Table table, Progress progress) {
        this.table = table;
        this.progress = progress;
        widths = new int[table.columns().size()];
        fractions = new int[widths.length];
        for (Row row : table.rows()) {
            progress.checkCancelled();
            for (int c = 0; c < widths.length && row.kind() != Row.Kind.HEADING; c++) {
                String cell = row.cells().get(c);
                fractions[c] = Math.max(fractions[c], fraction(c, cell));
                widths[c] = Math.max(widths[c], TextFormat.length(cell) - fraction(c, cell));
            }
        }
        for (int c = 0; c < widths.length; c++) {
            Column column = table.columns().get(c);
            widths[c] = Math.max(
                    widths[c] + fractions[c],
                    Math.max(1, Math.max(column.title().length(), column.unit().length())));
        }
        for (int c = widths.length - 1; c >= 0; c--) {
            int excess = totalWidth() - TextFormat.WIDTH;
            if (!table.columns().get(c).numeric() && excess > 0 && widths[c] > NARROWEST_WRAPPED) {
                widths[c] = Math.max(NARROWEST_WRAPPED, widths[c] - excess);
            }
        }
    }

    void write(Writer text) throws IOException {
        if (table.hasHead()) {
            writeCells(table.columns().stream().map(Column::title).toList(), text);
            if (table.columns().stream().anyMatch(column -> !column.unit().isEmpty())) {
                writeCells(table.columns().stream().map(Column::unit).toList(), text);
            }
            text.write("-".repeat(totalWidth()) + "\n");
        }
        for (Row row : table.rows()) {
            progress.checkCancelled();
            if (row.kind() == Row.Kind.HEADING) {
                text.write(TextFormat.printable(row.cells().get(0)) + "\n");
            } else {
                List<String> aligned = new ArrayList<>();
                for (int c = 0; c < widths.length; c++) {
                    String cell = row.cells().get(c);
                    aligned.add(cell + " ".repeat(fractions[c] - fraction(c, cell)));
                }
                writeCells(aligned, text);
            }
        }
    }

    private int totalWidth() {
        return Arrays.stream(widths).sum() + GAP.length() * (widths.length - 1);
    }

    private int fraction(int column, String cell) {
        return table.columns().get(column).numeric() ? cell.length() - Column.decimalSignAt(cell) : 0;
    }

    private void writeCells(List<String> cells, Writer text) throws IOException {
        List<List<String>> wrapped = IntStream.range(0, widths.length)
                .mapToObj(c -> table.columns().get(c).numeric()
                        ? List.of(TextFormat.printable(cells.get(c)))
                        : TextFormat.wrap(cells.get(c), widths[c]))
                .toList();
        int height = wrapped.stream().mapToInt(List::size).max().orElse(0);
        for (int line = 0; line < height; line++) {
            StringJoiner joined = new StringJoiner(GAP);
            for (int c = 0; c < widths.length; c++) {
                String part = line < wrapped.get(c).size() ? wrapped.get(c).get(line) : "";
                String padding = " ".repeat(Math.max(0, widths[c] - TextFormat.length(part)));
                joined.add(table.columns().get(c).numeric() ? padding + part : part + padding);
            }
            text.write(joined.toString().stripTrailing() + "\n");
        }
    }
}
