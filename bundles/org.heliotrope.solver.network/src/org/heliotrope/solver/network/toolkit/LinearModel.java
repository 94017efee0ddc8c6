package org.heliotrope.solver.network.toolkit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliotrope.model.Axis;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.network.NetworkSolver;
import org.heliotrope.solver.network.assessment.Appraisal;
import org.heliotrope.solver.network.estimation.DesignMatrix;
import org.heliotrope.solver.network.estimation.Reweighting;
import org.heliotrope.solver.network.solution.Fit;
import org.heliotrope.solver.support.Refusal;

/**
 * A network's observation equations, linearised at an estimate that the solver moves. A row is a used observation, and an unknown is a coordinate,
 * an orientation or a parameter of an instrument. Lengths are metres and angles radians. One thread at a time may use it.
 */
public final class LinearModel {
    private final Fit prepared;
    private final DesignMatrix design;
    private final Progress progress;

    private LinearModel(Fit prepared, Progress progress) {
        this.prepared = prepared;
        this.progress = progress;
        design = prepared.design();
    }

    /**
     * Checks the network, finds starting values and sets aside what cannot be determined, adding a finding for each to the result.
     *
     * @return nothing if the network cannot be adjusted; the result then says why
     */
    public static Optional<LinearModel> of(Snapshot network, Progress progress, Result.Builder result) {
        NetworkSolver.Prepared start = NetworkSolver.prepare(network, progress);
        result.include(start.notes());
        return start.fit().map(fit -> new LinearModel(fit, progress));
    }

    public int rowCount() {
        return design.rowCount();
    }

    public int unknownCount() {
        return design.unknowns().estimatedCount();
    }

    /** The number of free motions, which {@link #solve} fixes by the least shifts of the datum coordinates. */
    public int datumDefect() {
        return prepared.outcome().defect().size();
    }

    /** The position of a row's observation in {@link Snapshot#observations}. */
    public int observation(int row) {
        return design.observation(row);
    }

    /** The a priori standard deviation of a row. */
    public double sigma(int row) {
        return design.selection().observation(observation(row)).sigma();
    }

    /** The unknown of a coordinate, or −1 if it is fixed or takes no part. */
    public int unknown(int point, Axis axis) {
        return design.unknowns().of(point, axis);
    }

    /** At the present estimate; NaN for a coordinate that takes no part. */
    public Triple coordinates(int point) {
        return Triple.of(axis ->
                design.selection().takesPart(point, axis) ? prepared.estimate().coordinate(point, axis) : Double.NaN);
    }

    /** Computed less observed for each row, at the present estimate. At the solution these are the residuals. */
    public double[] misclosures() {
        return design.misclosures(prepared.estimate());
    }

    /** For each row, its derivatives at the present estimate by the unknowns that it depends on. */
    public List<Map<Integer, Double>> derivatives() {
        return design.derivatives(prepared.estimate());
    }

    /**
     * The corrections to the unknowns that make the weighted squares of the linearised residuals least, by sparse Cholesky factorisation.
     *
     * @param weightFactors for each row a positive number by which its weight is multiplied; correlations stay as they are
     */
    public double[] solve(double[] weightFactors) {
        if (weightFactors.length != rowCount()
                || !Arrays.stream(weightFactors).allMatch(factor -> factor > 0 && Double.isFinite(factor))) {
            throw new IllegalArgumentException(
                    "Each of the " + rowCount() + " rows needs a positive, finite weight factor");
        }
        progress.checkCancelled();
        double[] rowFactors = Arrays.stream(weightFactors).map(Math::sqrt).toArray();
        return Arrays.copyOf(prepared.iteration().corrections(prepared.estimate(), rowFactors), unknownCount());
    }

    /** Adds corrections to the estimate, and returns the largest change of a coordinate. */
    public double apply(double[] corrections) {
        design.unknowns().correct(prepared.estimate(), corrections, 1);
        return design.unknowns().largestShift(corrections);
    }

    /** Adds the points at the present estimate to a result, without precision. */
    public void addPoints(Result.Builder result) {
        for (int point = 0; point < design.selection().pointCount(); point++) {
            if (takesPart(point)) {
                result.point(new PointResult(point, coordinates(point), Triple.NONE, Optional.empty()));
            }
        }
    }

    private boolean takesPart(int point) {
        return Axis.VALUES.stream().anyMatch(axis -> design.selection().takesPart(point, axis));
    }

    /**
     * Iterates from the present estimate to the least-squares solution, and adds all that the {@code network} solver would: points, precision,
     * statistics, tests and their findings.
     */
    public void addLeastSquares(Result.Builder result) {
        try {
            result.include(Appraisal.of(prepared.reweighted(Reweighting.NONE), Options.NONE, progress)
                    .result());
        } catch (Refusal unsolvable) {
            result.finding(unsolvable.finding());
        }
    }
}
