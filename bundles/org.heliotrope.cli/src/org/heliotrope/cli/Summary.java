package org.heliotrope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.heliotrope.document.Table;
import org.heliotrope.report.content.Overview;
import org.heliotrope.report.text.TextFormat;
import org.heliotrope.solver.Result;

/** What {@code adjust} prints. */
final class Summary {
    private static final int POINTS_SHOWN = 25;

    private Summary() {}

    /** @param detailed whether figures and coordinates follow the verdict */
    static List<String> lines(Path input, Result result, boolean detailed) {
        Overview overview = new Overview(result, Locale.ENGLISH);
        List<String> lines = new ArrayList<>(List.of(input.getFileName() + ": " + overview.verdict()));
        if (detailed && result.isSolved()) {
            add(Table.facts(overview.keyFigures()), lines);
            overview.coordinates().ifPresent(table -> {
                add(
                        new Table(
                                table.columns(),
                                table.rows()
                                        .subList(
                                                0,
                                                Math.min(
                                                        POINTS_SHOWN,
                                                        table.rows().size()))),
                        lines);
                if (table.rows().size() > POINTS_SHOWN) {
                    lines.add("… and " + (table.rows().size() - POINTS_SHOWN)
                            + " more. Add -o report.txt for the whole report.");
                }
            });
        }
        return lines;
    }

    private static void add(Table table, List<String> lines) {
        lines.add("");
        lines.addAll(TextFormat.lines(table));
    }
}
