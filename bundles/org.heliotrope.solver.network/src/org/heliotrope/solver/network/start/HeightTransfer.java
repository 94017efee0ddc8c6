package org.heliotrope.solver.network.start;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.heliotrope.model.Axis;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.selection.Topology;

/** Carries heights from point to point along levelled, trigonometric and vector legs. */
final class HeightTransfer {
    /**
     * A slope distance from a levelled group to a known height.
     *
     * @param level the lift of the group that would make the sight level
     */
    private record Tie(double level, double horizontal, double slope) {}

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
                    setHeight(point, heightFromNeighbours(point));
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
        List<Tie> ties = new ArrayList<>();
        for (int point : group) {
            for (Legs.Leg leg : legs.at(point)) {
                double level = height(leg.other(point))
                        + (leg.from == point ? leg.slopeOffset : -leg.slopeOffset)
                        - height(point);
                if (!group.contains(leg.other(point)) && Double.isFinite(level + leg.slope + planDistance(leg))) {
                    ties.add(new Tie(level, planDistance(leg), leg.slope));
                }
            }
        }
        double lift = ties.isEmpty() ? 0 : unambiguousLift(ties);
        group.forEach(point -> setHeight(point, height(point) + lift));
    }

    /** NaN if the group fits about as well above the known heights as below them. */
    private static double unambiguousLift(List<Tie> ties) {
        Tie steepest = Collections.min(ties, Comparator.comparingDouble(tie -> tie.horizontal / tie.slope));
        double rise = Math.sqrt(steepest.slope * steepest.slope - steepest.horizontal * steepest.horizontal);
        double above = misfit(ties, steepest.level + rise);
        double below = misfit(ties, steepest.level - rise);
        double better = steepest.level + (above < below ? rise : -rise);
        return SphereSection.isClear(above, below, steepest.slope) ? better : Double.NaN;
    }

    private static double misfit(List<Tie> ties, double lift) {
        return ties.stream()
                .mapToDouble(tie -> Math.abs(Math.hypot(tie.horizontal, lift - tie.level) - tie.slope))
                .sum();
    }

    private double heightFromNeighbours(int point) {
        List<Double> heights = new ArrayList<>();
        for (Legs.Leg leg : legs.at(point)) {
            double riseToPoint = leg.to == point ? rise(leg) : -rise(leg);
            double height = height(leg.other(point)) + riseToPoint;
            if (Double.isFinite(height)) {
                heights.add(height);
            }
        }
        return Medians.of(heights);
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
