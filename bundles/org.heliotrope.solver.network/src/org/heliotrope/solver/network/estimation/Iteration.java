package org.heliotrope.solver.network.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.heliotrope.algebra.Cholesky;
import org.heliotrope.model.Axis;
import org.heliotrope.solver.network.equations.Estimate;

/** Gauss-Newton steps towards the least sum of squares, each halved until it lowers that sum. */
public final class Iteration {
    /** The iteration ends when no coordinate changes by more metres than this. */
    private static final double CONVERGED_SHIFT = 1e-6;
    /** In a very weak net rounding moves coordinates more, so it also ends at this mean square change of a residual. */
    private static final double CONVERGED_GAIN = 1e-13;
    /** The effect of a step this short on the sum can drown in rounding, so it is taken untested. */
    private static final double SAFE_SHIFT = 1e-4;

    private static final int HALVINGS = 30;

    /** The residuals and cofactors of one linear step. */
    public record Linearised(double[] residuals, Cofactors cofactors) {}

    /** Where an iteration ended. Its factor is spent by the next run. */
    public static final class Outcome {
        private final NormalEquations normals;
        private final Cholesky factor;
        private final Defect defect;
        private final int steps;
        private final boolean converged;

        private Outcome(NormalEquations normals, Cholesky factor, Defect defect, int steps, boolean converged) {
            this.normals = normals;
            this.factor = factor;
            this.defect = defect;
            this.steps = steps;
            this.converged = converged;
        }

        public Defect defect() {
            return defect;
        }

        public int steps() {
            return steps;
        }

        public boolean converged() {
            return converged;
        }

        /** Returns A Q Aᵀ times a weighted vector over the rows. It must be called before the cofactors are. */
        public double[] fitted(double[] weighted) {
            return normals.design().times(factor.solve(normals.design().transposedTimes(weighted)));
        }

        /** Factors again, which spends the cofactors, and gives Q times an estimable row in the net's datum. */
        public UnaryOperator<double[]> refactored() {
            Cholesky fresh = normals.factor(List.of());
            return row -> {
                double[] response = fresh.solve(row);
                return MathArrays.ebeAdd(response, defect.motionIntoDatum(response));
            };
        }

        /** The same for any row, such as that of one coordinate in a free net. */
        public UnaryOperator<double[]> fullCofactors() {
            UnaryOperator<double[]> ofEstimable = refactored();
            return row -> ofEstimable.apply(defect.estimablePart(row));
        }

        /** The same for many rows at once. */
        public UnaryOperator<double[][]> fullCofactorsOfMany() {
            Cholesky fresh = normals.factor(List.of());
            return rows -> {
                double[][] responses = fresh.solve(
                        Arrays.stream(rows).map(defect::estimablePart).toArray(double[][]::new));
                Arrays.setAll(responses, k -> MathArrays.ebeAdd(responses[k], defect.motionIntoDatum(responses[k])));
                return responses;
            };
        }

        /** The same with a new factor, which spends the cofactors. */
        public Outcome renewed() {
            return new Outcome(normals, normals.factor(List.of()), defect, steps, converged);
        }

        /** May be called once. */
        public Cofactors cofactors() {
            return new Cofactors(normals, factor, defect);
        }
    }

    private final NormalEquations normals;
    private final DesignMatrix design;
    private final Estimate reference;
    private final int limit;

    /** @param reference holds the values from which the datum coordinates should shift least */
    public Iteration(NormalEquations normals, Estimate reference, int limit) {
        this.normals = normals;
        this.reference = reference;
        this.limit = limit;
        design = normals.design();
    }

    /** Improves the estimate in place. */
    public Outcome run(Estimate estimate) {
        double[] ones = ones();
        // At full weight, a condition would let only tiny steps lower the sum until the estimate is near.
        if (Arrays.stream(design.observations)
                .anyMatch(index -> design.selection.observation(index).fixed())) {
            double[] loosened = Arrays.stream(design.observations)
                    .mapToDouble(index -> design.selection.observation(index).fixed() ? 1e-3 : 1)
                    .toArray();
            run(estimate, current -> loosened, shift -> shift < SAFE_SHIFT);
        }
        return run(estimate, current -> ones, shift -> false);
    }

    /** The least-squares solution of the equations as linearised at an estimate, which stays where it is. */
    public Linearised linearised(Estimate estimate) {
        double[] residuals = design.linearise(estimate, ones());
        Cholesky factor = normals.factor(List.of());
        double[] fitted = design.times(factor.solve(design.transposedTimes(design.weighted(residuals))));
        Arrays.setAll(residuals, row -> residuals[row] - fitted[row]);
        return new Linearised(residuals, new Cofactors(normals, factor, new Defect(normals, factor)));
    }

