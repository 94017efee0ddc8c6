package org.heliotrope.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.heliotrope.document.Block;
import org.heliotrope.document.Column;
import org.heliotrope.document.Paragraph;
import org.heliotrope.document.Row;
import org.heliotrope.document.Table;
import org.heliotrope.model.history.Change;
import org.heliotrope.model.history.History;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.support.Residuals;

/** Where the data came from, and what was changed or switched off since. */
final class HistoryTables {
    private final Wording words;
    private final Snapshot network;

    HistoryTables(Wording words) {
        this.words = words;
        network = words.network();
    }

    List<Block> sources() {
        List<Row> rows = new ArrayList<>();
        for (History.File file : History.of(network).files()) {
            StringJoiner about = new StringJoiner("\n");
            about.add(file.format());
            file.options().forEach((label, value) -> about.add(label + ": " + value));
            about.add("SHA-256 " + file.checksum());
            rows.add(Row.of(file.name(), about.toString()));
        }
        return rows.isEmpty() ? List.of() : List.of(Table.facts(rows));
    }

    List<Block> changes() {
        List<Change> changes = History.of(network).changes();
        List<Integer> unused = IntStream.range(0, network.observations().size())
                .filter(index ->
                        !words.observation(index).enabled() && words.reduction().observationOf(index) == index)
                .boxed()
                .toList();
        if (changes.isEmpty() && unused.isEmpty()) {
            return List.of();
        }
        Residuals residuals = new Residuals(words.result());
        List<Block> blocks = new ArrayList<>();
        if (!changes.isEmpty()) {
            List<Column> columns = List.of(
                    words.label("changed"),
                    Column.text(""),
                    words.number("before"),
                    words.number("after"),
                    words.label("residual"),
                    words.label("source"));
            blocks.add(new Paragraph(words.text("changes.note")));
            blocks.add(Table.of(
                    columns,
                    changes,
                    change -> Row.of(
                            change.subject().in(words.language()),
                            change.what().in(words.language()),
                            change.before(),
                            change.after(),
                            residual(change, residuals),
                            change.origin().toString())));
        }
        if (!unused.isEmpty()) {
            List<Column> columns = List.of(
                    words.label("observation"),
                    Column.text(""),
                    words.number("observed"),
                    words.number("residual"),
                    Column.text(""),
                    words.label("source"));
            blocks.add(new Paragraph(words.text("unused.note")));
            blocks.add(Table.of(columns, unused, index -> unusedRow(index, residuals)));
        }
        return blocks;
    }

    private Row unusedRow(int index, Residuals residuals) {
        ObservationData given = words.observation(index);
        boolean isPointing = words.reduction().pointing(index).isPresent();
        return Row.of(
                given.label().in(words.language()),
                words.text(words.reduction().isStray(index) ? "stray" : "switched-off"),
                words.notation()
                        .value(
                                given.type(),
                                isPointing
                                        ? words.reduction().asRead().get(index).value()
                                        : given.value()),
                words.notation().small(given.type(), residuals.ofObservation(index)),
                words.notation().smallUnit(given.type()),
                network.originOf(given).toString());
    }

    /** Of the one reading that was changed, or else of the observation that is largest against its standard deviation. */
    private String residual(Change change, Residuals residuals) {
        if (change.observations().size() == 1) {
            int reading = change.observations().get(0);
            return words.small(words.observation(reading).type(), residuals.ofReading(reading));
        }
        String worst = "";
        double largest = 0;
        for (int reading : change.observations()) {
            int index = words.reduction().observationOf(reading);
            ObservationData given = words.observation(index);
            double ratio = Math.abs(residuals.ofObservation(index)) / given.sigma();
            if (given.enabled() && ratio > largest && !words.reduction().isSideShot(given)) {
                largest = ratio;
                worst = words.small(given.type(), residuals.ofObservation(index));
            }
        }
        return worst;
    }
}
