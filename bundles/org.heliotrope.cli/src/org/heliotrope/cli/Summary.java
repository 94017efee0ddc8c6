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
    private static final int LINES_SHOWN = 60;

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
        if (detailed && overview.coordinates().isEmpty()) {
            List<String> own = result.sections(Locale.ENGLISH).stream()
                    .flatMap(section -> TextFormat.lines(section).stream())
                    .limit(LINES_SHOWN + 1)
                    .toList();
            lines.addAll(own.subList(0, Math.min(LINES_SHOWN, own.size())));
            lines.addAll(own.size() > LINES_SHOWN ? List.of("… Add -o report.txt for the whole report.") : List.of());
        }
        return lines;
    }

    private static void add(Table table, List<String> lines) {
        lines.addAll(table.rows().isEmpty() ? List.of() : TextFormat.lines(table));
    }
}
