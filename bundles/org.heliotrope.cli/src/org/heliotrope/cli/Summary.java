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
            overview.coordinates().ifPresent(table -> addFirstPoints(table, lines));
        }
        if (detailed && overview.coordinates().isEmpty()) {
            addSolversOwn(result, lines);
        }
        return lines;
    }

    private static void addFirstPoints(Table table, List<String> lines) {
        int count = table.rows().size();
        add(new Table(table.columns(), table.rows().subList(0, Math.min(POINTS_SHOWN, count))), lines);
        if (count > POINTS_SHOWN) {
            lines.add("… and " + (count - POINTS_SHOWN) + " more. Add -o report.txt for the whole report.");
        }
    }

    private static void addSolversOwn(Result result, List<String> lines) {
        List<String> own = result.sections(Locale.ENGLISH).stream()
                .flatMap(section -> TextFormat.lines(section).stream())
                .limit(LINES_SHOWN + 1)
                .toList();
        lines.addAll(own.subList(0, Math.min(LINES_SHOWN, own.size())));
        if (own.size() > LINES_SHOWN) {
            lines.add("… Add -o report.txt for the whole report.");
        }
    }

    private static void add(Table table, List<String> lines) {
        if (!table.rows().isEmpty()) {
            lines.addAll(TextFormat.lines(table));
        }
    }
}
