package org.heliotrope.epochs.analysis;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.heliotrope.epochs.numbers.Vectors;

/** A covariance matrix over north, east and up of some points, which is never stored whole. */
interface Covariance {
    /** Its product with each of some vectors. Many at once cost little more than one. */
    double[][] times(double[][] vectors);

    default double[] times(double[] vector) {
        return times(new double[][] {vector})[0];
    }

    static double[][] each(double[][] vectors, UnaryOperator<double[]> map) {
        return Arrays.stream(vectors).map(map).toArray(double[][]::new);
    }

    /** That of one point with itself. */
    RealMatrix block(int point);

    default Covariance plus(Covariance other, double factor) {
        Covariance own = this;
        return new Covariance() {
            @Override
            public double[][] times(double[][] vectors) {
                double[][] sums = own.times(vectors);
                double[][] added = other.times(vectors);
                Arrays.setAll(sums, k -> Vectors.scaled(MathArrays.ebeAdd(sums[k], added[k]), factor));
                return sums;
            }

            @Override
            public RealMatrix block(int point) {
                return own.block(point).add(other.block(point)).scalarMultiply(factor);
            }
        };
    }
}
