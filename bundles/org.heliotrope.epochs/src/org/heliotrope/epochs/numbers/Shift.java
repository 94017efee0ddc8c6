package org.heliotrope.epochs.numbers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.Ellipse;

/** A vector north, east and up with its covariance matrix. It may lack the position or the height, or, in a planned net, all values. */
public final class Shift {
    public static final double[] NORTH = {1, 0, 0};
    public static final double[] EAST = {0, 1, 0};
    public static final double[] UP = {0, 0, 1};

    /** A variance below this share of the largest, or below so many square metres, is the rounding of one that the datum makes zero. */
    private static final double LEAST_SHARE = 1e-9;

    private static final double LEAST_VARIANCE = 1e-15;

    private final boolean hasPlan;
    private final boolean hasHeight;
    private final double[] vector;
    private final RealMatrix covariance;

    /** What is absent must be zero in the vector and in the matrix. */
    public Shift(boolean hasPlan, boolean hasHeight, double[] vector, RealMatrix covariance) {
        this.hasPlan = hasPlan;
        this.hasHeight = hasHeight;
        this.vector = vector.clone();
        this.covariance = covariance.add(covariance.transpose()).scalarMultiply(0.5);
    }

    public boolean hasPlan() {
        return hasPlan;
    }

    public boolean hasHeight() {
        return hasHeight;
    }

    public double length() {
        return Vectors.length(vector);
    }

    /** NaN without a position. */
    public double planLength() {
        return Math.hypot(along(NORTH), along(EAST));
    }

    /** The component along a level or an upright unit vector; NaN if that is absent. */
    public double along(double[] direction) {
        return has(direction) ? Vectors.dot(vector, direction) : Double.NaN;
    }

    public double sigmaAlong(double[] direction) {
        return has(direction)
                ? Math.sqrt(Math.max(0, Vectors.dot(direction, covariance.operate(direction))))
                : Double.NaN;
    }

    /** The confidence ellipse of the position alone. */
    public Optional<Ellipse> ellipse(Tests tests) {
        Ellipse standard =
                Ellipse.of(Axes.NE, covariance.getEntry(0, 0), covariance.getEntry(0, 1), covariance.getEntry(1, 1));
        return hasPlan ? Optional.of(standard.scaled(tests.confidenceFactor(2))) : Optional.empty();
    }

    /** Half the confidence interval of the height alone. */
    public double heightInterval(Tests tests) {
        return sigmaAlong(UP) * tests.confidenceFactor(1);
    }

    /** dᵀC⁺d over the rank of C, against F. */
    public Outcome test(Tests tests) {
        List<double[]> whitening = whitening();
        double squares = 0;
        for (double[] row : whitening) {
            squares += Math.pow(Vectors.dot(row, vector), 2);
        }
        return tests.of(squares, whitening.size());
    }

    /**
     * The smallest movement that the test finds with the stated power whatever its direction; NaN if some direction shows nothing.
     *
     * @param response the shift that a movement of the point gives, which is less than the movement if the datum follows it
     */
    public double detectable(Tests tests, RealMatrix response) {
        List<double[]> whitening = whitening();
        int dimensions = (hasPlan ? 2 : 0) + (hasHeight ? 1 : 0);
        if (whitening.size() < dimensions) {
            return Double.NaN;
        }
        RealMatrix seen =
                MatrixUtils.createRealMatrix(whitening.toArray(double[][]::new)).multiply(response);
        double weakest = new SingularValueDecomposition(seen).getSingularValues()[dimensions - 1];
        return Math.sqrt(tests.nonCentrality(dimensions)) / weakest;
    }

    /** The same with so many metres taken off its length, down to none. */
    public Shift shortenedBy(double metres) {
        return new Shift(hasPlan, hasHeight, Vectors.scaled(vector, Math.max(0, 1 - metres / length())), covariance);
    }

    private boolean has(double[] direction) {
        return direction[2] == 0 ? hasPlan : hasHeight;
    }

    /** The axes of the standard ellipsoid that have any length, each divided by its square. */
    private List<double[]> whitening() {
        EigenDecomposition axes = new EigenDecomposition(covariance);
        double least = Math.max(LEAST_VARIANCE, LEAST_SHARE * covariance.getTrace());
        List<double[]> rows = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            double variance = axes.getRealEigenvalue(k);
            if (variance > least) {
                rows.add(Vectors.scaled(axes.getEigenvector(k).toArray(), 1 / Math.sqrt(variance)));
            }
        }
        return rows;
    }
}
