package org.heliotrope.report.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.heliotrope.document.Block;
import org.heliotrope.document.Column;
import org.heliotrope.document.Paragraph;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.snapshot.FrameData;
import org.heliotrope.model.snapshot.InstrumentData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Notation;

/** What was assumed: the frame, the test levels, the solver's options and the stochastic model. */
final class SettingsTables {
    private final Wording words;
    private final Snapshot network;
    private final Notation notation;

    SettingsTables(Wording words) {
        this.words = words;
        network = words.network();
        notation = words.notation();
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        if (network.project().description().length() > FirstPage.LONGEST_DESCRIPTION) {
            blocks.add(new Paragraph(network.project().description()));
        }
        blocks.add(Table.facts(facts()));
        List<Row> instruments = network.instruments().stream()
                .flatMap(instrument -> instrument.sigmas().entrySet().stream()
                        .map(entry -> Row.of(
                                instrument.name(),
                                entry.getKey().label().in(words.language()),
                                sigma(instrument, entry.getKey(), entry.getValue()))))
                .toList();
        List<Block> model =
                new ArrayList<>(List.of(new Paragraph(words.text("model.note", (int) network.groups().stream()
                        .filter(group -> group.covariance().isPresent())
                        .count()))));
        network.instruments().stream()
                .filter(each -> each.centringSigma() != 0
                        || each.targetCentringSigma() != 0
                        || each.verticalCentringSigma() != 0)
                .forEach(each -> model.add(new Paragraph(words.text(
                        "centring",
                        each.name(),
                        notation.smallLength(each.centringSigma()),
                        notation.smallLength(each.targetCentringSigma()),
                        notation.lengthUnit().smallSymbol(),
                        notation.smallLength(each.verticalCentringSigma())))));
        if (!instruments.isEmpty()) {
            model.add(
                    new Table(List.of(words.label("instrument"), words.label("type"), Column.text("σ")), instruments));
        }
        blocks.add(new Section(words.text("section.model"), model));
        return blocks;
    }

    private List<Row> facts() {
        FrameData frame = network.frame();
        List<Row> rows = new ArrayList<>();
        rows.add(words.fact("solver", words.result().solver()));
        rows.add(words.fact(
                "options",
                words.result().options().entrySet().stream()
                        .map(option -> option.getKey() + "=" + option.getValue())
                        .collect(Collectors.joining(", "))));
        String axes = words.text(
                "frame.axes",
                words.text("compass." + frame.axes().name().charAt(0)),
                words.text("compass." + frame.axes().name().charAt(1)));
        rows.add(words.fact(
                "frame",
                frame.earth()
                        .map(earth ->
                                earth.system().name() + (earth.system().grid().isPresent() ? "; " + axes : ""))
                        .orElse(words.text("frame.local") + "; " + axes)));
        frame.earth()
                .map(earth -> earth.system().ellipsoid())
                .ifPresent(ellipsoid -> rows.add(words.fact(
                        "ellipsoid",
                        "a = " + Decimals.exact(ellipsoid.a()) + " m, 1/f = "
                                + Decimals.fixed(1 / ellipsoid.flattening(), 6))));
        if (Double.isFinite(frame.earthRadius())) {
            rows.add(words.fact("radius", words.withUnit(frame.earthRadius())));
        }
        if (!frame.isFlat()) {
            rows.add(words.fact(
                    "refraction",
                    network.settings().estimateRefraction()
                            ? words.text("estimated")
                            : Decimals.exact(network.settings().refraction())));
            rows.add(words.fact("reference.height", words.withUnit(frame.referenceHeight())));
        }
        rows.add(words.fact("sense", words.word("sense", frame.angleSense())));
        if (Double.isFinite(frame.plumbLineRadius())) {
            rows.add(words.fact("plumb", words.withUnit(frame.plumbLineRadius())));
        }
        rows.add(words.fact(
                "units",
                notation.lengthUnit().symbol() + ", " + notation.angleUnit().symbol()));
        rows.add(words.fact("confidence", Wording.percent(network.settings().confidence())));
        words.result().statistics().ifPresent(statistics -> {
            rows.add(words.fact(
                    "test",
                    words.text(
                            "test.value",
                            Wording.percent(new BigDecimal(statistics.significance())
                                    .round(new MathContext(3))
                                    .doubleValue()),
                            Decimals.fixed(statistics.rejectionLimit(), 2))));
            rows.add(words.fact(
                    "power",
                    Wording.percent(statistics.power()) + ", δ₀ = " + Decimals.fixed(statistics.nonCentrality(), 2)));
        });
        if (Double.isFinite(network.settings().misclosureLimit())) {
            rows.add(words.fact("misclosure", words.withUnit(network.settings().misclosureLimit())));
        }
        rows.removeIf(row -> row.cells().get(1).isEmpty());
        return rows;
    }

    private String sigma(InstrumentData instrument, ObservationType type, double sigma) {
        String text = notation.small(type, sigma) + " " + notation.smallUnit(type);
        if (type == ObservationType.DISTANCE && instrument.distancePpm() != 0) {
            return text + " + " + Decimals.exact(instrument.distancePpm())
                    + (instrument.distanceExponent() == 1
                            ? " ppm"
                            : " mm · km^" + Decimals.exact(instrument.distanceExponent()));
        }
        return type == ObservationType.HEIGHT_DIFFERENCE ? text + " · √km" : text;
    }
}
