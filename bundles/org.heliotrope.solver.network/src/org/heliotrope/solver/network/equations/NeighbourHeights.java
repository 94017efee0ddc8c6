package org.heliotrope.solver.network.equations;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.heliotrope.model.Axis;
import org.heliotrope.solver.network.selection.Selection;

/** Gives a point without a height the mean of its neighbours', spreading from those that have one. A reference height that is set outranks that. */
final class NeighbourHeights {
    private final Selection selection;
    private final Estimate estimate;
    private double[] heights = new double[0];

    NeighbourHeights(Selection selection, Estimate estimate) {
        this.selection = selection;
        this.estimate = estimate;
    }

    /** NaN if it is not to be had that way. */
    double of(int point) {
        if (selection.network().frame().referenceHeight() != 0) {
            return Double.NaN;
        }
        if (heights.length == 0) {
            heights = spread();
        }
        return heights[point];
    }

    private double[] spread() {
        double[] known = new double[selection.pointCount()];
        List<Integer> reached = new ArrayList<>();
        for (int point = 0; point < known.length; point++) {
            double adjusted = estimate.coordinate(point, Axis.Z);
            known[point] = Double.isNaN(adjusted)
                    ? selection.point(point).coordinates().z()
                    : adjusted;
            if (!Double.isNaN(known[point])) {
                reached.add(point);
            }
        }
        Map<Integer, Set<Integer>> neighbours = reached.isEmpty() ? Map.of() : neighbours(known);
        while (!reached.isEmpty()) {
            Map<Integer, DoubleSummaryStatistics> next = new TreeMap<>();
            for (int point : reached) {
                for (int neighbour : neighbours.getOrDefault(point, Set.of())) {
                    if (Double.isNaN(known[neighbour])) {
                        next.computeIfAbsent(neighbour, any -> new DoubleSummaryStatistics())
                                .accept(known[point]);
                    }
                }
            }
            next.forEach((point, around) -> known[point] = around.getAverage());
            reached = new ArrayList<>(next.keySet());
        }
        return known;
    }

    /** For each point, those without a height that it shares an observation with. */
    private Map<Integer, Set<Integer>> neighbours(double[] known) {
        Map<Integer, Set<Integer>> neighbours = new HashMap<>();
        for (int index : selection.observations()) {
            int station = selection.topology().from(index);
            for (int end = 1; end < selection.observation(index).points().size(); end++) {
                int other = selection.topology().end(index, end);
                if (Double.isNaN(known[other])) {
                    neighbours.computeIfAbsent(station, any -> new HashSet<>()).add(other);
                }
                if (Double.isNaN(known[station])) {
                    neighbours.computeIfAbsent(other, any -> new HashSet<>()).add(station);
                }
            }
        }
        return neighbours;
    }
}
