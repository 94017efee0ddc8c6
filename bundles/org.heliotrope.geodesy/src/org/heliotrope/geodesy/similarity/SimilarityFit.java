package org.heliotrope.geodesy.similarity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.heliotrope.geodesy.problem.Unusable;

/** A similarity fitted to common points, with its residuals, precision and tests. All tests use the given standard deviation. */
public final class SimilarityFit {
    /** A point that is known in both systems. */
    public record Pair(String name, RealVector from, RealVector to) {}

    /** Of the test of one point. */
    public static final double SIGNIFICANCE = 0.001;

    /** Of the global test. */
    public static final double CONFIDENCE = 0.95;

    /** Below this redundancy, a residual says nothing. */
    private static final double UNCHECKED = 1e-6;

    private final List<Pair> used;
    private final double sigma;
    private final boolean isRigid;
    private final Similarity similarity;
    /** Of the small turns about the target's axes and then, unless it is held, of the relative scale. */
    private final RealMatrix cofactors;

    /**
     * @param sigma of one coordinate's difference between the lists
     * @param isRigid whether the scale is held at 1
     * @throws Unusable if the points do not determine it
     */
    public SimilarityFit(List<Pair> used, int dimensions, double sigma, boolean isRigid) {
        if (used.size() < dimensions) {
            throw new Unusable("similarity.few", dimensions, used.size());
        }
        this.used = List.copyOf(used);
        this.sigma = sigma;
        this.isRigid = isRigid;
        similarity = Similarity.fit(
                used.stream().map(Pair::from).toList(),
                used.stream().map(Pair::to).toList(),
                isRigid);
        int count = similarity.angles().length + (isRigid ? 0 : 1);
        RealMatrix normal = MatrixUtils.createRealMatrix(count, count);
        for (Pair pair : used) {
            RealMatrix design = design(pair);
            normal = normal.add(design.transpose().multiply(design));
        }
        cofactors = new SingularValueDecomposition(normal).getSolver().getInverse();
    }

    /** Leaves out the worst point and fits again, while one fails its test, can be told from the others, and most points remain. */
    public SimilarityFit withoutBlunders() {
        SimilarityFit fit = this;
        while (2 * (fit.used.size() - 1) > used.size() && fit.degreesOfFreedom() > similarity.dimensions()) {
            Pair worst = Collections.max(fit.used, Comparator.comparingDouble(fit::pointTest));
            if (fit.pointTest(worst) <= criticalPointTest()) {
                break;
            }
            List<Pair> others = new ArrayList<>(fit.used);
            others.remove(worst);
            try {
                fit = new SimilarityFit(others, similarity.dimensions(), sigma, isRigid);
            } catch (Unusable needed) {
                break;
            }
        }
        return fit;
    }

    public Similarity similarity() {
        return similarity;
    }

    public List<Pair> used() {
        return used;
    }

    public int degreesOfFreedom() {
        return (used.size() - 1) * similarity.dimensions() - cofactors.getRowDimension();
    }

    /** Fitted less given, also for a point that was left out. */
    public RealVector residual(Pair pair) {
        return similarity.apply(pair.from).subtract(pair.to);
    }

    /** A posteriori, in metres; NaN without redundancy. */
    public double sigma0() {
        double sum = 0;
        for (Pair pair : used) {
            sum += Math.pow(residual(pair).getNorm(), 2);
        }
        return degreesOfFreedom() == 0 ? Double.NaN : Math.sqrt(sum / degreesOfFreedom());
    }

    /** The largest sigma0 that passes the global test; NaN without redundancy. */
    public double largestSigma0() {
        int degrees = degreesOfFreedom();
        return degrees == 0 ? Double.NaN : sigma * Math.sqrt(quantile(degrees, CONFIDENCE) / degrees);
    }

    /** The normalised residual of one coordinate of a used point; NaN if nothing checks it. */
    public double w(Pair pair, int axis) {
        double redundancy = residualCofactors(pair).getEntry(axis, axis);
        return redundancy < UNCHECKED ? Double.NaN : residual(pair).getEntry(axis) / (sigma * Math.sqrt(redundancy));
    }

    /** By how much the weighted sum of squares falls without a used point: chi-squared, with a degree for each dimension. */
    public double pointTest(Pair pair) {
        SingularValueDecomposition parts = new SingularValueDecomposition(residualCofactors(pair));
        RealVector residual = parts.getUT().operate(residual(pair));
        double sum = 0;
        for (int axis = 0; axis < residual.getDimension(); axis++) {
            double redundancy = parts.getSingularValues()[axis];
            sum += redundancy < UNCHECKED ? 0 : Math.pow(residual.getEntry(axis) / sigma, 2) / redundancy;
        }
        return sum;
    }

    public double criticalPointTest() {
        return quantile(similarity.dimensions(), 1 - SIGNIFICANCE);
    }

    /** 0 if the scale is held. */
    public double scaleSigma() {
        return isRigid ? 0 : similarity.scale() * turnSigma(cofactors.getRowDimension() - 1);
    }

    /** Of the turn in the plane, or of that about one of the target's axes. */
    public double turnSigma(int axis) {
        return sigma * Math.sqrt(cofactors.getEntry(axis, axis));
    }

    /** Of each coordinate of the centroid. */
    public double shiftSigma() {
        return sigma / Math.sqrt(used.size());
    }

    /** About the centroid, the shift is independent of the other parameters and takes 1/n. */
    private RealMatrix residualCofactors(Pair pair) {
        RealMatrix design = design(pair);
        return MatrixUtils.createRealIdentityMatrix(similarity.dimensions())
                .scalarMultiply(1 - 1.0 / used.size())
                .subtract(design.multiply(cofactors).multiply(design.transpose()));
    }

    private RealMatrix design(Pair pair) {
        double[] arm = similarity
                .apply(pair.from)
                .subtract(similarity.targetCentroid())
                .toArray();
        double[][] whole = arm.length == 2
                ? new double[][] {{-arm[1], arm[0]}, {arm[0], arm[1]}}
                : new double[][] {
                    {0, arm[2], -arm[1], arm[0]}, {-arm[2], 0, arm[0], arm[1]}, {arm[1], -arm[0], 0, arm[2]}
                };
        return MatrixUtils.createRealMatrix(whole)
                .getSubMatrix(0, arm.length - 1, 0, whole[0].length - (isRigid ? 2 : 1));
    }

    private static double quantile(int degrees, double probability) {
        return new ChiSquaredDistribution(degrees).inverseCumulativeProbability(probability);
    }
}
