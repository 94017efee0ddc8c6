package org.heliotrope.solver.registry;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.heliotrope.document.Block;
import org.heliotrope.document.Figure;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.model.Axis;
import org.heliotrope.model.history.History;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.OrientationResult;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;

/** Finds what would make a plug-in's result mislead, or break whatever shows it. Whatever it computes lazily is run here once. */
final class ResultCheck {
    private static final Pen NOWHERE = new Pen() {
        @Override
        public void line(double x1, double y1, double x2, double y2, Ink ink) {}

        @Override
        public void outline(double[] corners, Ink ink) {}

        @Override
        public void fill(double[] corners, int colour) {}

        @Override
        public void text(String text, double x, double y, Lettering lettering) {}

        @Override
        public double width(String text, Lettering lettering) {
            return text.length() * lettering.size() / 2;
        }
    };

    private ResultCheck() {}

    /** @throws IllegalStateException naming the first flaw */
    static void require(Result result, Snapshot network) {
        int points = network.points().size();
        IntPredicate isObservation =
                index -> index >= 0 && index < network.observations().size();
        demand(
                result.network().adapt(History.class) == History.of(network)
                        && result.network().observations().size()
                                == network.observations().size(),
                "its result belongs to another network");
        demand(
                Stream.concat(
                                result.points().stream().map(PointResult::index),
                                result.lines().stream().flatMap(line -> Stream.of(line.from(), line.to())))
                        .allMatch(point -> point >= 0 && point < points),
                "it refers to a point that is not there");
        demand(
                Stream.of(
                                result.observations().stream().map(ObservationResult::index),
                                result.misfits().keySet().stream(),
                                result.orientations().stream().map(OrientationResult::observation),
                                result.findings().stream().flatMap(finding -> finding.observations().stream()))
                        .flatMap(any -> any)
                        .allMatch(isObservation::test),
                "it refers to an observation that is not there");
        for (PointResult point : result.points()) {
            Triple place = point.coordinates();
            boolean lacksHeight = Double.isNaN(place.z())
                    && (!place.hasPosition() || point.sigmas().z() >= 0);
            demand(
                    !lacksHeight
                            && Double.isNaN(place.x()) == Double.isNaN(place.y())
                            && Axis.VALUES.stream()
                                    .noneMatch(axis -> Double.isInfinite(place.get(axis))
                                            || Double.isInfinite(point.sigmas().get(axis))),
                    "the coordinates of " + network.points().get(point.index()).name() + " are NaN or infinite");
            demand(
                    point.ellipse()
                            .filter(ellipse -> !Double.isFinite(ellipse.a() + ellipse.b() + ellipse.azimuth()))
                            .isEmpty(),
                    "an ellipse is NaN or infinite");
        }
        boolean isPlanned = network.observations().stream().anyMatch(given -> Double.isNaN(given.value()))
                && result.observations().stream().allMatch(tested -> Double.isNaN(tested.residual()));
        demand(
                isPlanned || result.observations().stream().allMatch(tested -> Double.isFinite(tested.residual())),
                "a residual is NaN or infinite");
        demand(
                isPlanned
                        || result.statistics()
                                .filter(statistics -> !Double.isFinite(statistics.sumOfSquares()))
                                .isEmpty(),
                "the sum of squares is NaN or infinite");
        for (Locale language : List.of(Locale.ENGLISH, Locale.GERMAN)) {
            demand(
                    result.findings().stream()
                            .noneMatch(finding -> finding.text().in(language).isBlank()),
                    "a finding has no text");
            result.sections(language).forEach(ResultCheck::require);
        }
    }

    private static void require(Block block) {
        if (block instanceof Section section) {
            section.blocks().forEach(ResultCheck::require);
        } else if (block instanceof Table table) {
            demand(
                    table.rows().stream()
                            .allMatch(row -> row.cells().size()
                                    == (row.kind() == Row.Kind.HEADING
                                            ? 1
                                            : table.columns().size())),
                    "a row of a table has more or fewer cells than there are columns");
        } else if (block instanceof Figure figure) {
            demand(figure.width() > 0 && figure.height() > 0, "a figure has no size");
            figure.drawing().accept(NOWHERE);
        }
    }

    private static void demand(boolean holds, String flaw) {
        if (!holds) {
            throw new IllegalStateException(flaw);
        }
    }
}
