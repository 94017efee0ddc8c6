package org.heliotrope.solver.network;

import static org.heliotrope.model.snapshot.ObservationType.ANGLE;
import static org.heliotrope.model.snapshot.ObservationType.AZIMUTH;
import static org.heliotrope.model.snapshot.ObservationType.DIRECTION;
import static org.heliotrope.model.snapshot.ObservationType.DISTANCE;
import static org.heliotrope.model.snapshot.ObservationType.HEIGHT_DIFFERENCE;
import static org.heliotrope.model.snapshot.ObservationType.SLOPE_DISTANCE;
import static org.heliotrope.model.snapshot.ObservationType.VECTOR_X;
import static org.heliotrope.model.snapshot.ObservationType.VECTOR_Y;
import static org.heliotrope.model.snapshot.ObservationType.VECTOR_Z;
import static org.heliotrope.model.snapshot.ObservationType.ZENITH_ANGLE;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.heliotrope.model.snapshot.ObservationType;

/** Seeded nets on a jittered grid. */
enum RandomNet {
    LEVELLING("--F", "--A", 0, HEIGHT_DIFFERENCE),
    FREE_LEVELLING("--D", "--A", 1, HEIGHT_DIFFERENCE),
    PLANE("FF-", "AA-", 0, DIRECTION, DISTANCE, ANGLE, AZIMUTH),
    WEIGHTED_PLANE("WW-", "AA-", 0, DIRECTION, DISTANCE),
    FREE_PLANE("DD-", "AA-", 3, DIRECTION, DISTANCE),
    FREE_TRIANGULATION("DD-", "DD-", 4, DIRECTION),
    PARTLY_FREE_PLANE("FD-", "AA-", 1, DIRECTION, DISTANCE),
    SPATIAL("FFF", "AAA", 0, DIRECTION, SLOPE_DISTANCE, ZENITH_ANGLE, HEIGHT_DIFFERENCE),
    FREE_SPATIAL("DDD", "AAA", 4, DIRECTION, SLOPE_DISTANCE, ZENITH_ANGLE),
    FIXED_PLAN_FREE_HEIGHTS("FFD", "AAA", 1, DIRECTION, DISTANCE, HEIGHT_DIFFERENCE),
    FREE_VECTORS("DDD", "DDD", 3, VECTOR_X, VECTOR_Y, VECTOR_Z);

    final int defect;

    private final String cornerRoles;
    private final String otherRoles;
    private final List<ObservationType> types;

    RandomNet(String cornerRoles, String otherRoles, int defect, ObservationType... types) {
        this.cornerRoles = cornerRoles;
        this.otherRoles = otherRoles;
        this.defect = defect;
        this.types = List.of(types);
    }

    /** Its noise then matches its weights. */
    TestNet uncorrelated(long seed, int side, double noise) {
        TestNet net = build(seed, side, noise);
        net.network.getGroups().forEach(group -> group.setCovariance(null));
        return net;
    }

    TestNet build(long seed, int side, double noise) {
        Random random = new Random(seed);
        TestNet net = new TestNet(seed, noise);
        for (int p = 0; p < side * side; p++) {
            boolean corner = p / side % (side - 1) == 0 && p % side % (side - 1) == 0;
            net.point(
                    "P" + p,
                    200 * (p / side + random.nextDouble(0.4)),
                    200 * (p % side + random.nextDouble(0.4)),
                    random.nextDouble(40),
                    corner ? cornerRoles : otherRoles);
        }
        for (int p = 0; p < side * side; p++) {
            net.setUp();
            String previous = null;
            for (String target : neighbours(p, side)) {
                for (ObservationType type : types) {
                    if (type != ANGLE) {
                        net.observe(type, "P" + p, target);
                    } else if (previous != null) {
                        net.angle("P" + p, previous, target);
                    }
                }
                previous = target;
            }
            if (p % 3 == 0) {
                net.correlate();
            }
        }
        return net;
    }

    private static List<String> neighbours(int p, int side) {
        return Stream.of(new int[][] {{0, 1}, {1, 1}, {1, 0}, {0, -1}, {-1, -1}, {-1, 0}})
                .map(step -> new int[] {p / side + step[0], p % side + step[1]})
                .filter(at -> at[0] >= 0 && at[0] < side && at[1] >= 0 && at[1] < side)
                .map(at -> "P" + (at[0] * side + at[1]))
                .toList();
    }
}
