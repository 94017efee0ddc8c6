package org.heliotrope.solver.network.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.heliotrope.model.Axis;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.selection.Topology;

/** Carries heights from point to point along levelled, trigonometric and vector legs. */
final class HeightTransfer {
    private final Legs legs;
    private final Estimate estimate;

    HeightTransfer(Legs legs, Estimate estimate) {
        this.legs = legs;
        this.estimate = estimate;
    }

    /** Spreads from these points, which have heights, breadth first, and returns them with those it reached. */
    List<Integer> spreadFrom(List<Integer> seeds) {
        List<Integer> reached = new ArrayList<>(seeds);
        for (int done = 0; done < reached.size(); done++) {
            int known = reached.get(done);
            for (Legs.Leg reaching : legs.at(known)) {
                int point = reaching.other(known);
                if (Double.isNaN(height(point)) && Double.isFinite(rise(reaching))) {
                    setHeight(
                            point,
                            Medians.of(legs.at(point).stream()
                                    .map(leg -> height(leg.other(point)) + (leg.to == point ? rise(leg) : -rise(leg)))
                                    .filter(Double::isFinite)
                                    .toList()));
                    reached.add(point);
                }
            }
        }
        return reached;
    }

    /**
     * Gives heights to a levelled group that has none. Any will do unless slope distances tie it to known heights; then
     * it lies above or below them, and stays without heights if both fit.
     */
    void startGroupAt(int seed, double height) {
        setHeight(seed, height);
        Set<Integer> group = new HashSet<>(spreadFrom(List.of(seed)));
        List<double[]> ties = new ArrayList<>();
        for (int point : group) {
            for (Legs.Leg leg : legs.at(point)) {
                double level = height(leg.other(point))
                        + (leg.from == point ? leg.slopeOffset : -leg.slopeOffset)
                        - height(point);
                if (!group.contains(leg.other(point)) && Double.isFinite(level + leg.slope + planDistance(leg))) {
                    ties.add(new double[] {level, planDistance(leg), leg.slope});
                }
            }
        }
        double lift = ties.isEmpty() ? 0 : unambiguousLift(ties);
        group.forEach(point -> setHeight(point, height(point) + lift));
    }

    /** @param ties for each the lift that would make the sight level, its horizontal length and its slope length */
    private static double unambiguousLift(List<double[]> ties) {
        double[] steepest = ties.stream()
                .min(Comparator.comparingDouble(tie -> tie[1] / tie[2]))
                .orElseThrow();
        double rise = Math.sqrt(steepest[2] * steepest[2] - steepest[1] * steepest[1]);
        DoubleUnaryOperator misfit = lift -> ties.stream()
                .mapToDouble(tie -> Math.abs(Math.hypot(tie[1], lift - tie[0]) - tie[2]))
                .sum();
        double above = misfit.applyAsDouble(steepest[0] + rise);
        double below = misfit.applyAsDouble(steepest[0] - rise);
        double better = steepest[0] + (above < below ? rise : -rise);
        return SphereSection.isClear(above, below, steepest[2]) ? better : Double.NaN;
    }

    private void setHeight(int point, double height) {
        estimate.coordinates()[Topology.component(point, Axis.Z)] = height;
    }

    /** Whether a height difference reaches the point. */
    boolean reaches(int point) {
        return legs.at(point).stream().anyMatch(leg -> Double.isFinite(rise(leg)));
    }

    private double height(int point) {
        return estimate.coordinate(point, Axis.Z);
    }

    private double rise(Legs.Leg leg) {
        return leg.heightDifference(planDistance(leg));
    }

    private double planDistance(Legs.Leg leg) {
        return !Double.isNaN(leg.horizontal)
                ? leg.horizontal
                : Math.hypot(
                        estimate.coordinate(leg.to, Axis.X) - estimate.coordinate(leg.from, Axis.X),
                        estimate.coordinate(leg.to, Axis.Y) - estimate.coordinate(leg.from, Axis.Y));
    }
}