    /**
     * @param rowFactors gives before each step the factor by which each row's standard deviation is divided
     * @param goodEnough ends the run early, given the largest shift of a step
     */
    public Outcome run(Estimate estimate, Function<Estimate, double[]> rowFactors, DoublePredicate goodEnough) {
        Optional<Outcome> reusable = Optional.empty();
        double[] factors = new double[0];
        for (int steps = 1; ; steps++) {
            normals.progress().step("iteration " + steps);
            double[] earlier = factors;
            factors = rowFactors.apply(estimate);
            Optional<double[]> unchanged = reusable.isPresent() && factors == earlier
                    ? design.misclosuresIfLinear(estimate, factors)
                    : Optional.empty();
            Optional<Outcome> kept = unchanged.isPresent() ? reusable : Optional.empty();
            double[] misclosures = unchanged.isPresent() ? unchanged.get() : design.linearise(estimate, factors);
            RealVector rightHandSide = new ArrayRealVector(design.transposedTimes(design.weighted(misclosures)), false)
                    .mapMultiplyToSelf(-1);
            Cholesky factor = kept.isPresent() ? kept.get().factor : normals.factor(List.of());
            Defect defect = kept.isPresent() ? kept.get().defect : new Defect(normals, factor);
            if (defect.looseParameter().isPresent()) {
                return new Outcome(normals, factor, defect, steps, false);
            }
            double[] step = factor.solve(rightHandSide.toArray());
            double gain = rightHandSide.dotProduct(new ArrayRealVector(step, false));
            double[] projection = defect.motionIntoDatum(step);
            Arrays.setAll(step, u -> step[u] + projection[u]);

            double shift = design.unknowns.largestShift(step);
            boolean settled = shift < CONVERGED_SHIFT || gain < CONVERGED_GAIN * design.rowCount();
            boolean advanced = true;
            if (settled || shift < SAFE_SHIFT) {
                design.unknowns.correct(estimate, step, 1);
            } else {
                advanced = descend(estimate, step, factors, design.sumOfSquares(misclosures));
            }
            double moved = moveIntoDatum(estimate, defect);
            Outcome outcome = new Outcome(normals, factor, defect, steps, moved < CONVERGED_SHIFT && settled);
            if (outcome.converged || !advanced || steps == limit || goodEnough.test(shift)) {
                return outcome;
            }
            reusable = Optional.of(outcome);
        }
    }

    /** Linearises and factors at an estimate, and takes no step. */
    public Outcome standAt(Estimate estimate) {
        design.linearise(estimate, ones());
        Cholesky factor = normals.factor(List.of());
        return new Outcome(normals, factor, new Defect(normals, factor), 0, true);
    }

    /** One full step, which also brings the estimate into the datum. The estimate stays where it is. */
    public double[] corrections(Estimate estimate, double[] rowFactors) {
        double[] load = design.transposedTimes(design.weighted(design.linearise(estimate, rowFactors)));
        Cholesky factor = normals.factor(List.of());
        double[] step = MathArrays.scale(-1, factor.solve(load));
        return MathArrays.ebeAdd(
                step, new Defect(normals, factor).motionIntoDatum(MathArrays.ebeAdd(step, datumShifts(estimate))));
    }

    private double[] datumShifts(Estimate estimate) {
        Unknowns unknowns = design.unknowns;
        double[] shifts = new double[unknowns.count()];
        for (int u = 0; u < shifts.length; u++) {
            if (FreePart.isDatum(design, u)) {
                int point = unknowns.point(u);
                Axis axis = unknowns.axis(u);
                shifts[u] = estimate.coordinate(point, axis) - reference.coordinate(point, axis);
            }
        }
        return shifts;
    }

    private double[] ones() {
        return DoubleStream.generate(() -> 1).limit(design.rowCount()).toArray();
    }

    private boolean descend(Estimate estimate, double[] step, double[] factors, double before) {
        for (int halving = 0; halving < HALVINGS; halving++) {
            normals.progress().checkCancelled();
            Estimate trial = estimate.copy();
            design.unknowns.correct(trial, step, Math.scalb(1.0, -halving));
            double[] misclosures = design.misclosures(trial);
            Arrays.setAll(misclosures, row -> misclosures[row] * factors[row]);
            if (design.sumOfSquares(misclosures) <= before * (1 + 1e-9)) {
                estimate.assign(trial);
                return true;
            }
        }
        return false;
    }

    private double moveIntoDatum(Estimate estimate, Defect defect) {
        if (defect.size() == 0) {
            return 0;
        }
        double[] motion = defect.motionIntoDatum(datumShifts(estimate));
        design.unknowns.correct(estimate, motion, 1);
        return design.unknowns.largestShift(motion);
    }
}
