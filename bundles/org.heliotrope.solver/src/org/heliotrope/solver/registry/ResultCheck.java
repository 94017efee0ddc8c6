package org.heliotrope.solver.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.heliotrope.document.Block;
import org.heliotrope.document.Figure;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.model.Axis;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.history.History;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.LineResult;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.OrientationResult;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Statistics;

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
        demand(
                result.network().adapt(History.class) == History.of(network)
                        && result.network().observations().size()
                                == network.observations().size(),
                "its result belongs to another network");
        requireReferences(result, network);
        for (PointResult point : result.points()) {
            requireFinite(point, network.points().get(point.index()).name());
        }
        boolean isPlanned = network.observations().stream().anyMatch(given -> Double.isNaN(given.value()))
                && result.observations().stream().allMatch(tested -> Double.isNaN(tested.residual()));
        if (!isPlanned) {
            for (ObservationResult tested : result.observations()) {
                demand(Double.isFinite(tested.residual()), "a residual is NaN or infinite");
            }
            double sumOfSquares =
                    result.statistics().map(Statistics::sumOfSquares).orElse(0.0);
            demand(Double.isFinite(sumOfSquares), "the sum of squares is NaN or infinite");
        }
        for (Locale language : List.of(Locale.ENGLISH, Locale.GERMAN)) {
            for (Finding finding : result.findings()) {
                demand(!finding.text().in(language).isBlank(), "a finding has no text");
            }
            result.sections(language).forEach(ResultCheck::require);
        }
    }

    private static void requireReferences(Result result, Snapshot network) {
        List<Integer> points = new ArrayList<>();
        for (PointResult point : result.points()) {
            points.add(point.index());
        }
        for (LineResult line : result.lines()) {
            points.add(line.from());
            points.add(line.to());
        }
        demand(areBelow(points, network.points().size()), "it refers to a point that is not there");

        List<Integer> observations = new ArrayList<>(result.misfits().keySet());
        for (ObservationResult tested : result.observations()) {
            observations.add(tested.index());
        }
        for (OrientationResult orientation : result.orientations()) {
            observations.add(orientation.observation());
        }
        for (Finding finding : result.findings()) {
            observations.addAll(finding.observations());
        }
        demand(areBelow(observations, network.observations().size()), "it refers to an observation that is not there");
    }

    private static boolean areBelow(List<Integer> indices, int count) {
        return indices.stream().allMatch(index -> index >= 0 && index < count);
    }

    private static void requireFinite(PointResult point, String name) {
        Triple place = point.coordinates();
        boolean lacksHeight = Double.isNaN(place.z())
                && (!place.hasPosition() || point.sigmas().z() >= 0);
        boolean hasHalfPosition = Double.isNaN(place.x()) != Double.isNaN(place.y());
        boolean isInfinite = Axis.VALUES.stream()
                .anyMatch(axis -> Double.isInfinite(place.get(axis))
                        || Double.isInfinite(point.sigmas().get(axis)));
        demand(!lacksHeight && !hasHalfPosition && !isInfinite, "the coordinates of " + name + " are NaN or infinite");
        if (point.ellipse().isPresent()) {
            Ellipse ellipse = point.ellipse().get();
            demand(Double.isFinite(ellipse.a() + ellipse.b() + ellipse.azimuth()), "an ellipse is NaN or infinite");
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
