package org.heliotrope.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heliotrope.document.Block;
import org.heliotrope.document.Column;
import org.heliotrope.document.Paragraph;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.snapshot.ObservationData;

/** The tables of findings and of what was left out. */
final class FindingTables {
    private final Wording words;

    FindingTables(Wording words) {
        this.words = words;
    }

    /** Those that are open and the notes, and then the accepted warnings. */
    List<Block> all() {
        List<Block> blocks = new ArrayList<>(findings(words.result().findingsByCause().stream()
                .filter(finding -> finding.reason().isEmpty())
                .toList()));
        if (!accepted().isEmpty()) {
            blocks.add(new Section(words.text("section.accepted"), accepted()));
        }
        return blocks;
    }

    List<Block> accepted() {
        List<Row> rows = new ArrayList<>();
        for (Finding finding : words.result().findings()) {
            if (finding.reason().isPresent()) {
                rows.add(Row.of(words.word("severity", finding.severity()), text(finding)));
                rows.add(words.fact("reason", finding.reason().get()));
            }
        }
        return rows.isEmpty() ? List.of() : List.of(Table.facts(rows));
    }

    List<Block> findings(List<Finding> findings) {
        if (findings.isEmpty()) {
            return List.of();
        }
        return List.of(Table.facts(findings.stream()
                .map(finding -> new Row(
                        finding.isError() ? Row.Kind.FLAGGED : Row.Kind.PLAIN,
                        List.of(standing(finding), text(finding))))
                .toList()));
    }

    /**
     * Each cause with everything that it concerns, where its message names only the first few.
     *
     * @param withSwitchedOff false if another section lists those
     */
    List<Block> omissions(boolean withSwitchedOff) {
        List<Block> blocks = new ArrayList<>();
        for (Finding cause : words.result().omissions()) {
            if (!withSwitchedOff && cause.code().equals("switched-off")) {
                continue;
            }
            blocks.add(new Paragraph(cause.text().in(words.language())));
            if (cause.points().size() > 1) {
                blocks.add(new Paragraph(words.text("omitted.points", String.join(", ", cause.points()))));
            }
            if (!cause.observations().isEmpty()) {
                List<Column> columns = List.of(
                        words.label("observation"), words.number("observed"), Column.text(""), words.label("source"));
                blocks.add(Table.of(columns, cause.observations(), index -> {
                    ObservationData given = words.observation(index);
                    return Row.of(
                            given.label().in(words.language()),
                            words.notation().value(given.type(), given.value()),
                            words.notation().unit(given.type()),
                            words.network().originOf(given).toString());
                }));
            }
        }
        return blocks;
    }

    /** What is folded under a mistake is no further warning of its own. */
    private String standing(Finding finding) {
        Optional<Finding> cause =
                words.result().causeOf(finding).filter(found -> found.reason().isEmpty());
        if (cause.isEmpty()) {
            return words.word("severity", finding.severity());
        }
        return words.text(
                words.result().rivalsOf(cause.get()).contains(finding) ? "finding.rival" : "finding.consequence");
    }

    private String text(Finding finding) {
        String place = finding.origin().equals(Origin.NONE) ? "" : " (" + finding.origin() + ")";
        return finding.text().in(words.language()) + place;
    }
}
