package org.heliotrope.solver.network.estimation;

import java.util.Arrays;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.network.equations.Estimate;

/** The motions that a datum is meant to fix: three shifts, three turns, and the scales of plan and heights. */
final class Similarities {
    private static final int COUNT = 8;

    private Similarities() {}

    /** Each motion's shift of the coordinates among these unknowns. */
    static double[][] generators(Unknowns unknowns, int[] members, Estimate estimate) {
        double[][] generators = new double[COUNT][members.length];
        int centre = unknowns.point(Arrays.stream(members)
                .filter(unknowns::isCoordinate)
                .findFirst()
                .orElseThrow());
        for (int i = 0; i < members.length; i++) {
            if (!unknowns.isCoordinate(members[i])) {
                continue;
            }
            int point = unknowns.point(members[i]);
            Triple arm = Triple.of(axis -> {
                double difference = estimate.coordinate(point, axis) - estimate.coordinate(centre, axis);
                return Double.isNaN(difference) ? 0 : difference;
            });
            double[] shifts = switch (unknowns.axis(members[i])) {
                case X -> new double[] {1, 0, 0, -arm.y(), arm.z(), 0, arm.x(), 0};
                case Y -> new double[] {0, 1, 0, arm.x(), 0, arm.z(), arm.y(), 0};
                case Z -> new double[] {0, 0, 1, 0, -arm.x(), -arm.y(), 0, arm.z()};
            };
            for (int k = 0; k < COUNT; k++) {
                generators[k][i] = shifts[k];
            }
        }
        return generators;
    }
}
