package org.heliotrope.solver.network.cofactors;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.heliotrope.model.Axis;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.network.NetworkSolver;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.estimation.Cofactors;
import org.heliotrope.solver.network.estimation.Defect;
import org.heliotrope.solver.network.estimation.Iteration;
import org.heliotrope.solver.network.estimation.Unknowns;
import org.heliotrope.solver.network.solution.Fit;

/**
 * The adjusted coordinates of a net with their a priori covariances, of which only each point's own are stored. A vector over the points has x, y
 * and z of the first point, then of the second, and so on, with zero for a coordinate that is not an unknown.
 */
public final class PointCofactors {
    private final int[] unknownOf;
    private final int unknownCount;
    private final double[] coordinates;
    private final double[][] rowsOfBlocks;
    private final Defect defect;
    private final UnaryOperator<double[][]> cofactors;

    private PointCofactors(int pointCount, Unknowns unknowns, Estimate estimate, Iteration.Outcome outcome) {
        unknownCount = unknowns.count();
        unknownOf = new int[3 * pointCount];
        Arrays.setAll(unknownOf, i -> unknowns.of(i / 3, Axis.VALUES.get(i % 3)));
        coordinates = new double[unknownOf.length];
        Arrays.setAll(
                coordinates, i -> unknownOf[i] < 0 ? Double.NaN : estimate.coordinate(i / 3, Axis.VALUES.get(i % 3)));
        Cofactors coupled = outcome.cofactors();
        rowsOfBlocks = new double[unknownOf.length][3];
        for (int i = 0; i < unknownOf.length; i++) {
            for (int axis = 0; axis < 3; axis++) {
                rowsOfBlocks[i][axis] = coupled.get(unknownOf[i], unknownOf[i - i % 3 + axis]);
            }
        }
        defect = outcome.defect();
        cofactors = outcome.fullCofactorsOfMany();
    }

    /** Adjusts a net as it stands, with no search for blunders. If that fails there is nothing, and the result may say why. */
    public static Optional<PointCofactors> of(Snapshot network, Progress progress, Result.Builder result) {
        NetworkSolver.Prepared start = NetworkSolver.prepare(network, progress);
        result.include(start.notes());
        Optional<Fit> prepared = start.fit();
        if (prepared.isEmpty()) {
            return Optional.empty();
        }
        Estimate estimate = prepared.get().estimate();
        Iteration.Outcome outcome = prepared.get().iteration().run(estimate);
        if (!outcome.converged() || outcome.defect().leavesUndetermined()) {
            return Optional.empty();
        }
        return Optional.of(new PointCofactors(
                network.points().size(), prepared.get().design().unknowns(), estimate, outcome));
    }

    /** NaN for a coordinate that is not an unknown. */
    public Triple coordinates(int point) {
        return Triple.of(axis -> coordinates[3 * point + axis.ordinal()]);
    }

    /** The covariances of a point's x, y and z. */
    public double[][] block(int point) {
        return new double[][] {
            rowsOfBlocks[3 * point].clone(), rowsOfBlocks[3 * point + 1].clone(), rowsOfBlocks[3 * point + 2].clone()
        };
    }

    /** The covariance matrix of all coordinates times each of some vectors, by substitution. Several threads may ask at once. */
    public double[][] times(double[][] vectors) {
        double[][] responses =
                cofactors.apply(Arrays.stream(vectors).map(this::overUnknowns).toArray(double[][]::new));
        return Arrays.stream(responses).map(this::overPoints).toArray(double[][]::new);
    }

    /** The number of motions that change no observation. */
    public int defect() {
        return defect.size();
    }

    /** The free motion that undoes a shift of the datum coordinates as far as it can. */
    public double[] freeMotionAgainst(double[] shift) {
        return overPoints(defect.motionIntoDatum(overUnknowns(shift)));
    }

    private double[] overUnknowns(double[] vector) {
        double[] spread = new double[unknownCount];
        for (int i = 0; i < unknownOf.length; i++) {
            if (unknownOf[i] >= 0) {
                spread[unknownOf[i]] = vector[i];
            }
        }
        return spread;
    }

    private double[] overPoints(double[] vector) {
        double[] gathered = new double[unknownOf.length];
        Arrays.setAll(gathered, i -> unknownOf[i] < 0 ? 0 : vector[unknownOf[i]]);
        return gathered;
    }
}
