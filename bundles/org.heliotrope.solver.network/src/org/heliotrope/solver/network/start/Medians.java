package org.heliotrope.solver.network.start;

import java.util.Arrays;
import java.util.List;
import org.heliotrope.geodesy.Angles;

/** Medians, which let starting values survive a blunder. */
final class Medians {
    private Medians() {}

    static double of(List<Double> values) {
        Double[] sorted = values.toArray(new Double[0]);
        Arrays.sort(sorted);
        return sorted[(sorted.length - 1) / 2];
    }

    /** Taken about the circular mean, so that the wrap at a full turn does no harm. */
    static double ofAngles(List<Double> angles) {
        if (angles.size() == 1) {
            return angles.get(0);
        }
        double mean = Position.ORIGIN.azimuthTo(
                angles.stream().map(angle -> Position.polar(angle, 1)).reduce(Position.ORIGIN, Position::plus));
        double[] offsets = angles.stream()
                .mapToDouble(angle -> Angles.signed(angle - mean))
                .sorted()
                .toArray();
        double lower = offsets[(offsets.length - 1) / 2];
        double upper = offsets[offsets.length / 2];
        return mean + (upper - lower < 0.01 ? (lower + upper) / 2 : lower);
    }
}
