package org.heliotrope.report.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heliotrope.document.Block;
import org.heliotrope.document.Paragraph;
import org.heliotrope.document.Row;
import org.heliotrope.document.Table;
import org.heliotrope.geodesy.CoordinateSystem;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.model.earth.EarthContext;
import org.heliotrope.model.snapshot.FrameData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Solver;
import org.heliotrope.solver.registry.Extension;
import org.heliotrope.solver.registry.Solvers;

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
        blocks.add(new ErrorModelText(words).section());
        return blocks;
    }

    private List<Row> facts() {
        FrameData frame = network.frame();
        List<Row> rows = new ArrayList<>();
        addSolver(rows);
        String axes = words.text(
                "frame.axes",
                words.text("compass." + frame.axes().name().charAt(0)),
                words.text("compass." + frame.axes().name().charAt(1)));
        if (frame.earth().isEmpty()) {
            rows.add(words.fact("frame", words.text("frame.local") + "; " + axes));
        } else {
            CoordinateSystem system = frame.earth().orElseThrow().system();
            Ellipsoid ellipsoid = system.ellipsoid();
            rows.add(words.fact("frame", system.name() + (system.grid().isPresent() ? "; " + axes : "")));
            rows.add(words.fact(
                    "ellipsoid",
                    "a = " + Decimals.exact(ellipsoid.a()) + " m, 1/f = "
                            + Decimals.fixed(1 / ellipsoid.flattening(), 6)));
            rows.addAll(new EarthFacts(words, EarthContext.of(network)).rows());
        }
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

    /** An option that has words here is told in them, or passed over while it has its default. Any other has its own label. */
    private void addSolver(List<Row> rows) {
        Optional<Extension<Solver>> solver = Solvers.find(words.result().solver());
        String id = words.result().solver();
        rows.add(words.fact(
                "solver",
                Wording.CATALOG.has("solver." + id)
                        ? words.text("solver." + id)
                        : solver.map(Extension::name).orElse(id)));
        List<Option> options =
                solver.flatMap(found -> found.ask(Solver::options)).orElse(List.of());
        for (Option option : options) {
            String value = words.result().options().getOrDefault(option.key(), "");
            String key = "option." + id + "." + option.key();
            if (Wording.CATALOG.has(key + "." + value)) {
                rows.add(words.fact(key, words.text(key + "." + value)));
            } else if (!value.equals(option.defaultValue()) || !Wording.CATALOG.has(key)) {
                rows.add(Row.of(Wording.CATALOG.has(key) ? words.text(key) : option.label(), value));
            }
        }
    }
}
