package org.heliotrope.solver.network.start;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.heliotrope.model.Axis;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.equations.Horizon;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;

/** Fills in the coordinates that an estimate lacks, using the safest means first. */
final class Completion {
    /** The points for which two places fit. */
    final Set<Integer> ambiguous = new HashSet<>();

    private final Selection selection;
    private final Estimate estimate;
    private final Progress progress;
    private final Horizon horizon;
    private final Legs legs;
    private final Rays rays;
    private final HeightTransfer heights;

    Completion(Selection selection, Estimate estimate, Progress progress) {
        this.selection = selection;
        this.estimate = estimate;
        this.progress = progress;
        horizon = Horizon.of(selection.network().frame());
        legs = new Legs(selection);
        rays = new Rays(selection, legs);
        heights = new HeightTransfer(legs, estimate);
    }

    static IntStream incomplete(Selection selection, Estimate estimate, List<Axis> axes) {
        return IntStream.range(0, selection.pointCount()).filter(point -> lacks(selection, estimate, point, axes));
    }

    private static boolean lacks(Selection selection, Estimate estimate, int point, List<Axis> axes) {
        for (Axis axis : axes) {
            if (Double.isNaN(estimate.coordinate(point, axis)) && selection.takesPart(point, axis)) {
                return true;
            }
        }
        return false;
    }

    void run() {
        Optional<GeocentricTransfer> baselines =
                selection.network().frame().earth().map(earth -> new GeocentricTransfer(selection, estimate, earth));
        List<Runnable> means = List.of(
                () -> baselines.ifPresent(GeocentricTransfer::spread),
                this::transferHeights,
                () -> placeInPlan(false, false),
                this::cutSpheres,
                () -> placeInPlan(true, false),
                () -> placeInPlan(true, true),
                this::assumeLinearCoordinates);
        long missing = missing();
        int next = 0;
        while (missing > 0 && next < means.size()) {
            means.get(next).run();
            long before = missing;
            missing = missing();
            next = missing < before ? 0 : next + 1;
        }
    }

    private long missing() {
        return incomplete(selection, estimate, Selection.PLAN).count()
                + incomplete(selection, estimate, Selection.HEIGHT).count();
    }

    private void transferHeights() {
        heights.spreadFrom(IntStream.range(0, selection.pointCount())
                .filter(p -> !Double.isNaN(estimate.coordinate(p, Axis.Z)))
                .boxed()
                .toList());
    }

    /** @param slopeAsLevel whether a slope distance may stand in for a horizontal one that cannot be derived */
    private void placeInPlan(boolean slopeAsLevel, boolean assumeFrame) {
        if (incomplete(selection, estimate, Selection.PLAN).findAny().isEmpty()) {
            return;
        }
        Map<Integer, Position> known = new LinkedHashMap<>();
        for (int p : selection.observedPoints().toArray()) {
            double x = estimate.coordinate(p, Axis.X);
            double y = estimate.coordinate(p, Axis.Y);
            if (!Double.isNaN(x + y)) {
                known.put(p, new Position(horizon.north(x, y), horizon.east(x, y)));
            }
        }
        PlanPlacement placement = new PlanPlacement(
                selection, new PlanData(rays, legs, leg -> length(leg, slopeAsLevel)), known, progress);
        placement.run(assumeFrame);
        ambiguous.addAll(placement.net.ambiguous);
        placement.net.places.forEach((point, place) -> {
            fill(point, Axis.X, horizon.x(place.north(), place.east()));
            fill(point, Axis.Y, horizon.y(place.north(), place.east()));
        });
    }

    private double length(Legs.Leg leg, boolean slopeAsLevel) {
        double measured = leg.planLength();
        if (!Double.isNaN(measured)) {
            return measured;
        }
        double rise = Double.isNaN(leg.rise)
                ? estimate.coordinate(leg.to, Axis.Z) - estimate.coordinate(leg.from, Axis.Z)
                : leg.rise;
        double reduced = Math.sqrt(leg.slope * leg.slope - Math.pow(rise + leg.slopeOffset, 2));
        return Double.isNaN(reduced) && slopeAsLevel ? leg.slope : reduced;
    }

    private void cutSpheres() {
        for (int point : incomplete(selection, estimate, Selection.AXES).toArray()) {
            progress.checkCancelled();
            SphereSection.place(point, legs, estimate);
        }
    }

    /** Where the equations are linear any start will do, and the null space then tells whether a datum is missing. */
    private void assumeLinearCoordinates() {
        for (int point : incomplete(selection, estimate, Selection.AXES).toArray()) {
            if (Double.isNaN(estimate.coordinate(point, Axis.Z)) && heights.reaches(point)) {
                heights.startGroupAt(point, selection.network().frame().referenceHeight());
            }
            if (!selection.hasPosition(point)) {
                Selection.PLAN.forEach(axis -> fill(point, axis, 0));
            }
        }
    }

    private void fill(int point, Axis axis, double value) {
        if (selection.takesPart(point, axis) && Double.isNaN(estimate.coordinate(point, axis))) {
            estimate.coordinates()[Topology.component(point, axis)] = value;
        }
    }
}
