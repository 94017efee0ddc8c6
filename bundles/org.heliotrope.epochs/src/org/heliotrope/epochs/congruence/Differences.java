package org.heliotrope.epochs.congruence;

import java.util.List;

/**
 * The differences of some points between two epochs, with their full covariance matrix.
 *
 * @param starts where the coordinates of each point begin, and last their number
 * @param motions those that the test must not see, as orthonormal vectors
 */
public record Differences(int[] starts, double[] values, double[][] covariance, List<double[]> motions) {
    public int pointCount() {
        return starts.length - 1;
    }

    int dimensions(int point) {
        return starts[point + 1] - starts[point];
    }

    /** The variance of one point against another, which is small for near neighbours. */
    double remoteness(int a, int b) {
        double sum = 0;
        int shared = Math.min(dimensions(a), dimensions(b));
        for (int k = 0; k < shared; k++) {
            int i = starts[a] + k;
            int j = starts[b] + k;
            sum += covariance[i][i] + covariance[j][j] - 2 * covariance[i][j];
        }
        return sum / shared;
    }
}
