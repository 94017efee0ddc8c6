package org.heliotrope.solver.network.start;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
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

    /** Spreads from these points, which have heights, breadth first. */
    void spreadFrom(List<Integer> seeds) {
        Deque<Integer> waiting = new ArrayDeque<>(seeds);
        while (!waiting.isEmpty()) {
            int known = waiting.remove();
            for (Legs.Leg reaching : legs.at(known)) {
                int point = reaching.other(known);
                if (Double.isNaN(height(point)) && Double.isFinite(rise(reaching))) {
                    List<Double> heights = legs.at(point).stream()
                            .map(leg -> height(leg.other(point)) + (leg.to == point ? rise(leg) : -rise(leg)))
                            .filter(Double::isFinite)
                            .toList();
                    estimate.coordinates()[Topology.component(point, Axis.Z)] = Medians.of(heights);
                    waiting.add(point);
                }
            }
        }
    }

    /** Whether a height difference reaches the point, so that any starting height leads to the same solution. */
    boolean reaches(int point) {
        return legs.at(point).stream().anyMatch(leg -> Double.isFinite(rise(leg)));
    }

    private double height(int point) {
        return estimate.coordinate(point, Axis.Z);
    }

    private double rise(Legs.Leg leg) {
        double distance = Math.hypot(
                estimate.coordinate(leg.to, Axis.X) - estimate.coordinate(leg.from, Axis.X),
                estimate.coordinate(leg.to, Axis.Y) - estimate.coordinate(leg.from, Axis.Y));
        return leg.heightDifference(Double.isNaN(leg.horizontal) ? distance : leg.horizontal);
    }
}
