package org.heliotrope.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotrope.document.Block;
import org.heliotrope.document.Column;
import org.heliotrope.document.Paragraph;
import org.heliotrope.document.Row;
import org.heliotrope.document.Table;
import org.heliotrope.model.Face;
import org.heliotrope.model.reduction.Pointing;
import org.heliotrope.model.reduction.ReducedSetup;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.support.Residuals;

/** The appendix of single pointings. */
final class PointingTable {
    /** A heading if it has no pointing. */
    private record Line(ReducedSetup setup, Optional<Pointing> pointing) {}

    private final Wording words;
    private final Residuals residuals;
    private final List<ObservationType> types;

    PointingTable(Wording words) {
        this.words = words;
        residuals = new Residuals(words.result());
        types = IntStream.range(0, words.network().observations().size())
                .filter(index -> words.reduction().pointing(index).isPresent())
                .mapToObj(index -> words.observation(index).type())
                .distinct()
                .sorted(Comparator.comparing((ObservationType type) -> !type.isAngular())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    List<Block> blocks() {
        List<Line> lines = new ArrayList<>();
        for (ReducedSetup setup : words.reduction().setups()) {
            lines.add(new Line(setup, Optional.empty()));
            setup.sightings().stream()
                    .flatMap(sighting -> sighting.pointings().stream())
                    .sorted(Comparator.comparing(pointing -> pointing.readings().get(0)))
                    .forEach(pointing -> lines.add(new Line(setup, Optional.of(pointing))));
        }
        List<Column> columns =
                new ArrayList<>(List.of(words.label("target"), words.number("round"), words.label("face")));
        for (ObservationType type : types) {
            columns.add(Column.number(
                    words.text("short." + type.id()), words.notation().unit(type)));
            columns.add(Column.number("v", words.notation().smallUnit(type)));
        }
        columns.addAll(List.of(Column.text(""), words.number("line")));
        return lines.isEmpty()
                ? List.of()
                : List.of(new Paragraph(words.text("pointings.note")), Table.of(columns, lines, this::row));
    }

    private Row row(Line line) {
        if (line.pointing.isEmpty()) {
            return Row.heading(SetupTables.heading(words, line.setup));
        }
        Pointing pointing = line.pointing.get();
        List<ObservationData> asRead = words.reduction().asRead();
        boolean isRight = pointing.face() == Face.RIGHT;
        List<String> cells =
                new ArrayList<>(List.of(pointing.target(), String.valueOf(pointing.round()), isRight ? "II" : "I"));
        for (ObservationType type : types) {
            Optional<Integer> reading = pointing.readings().stream()
                    .filter(index -> asRead.get(index).type() == type)
                    .findFirst();
            double turn = isRight && type == ObservationType.DIRECTION ? Math.PI : 0;
            cells.add(reading.map(index ->
                            words.notation().value(type, asRead.get(index).value() + turn))
                    .orElse(""));
            cells.add(reading.map(index -> words.notation().small(type, residuals.ofReading(index)))
                    .orElse(""));
        }
        boolean isStray = pointing.readings().stream().anyMatch(words.reduction()::isStray);
        boolean isOff = pointing.readings().stream()
                .anyMatch(index -> !asRead.get(index).enabled());
        String reason = isStray ? "stray" : "switched-off";
        cells.add(isStray || isOff ? words.text(reason) : "");
        int number = asRead.get(pointing.readings().get(0)).line();
        cells.add(number == 0 ? "" : String.valueOf(number));
        return new Row(isStray ? Row.Kind.FLAGGED : Row.Kind.PLAIN, cells);
    }
}
